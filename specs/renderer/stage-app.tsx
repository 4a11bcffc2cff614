// An app that shows any one widget, as a test describes it, and logs the events that it is told to listen to.

import pacifico from "@expo-google-fonts/pacifico/400Regular/Pacifico_400Regular.ttf";
import * as dunlin from "dunlin";
import { app, Column, createElement, screen, stack, Text } from "dunlin";
import dawn from "../../examples/gallery/src/pictures/dawn@2x.webp";
import dusk from "../../examples/gallery/src/pictures/dusk@2x.webp";

const cell = (n: number) => <Text padding="sm">Item {n}</Text>;

/** What cannot cross the bridge, by the name that stands for it in a prop. */
const values: Record<string, unknown> = {
  $dawn: dawn,
  $dusk: dusk,
  $font: pacifico,
  $cell: cell,
  $self: (n: number) => n,
  $text: <Text>One</Text>,
  $texts: [<Text key="a">One</Text>, <Text key="b">Two, longer</Text>],
  $page: Array.from({ length: 60 }, (_, n) => <Column key={n}>{cell(n)}</Column>),
  $scroll: <dunlin.Scroll height="fill">{cell(0)}</dunlin.Scroll>,
  $button: <dunlin.Button>Open</dunlin.Button>,
};

const Main = screen("main", (self) => {
  const state = self.state({
    key: 0,
    widget: "Column",
    copies: [] as Record<string, unknown>[],
    listen: [] as string[],
  });
  self.onEvent({ event: "show" }, (scene) => void Object.assign(state, scene));
  return () => {
    const shown = state.copies.map((given, index) => {
      const props = Object.entries(given).map(([name, value]) => [name, values[value as string] ?? value]);
      const handlers = state.listen.map((name) => [name, () => console.log(name)]);
      const widget = (dunlin as unknown as Record<string, (props: object) => dunlin.Child>)[state.widget];
      return (
        widget &&
        createElement(widget, { ...Object.fromEntries([...props, ...handlers]), key: `${state.key}.${index}` })
      );
    });
    // Anywhere but in the screen itself, a SafeArea would find every edge taken care of.
    return state.widget === "SafeArea" ? (
      [shown, <Text key="after">After</Text>]
    ) : (
      <Column align="start" padding={8}>
        {shown}
      </Column>
    );
  };
});

export default app({ navigation: stack("main", { root: Main }) });
