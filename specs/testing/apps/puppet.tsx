import type { Self } from "dunlin";
import { app, screen, stack, Text } from "dunlin";
import { type DeviceError, defineCapability, kv, type StreamOptions, storage } from "dunlin/device";

interface Test {
  orders(self: Self, options: StreamOptions, handler: (order: [string, ...unknown[]]) => void): () => void;
  report(outcome: object): Promise<void>;
}

const test = defineCapability<Test>("test", { orders: "stream", report: "call" });

// Makes whichever call the spec orders, such as ["kv.get", "key"], and reports how it went.
const Puppet = screen("puppet", (self) => {
  test.orders(self, {}, ([name, ...args]) => {
    const [capability, method = ""] = name.split(".");
    Reflect.apply(Reflect.get(capability === "kv" ? kv : storage, method), undefined, args).then(
      (value: unknown) => test.report({ value }),
      ({ code, message }: DeviceError) => test.report({ code, message }),
    );
  });
  return () => <Text>Ready</Text>;
});

export default app({ navigation: stack("main", { root: Puppet }) });
