import { app, Button, component, screen, stack, store, Text, TextField, tabBar } from "dunlin";

const shared = store({ taps: 0 });

const Part = component("part", (self) => {
  const state = self.state({ taps: 0 });
  const tap = () => {
    state.taps += 2;
    shared.taps += 3;
  };
  return () => <Button onTap={tap}>Part {state.taps}</Button>;
});

const Detail = screen<{ since?: Date }>("detail", (self) => () => (
  <>
    <Text>
      Since {self.params.since?.getTime()}, shared {shared.taps}
    </Text>
    <Part />
    <TextField id="field" />
  </>
));

const Home = screen("home", () => () => <Text>Home</Text>);

export default app({
  navigation: tabBar([stack("one", { root: Home }), stack("two", { root: screen("other", () => () => null) })]),
  links: { detail: [Detail, { since: new Date(5) }] },
});
