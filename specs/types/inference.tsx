// All of this must compile, with no annotation but those that declare params and results.

import {
  app,
  Button,
  Column,
  component,
  drawer,
  List,
  lazy,
  type Self,
  type Style,
  screen,
  stack,
  Text,
  type TextProps,
  tabBar,
  to,
} from "dunlin";
import { typeOf } from "./type-of.ts";

declare module "dunlin" {
  interface Routes {
    typed: { params: { id: string }; result: boolean };
    pong: typeof Pong;
  }
}

// Two screens that push each other.
const Ping = screen("ping", (self) => {
  const state = self.state({ count: 0, notes: [{ id: 1, tags: ["a"] }] });
  const next = async () => {
    const result = await self.nav.push(Pong, { start: state.count });
    typeOf(result).is<number | undefined>();
    state.count = result ?? state.count;
    state.notes = [...state.notes, { id: 2, tags: [] }];
    typeOf(await self.nav.push("typed", { id: "a" })).is<boolean | undefined>();
    typeOf(await self.nav.push("pong", { start: 1 })).is<number | undefined>();
    typeOf(await self.nav.push("untyped")).is<unknown>();
  };
  return () => (
    <Column>
      {state.count && <Button onTap={next}>Next</Button>}
      <Button onTap={() => self.nav.push(Pong, { start: 1 })}>Inline</Button>
      <List
        data={state.notes}
        keyOf={(note) => note.id}
        row={(note, index) => <Counter id={note.id} step={index} />}
        onSelect={(note) => typeOf(note.tags).is<readonly string[]>()}
      />
    </Column>
  );
});

const Pong = screen("pong", (self: Self<{ start: number }, number>) => () => (
  <>
    <Button onTap={() => self.nav.push(Ping)}>Again</Button>
    <Button onTap={() => self.nav.resetTo(Ping, undefined, { all: true })}>Reset</Button>
    <Button onTap={() => self.nav.pop(self.params.start * 2)}>Double it</Button>
  </>
));

const heading: Style<TextProps> = { size: "xl", ios: { fontWeight: "bold" } };

const Counter = component<{ step: number }>("counter", (self) => () => (
  <Column onTap={to("screen")}>
    <Text style={heading}>Step {self.props.step}</Text>
  </Column>
));

const stacks = [stack("home", { root: Ping, title: "Home", icon: "home" })];

export default app({
  navigation: (platform) => (platform === "ios" ? tabBar(stacks) : drawer(stacks)),
  screens: [Pong, lazy("late", async () => ({ default: Pong }))],
  links: {
    "pick/:start": (p) => {
      typeOf(p.start).is<string>();
      return [Pong, { start: Number(p.start) }];
    },
  },
  onStart: (self) => self.every(1000, () => console.log(self.signal.aborted)),
  onLink: (url) => console.log(url),
});
