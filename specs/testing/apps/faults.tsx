import { Button, Column, component, Scroll, screen, Text } from "dunlin";

function fail(): never {
  throw new Error("Broken 😀");
}

const faults: Record<string, () => unknown> = {
  throw: fail,
  stray: () => void Promise.resolve().then(fail),
  strayAsync: () =>
    void (async () => {
      await null;
      fail();
    })(),
  caught: async () => {
    const late = Promise.reject(new Error("Handled a little later"));
    await null;
    await late.catch(() => console.log("caught"));
  },
  loop: () => {
    for (;;);
  },
  loopLater: async () => {
    await null;
    for (;;);
  },
  chain: async () => {
    for (;;) await null;
  },
  recurse: function recurse() {
    return [0].map(recurse);
  },
  hoard: () => {
    for (const hoard = []; ; ) hoard.push(new Array(10_000).fill(0));
  },
};

const Nest = component<{ depth: number }>("nest", (self) => () => {
  const { depth } = self.props;
  return <Column>{depth > 1 ? <Nest depth={depth - 1} /> : <Text>Deepest</Text>}</Column>;
});

export const Faults = screen("faults", (self) => {
  const state = self.state({ deep: false });
  const deepen = () => {
    state.deep = true;
  };
  return () => (
    <Scroll>
      <Button onTap={() => console.log("alive")}>Ping</Button>
      <Button onTap={deepen}>Deepen</Button>
      {Object.entries(faults).map(([name, fault]) => (
        <Button key={name} onTap={fault}>
          {name}
        </Button>
      ))}
      {/* With the Tabs, Stack, Screen and Scroll above it and the Text below, this is 256 deep. */}
      {state.deep && <Nest depth={251} />}
    </Scroll>
  );
});
