import { Column, component, Row, Scroll, screen, Text } from "dunlin";
import { COLUMNS } from "../game/balance.ts";
import { Plots } from "../game/views.ts";
import { world } from "../game/world.ts";
import { Header } from "../parts/header.tsx";
import { Market } from "../parts/market.tsx";
import { Tile } from "../parts/tile.tsx";
import { launch } from "../start.ts";

const Field = component("field", (self) => {
  const view = world.project(Plots, {}, self);
  return () => {
    const { plots } = view.get();
    const rows = Array.from({ length: plots.length / COLUMNS }, (_, i) => plots.slice(i * COLUMNS, (i + 1) * COLUMNS));
    return (
      <Column gap={6}>
        {rows.map((row) => (
          <Row gap={6}>
            {row.map((plot) => (
              <Tile key={plot.place} {...plot} />
            ))}
          </Row>
        ))}
      </Column>
    );
  };
});

export const Meadow = screen("meadow", () => () => (
  <Scroll>
    <Column gap={12} padding={{ horizontal: "md", bottom: "sm" }}>
      {launch.problem !== "" && <Text color="error">{launch.problem}</Text>}
      {launch.ready && (
        <>
          <Header />
          <Field />
          <Market />
        </>
      )}
    </Column>
  </Scroll>
));
