import { Button, List, Row, Scroll, Text } from "dunlin";
import { demo } from "../demo.tsx";
import { tints } from "../theme.ts";
import { Tile } from "../tile.tsx";

const months = ["January", "February", "March", "April", "May", "June", "July", "August"];
const colours = Object.values(tints);

export const scrolling = [
  demo("Scroll", "Scrolls content that is all rendered at once.", () => () => (
    <Scroll horizontal>
      <Row gap="sm">
        {months.map((month, i) => (
          <Tile key={month} label={month} minWidth={96} minHeight={96} background={colours[i % colours.length]} />
        ))}
      </Row>
    </Scroll>
  )),

  demo("List", "Renders only the rows near those in view. This one has 10,000.", (self) => {
    const rings = Array.from({ length: 10_000 }, (_, i) => i + 1);
    const state = self.state({ chosen: 0 });
    return () => (
      <>
        <List
          id="rings"
          height={200}
          separator
          data={rings}
          keyOf={(ring) => ring}
          row={(ring) => (
            <Text padding={{ vertical: 14 }} color={ring === state.chosen ? "primary" : undefined}>
              Ring {ring}
            </Text>
          )}
          onSelect={(ring) => (state.chosen = ring)}
        />
        <Button variant="tonal" onTap={() => self.scrollTo("rings", 4999)}>
          Go to ring 5000
        </Button>
      </>
    );
  }),
];
