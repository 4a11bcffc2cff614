import { Box, Button, Carousel, Image, List, RefreshControl, Row, Scroll, Text } from "dunlin";
import { demo } from "../demo.tsx";
import dawn from "../pictures/dawn@2x.webp";
import dusk from "../pictures/dusk@2x.webp";
import noon from "../pictures/noon@2x.webp";
import { tints } from "../theme.ts";
import { Tile } from "../tile.tsx";

const months = ["January", "February", "March", "April", "May", "June", "July", "August"];
const views = [
  { name: "Dusk", picture: dusk },
  { name: "Dawn", picture: dawn },
  { name: "Noon", picture: noon },
];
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

  demo("Carousel", "Pages to swipe through.", (self) => {
    const state = self.state({ page: 0 });
    return () => (
      <>
        <Carousel
          id="views"
          cornerRadius="md"
          data={views}
          keyOf={({ name }) => name}
          page={({ name, picture }) => <Image src={picture} width="fill" height={180} accessibilityLabel={name} />}
          onPageChange={(page) => (state.page = page)}
        />
        <Row gap={6} justify="center" accessibilityLabel={`Page ${state.page + 1} of ${views.length}`}>
          {views.map(({ name }, i) => (
            <Box
              key={name}
              animate
              width={i === state.page ? 20 : 8}
              height={8}
              cornerRadius="pill"
              background={i === state.page ? "primary" : "border"}
            />
          ))}
        </Row>
      </>
    );
  }),

  demo("RefreshControl", "Pull the list down to fetch another count.", (self) => {
    const state = self.state({ refreshing: false, counts: [3, 2, 1] });
    const refresh = (): void => {
      state.refreshing = true;
      self.after(1200, () => {
        state.counts = [state.counts.length + 1, ...state.counts];
        state.refreshing = false;
      });
    };
    return () => (
      <RefreshControl id="pull-RefreshControl" height={170} refreshing={state.refreshing} onRefresh={refresh}>
        <List
          separator
          data={state.counts}
          keyOf={(n) => n}
          row={(n) => <Text padding={{ vertical: 14 }}>{`Count ${n}: ${((n * 37) % 90) + 10} dunlins`}</Text>}
        />
      </RefreshControl>
    );
  }),
];
