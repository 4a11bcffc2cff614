import { Box, type Child, type Hex, Icon, Pressable, Row, Text } from "dunlin";
import { Tapped } from "../game/kinds.ts";
import type { Plot } from "../game/views.ts";
import { world } from "../game/world.ts";

const ground: readonly Hex[] = ["#b08d62", "#b5b56a", "#8fb85c", "#68ad50", "#459a48"];
const visitors = {
  beetle: { icon: "bug", background: "#c8372d", ink: "#ffffff" },
  picnic: { icon: "gift", background: "#ffc93c", ink: "#6b4300" },
} as const;
const soil = "#33210f";

const several = (count: number, draw: () => Child): Child[] => Array.from({ length: count }, draw);

const Dot = ({ size, color }: { size: number; color: Hex }): Child => (
  <Box width={size} height={size} cornerRadius="pill" background={color} />
);

export function Tile({ place, lushness, ants, visitor, health }: Plot): Child {
  const guest = visitor && visitors[visitor];
  return (
    <Pressable
      id={`patch-${place}`}
      accessibilityLabel={visitor ?? `Patch ${place + 1}, ${lushness} quarters ripe, ${ants} ants`}
      onTap={() => world.send(Tapped({ place }))}
      weight={1}
      height={80}
      padding="xs"
      cornerRadius="md"
      background={guest ? guest.background : ground[lushness]}
      animate
    >
      <Row weight={1} justify="center">
        {guest ? (
          <Icon name={guest.icon} size={36} color={guest.ink} />
        ) : (
          lushness > 0 && <Icon name="leaf" size={10 + 6 * lushness} color="#ffffffd0" />
        )}
      </Row>
      <Row height={18} justify="center" gap={3}>
        {guest
          ? several(health, () => <Dot size={8} color={guest.ink} />)
          : ants > 0 && (
              <>
                <Row>
                  <Dot size={7} color={soil} />
                  <Dot size={4} color={soil} />
                  <Dot size={5} color={soil} />
                </Row>
                <Text size="xs" fontWeight="bold" color={soil}>
                  {ants}
                </Text>
              </>
            )}
      </Row>
    </Pressable>
  );
}
