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

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const is =
  <Expected,>() =>
  <Actual,>(_: Actual, ..._mismatch: Same<Actual, Expected> extends true ? [] : [never]) => {};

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
    is<number | undefined>()(result);
    state.count = result ?? state.count;
    state.notes = [...state.notes, { id: 2, tags: [] }];
    is<boolean | undefined>()(await self.nav.push("typed", { id: "a" }));
    is<number | undefined>()(await self.nav.push("pong", { start: 1 }));
    is<unknown>()(await self.nav.push("untyped"));
  };
  return () => (
    <Column>
      {state.count && <Button onTap={next}>Next</Button>}
      <Button onTap={() => self.nav.push(Pong, { start: 1 })}>Inline</Button>
      <List
        data={state.notes}
        keyOf={(note) => note.id}
        row={(note, index) => <Counter id={note.id} step={index} />}
        onSelect={(note) => is<readonly string[]>()(note.tags)}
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
      is<string>()(p.start);
      return [Pong, { start: Number(p.start) }];
    },
  },
  onStart: (self) => self.every(1000, () => console.log(self.signal.aborted)),
  onLink: (url) => console.log(url),
});
