import { app, Button, List, Scroll, type Self, screen, stack, Text, TextField } from "dunlin";
import { type DeviceError, defineCapability, kv, type StreamOptions, supports } from "dunlin/device";

interface Battery {
  level(args: { unit: string }): Promise<number>;
  ask(self: Self): Promise<string>;
  watch(self: Self, options: StreamOptions, handler: (level: number) => void): () => void;
}

const battery = defineCapability<Battery>("battery", { level: "call", ask: "ownedCall", watch: "stream" });
const failed = ({ code }: DeviceError) => console.log(`failed: ${code}`);
const numbers = Array.from({ length: 200 }, (_, index) => index);

const Watch = screen("watch", (self) => {
  battery.watch(self, { onError: failed }, (level) => console.log(`now ${level}`));
  self.onLateResult(battery.ask, (answer) => console.log(`late ${answer}`));
  // Left unhandled, to show that an AbortError is no fault.
  void battery.ask(self).then((answer) => console.log(answer));
  return () => <TextField id="draft" />;
});

const Rows = screen("rows", (self) => {
  self.actions = [{ id: "cover", label: "Cover", onTap: () => self.nav.push(Watch) }];
  return () => <List id="rows" data={numbers} keyOf={(n) => n} row={(n) => <Text height={56}>Row {n}</Text>} />;
});

const Long = screen("long", () => () => (
  <Scroll id="long" onScroll={({ phase }) => phase === "start" && console.log("moved")}>
    {numbers.map((n) => (
      <Text key={n} height={56}>
        Line {n}
      </Text>
    ))}
  </Scroll>
));

const Home = screen("home", (self) => {
  const saved = self.state({ taps: 0 }, { persist: { key: "taps" } });
  const level = () => battery.level({ unit: "percent" }).then((value) => console.log(`level ${value}`), failed);
  return () => (
    <>
      <Text>Taps: {saved.taps}</Text>
      <Button onTap={() => saved.taps++}>Count</Button>
      <Button onTap={level}>Level</Button>
      <Button onTap={() => self.after(100, () => level().then(() => self.after(100, level)))}>Later</Button>
      <Button onTap={() => kv.set("a", 1).then(() => console.log("set"), failed)}>Set</Button>
      <Button onTap={() => console.log(Date.now(), self.env.locale, supports("battery"))}>Tell</Button>
    </>
  );
});

export default app({
  navigation: stack("main", { root: Home }),
  screens: [Watch, Rows, Long],
  links: { watch: () => [Watch], rows: () => [Rows], long: () => [Long] },
});
