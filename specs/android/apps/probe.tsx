import { app, Box, Button, type Child, Column, type Self, screen, stack, Text } from "dunlin";

function nested(depth: number): Child {
  return depth === 0 ? <Text>The bottom</Text> : <Column>{nested(depth - 1)}</Column>;
}

/** Shows what Android tells it, and sends its host each change of `appState`. */
const Probe = screen("probe", (self: Self<{ depth?: number }>) => {
  const state = self.state({ count: 0 });
  const { env } = self;
  self.effect(() => self.emit("appState", env.appState, "host"));
  return () => (
    <Column>
      <Text>{`Count ${state.count}${self.restored ? ", restored" : ""}`}</Text>
      <Text>{`Window ${env.window.width} by ${env.window.height} on ${env.platform}`}</Text>
      <Text>{`Bars ${env.safeArea.top} and ${env.safeArea.bottom}, keyboard ${env.keyboardHeight}`}</Text>
      <Box>{nested(self.params.depth ?? 0)}</Box>
      <Column weight={1} justify="end">
        <Button onTap={() => state.count++}>Add</Button>
      </Column>
    </Column>
  );
});

export default app({ navigation: stack("probe", { root: Probe }) });
