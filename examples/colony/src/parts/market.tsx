import { Button, type Child, Column, component, Icon, Pressable, Row, Text } from "dunlin";
import { TOP_LEVEL } from "../game/balance.ts";
import { Bought, Laid } from "../game/kinds.ts";
import { type Offer, Shop } from "../game/views.ts";
import { world } from "../game/world.ts";

const looks = {
  legs: { icon: "bolt", title: "Faster ants" },
  jaws: { icon: "food", title: "Big seeds" },
  rain: { icon: "cloud", title: "More rain" },
} as const;

function Upgrade({ name, level, price, affordable }: Offer): Child {
  const done = level === TOP_LEVEL;
  return (
    <Pressable
      id={name}
      disabled={done || !affordable}
      onTap={() => world.send(Bought({ upgrade: name }))}
      weight={1}
      padding="sm"
      cornerRadius="md"
      background="#6aa84f33"
    >
      <Column align="center" gap={2}>
        <Row gap="xs">
          <Icon name={looks[name].icon} size={20} color="primary" />
          <Text size="xs" color="primary">
            {level}/{TOP_LEVEL}
          </Text>
        </Row>
        <Text size="sm" fontWeight="semibold" maxLines={1}>
          {looks[name].title}
        </Text>
        <Text size="xs">{done ? "Complete" : `${price} food`}</Text>
      </Column>
    </Pressable>
  );
}

export const Market = component("market", (self) => {
  const shop = world.project(Shop, {}, self);
  return () => {
    const { eggs, price, affordable, offers } = shop.get();
    return (
      <Column gap="sm">
        <Button id="lay" icon="add" disabled={!affordable} onTap={() => world.send(Laid())}>
          {eggs === 0 ? "The nest is full" : `Lay ${eggs === 1 ? "an egg" : `${eggs} eggs`} for ${price} food`}
        </Button>
        <Row gap="sm">
          {offers.map((offer) => (
            <Upgrade key={offer.name} {...offer} />
          ))}
        </Row>
      </Column>
    );
  };
});
