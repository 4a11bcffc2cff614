import { app, Button, drawer, screen, stack, Text, tabBar } from "dunlin";
import { Clock, Device } from "./device.tsx";
import { Faults } from "./faults.tsx";
import { Form } from "./form.tsx";
import { Long, Rows } from "./rows.tsx";
import { Taps } from "./taps.tsx";

const Home = screen("home", (self) => {
  self.title = "Start";
  self.actions = [
    { id: "save", label: "Save", onTap: () => console.log("saved") },
    { id: "add", label: "Add one", icon: "add", onTap: () => console.log("added") },
    { id: "share", label: "Share", icon: "share", disabled: true, onTap: () => console.log("shared") },
  ];
  const state = self.state({ count: 0 });
  self.onEvent({ event: "add" }, (amount) => {
    state.count += Number(amount);
  });
  return () => (
    <>
      <Text id="count" size="lg">
        Count: {state.count}
      </Text>
      <Text>{""}</Text>
      <Button id="increment" onTap={() => state.count++}>
        Increment 😀
      </Button>
    </>
  );
});

const Other = screen("other", (self) => {
  self.title = "Second";
  return () => <Text>The other stack</Text>;
});

const stacks = [stack("first", { root: Home, title: "First" }), stack("second", { root: Other, title: "Second" })];

export default app({
  navigation: (platform) => (platform === "ios" ? drawer(stacks) : tabBar(stacks)),
  links: {
    clock: () => [Clock],
    device: () => [Device],
    faults: () => [Faults],
    form: () => [Form],
    long: () => [Long],
    rows: () => [Rows],
    taps: () => [Taps],
  },
});
