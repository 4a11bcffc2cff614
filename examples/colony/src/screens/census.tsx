import { Column, Icon, Row, Scroll, screen, Text } from "dunlin";
import { Totals } from "../game/views.ts";
import { world } from "../game/world.ts";

const lines = [
  { field: "ants", icon: "people", label: "Ants at work" },
  { field: "seeds", icon: "leaf", label: "Ripe seeds" },
  { field: "gathered", icon: "food", label: "Food ever gathered" },
  { field: "beetles", icon: "bug", label: "Beetles chased off" },
  { field: "picnics", icon: "gift", label: "Picnics raided" },
  { field: "entities", icon: "grid", label: "Entities in the world" },
] as const;

export const Census = screen("census", (self) => {
  const totals = world.project(Totals, {}, self);
  return () => (
    <Scroll>
      <Column gap="sm" padding="md">
        {lines.map(({ field, icon, label }) => (
          <Row key={field} gap="md" padding="md" cornerRadius="md" background="#6aa84f26">
            <Icon name={icon} color="primary" />
            <Text weight={1}>{label}</Text>
            <Text id={field} size="xl" fontWeight="bold">
              {totals.get()[field]}
            </Text>
          </Row>
        ))}
      </Column>
    </Scroll>
  );
});
