import { app, Button, Column, type Self, screen, stack, Text } from "dunlin";

const day = new Date(Date.UTC(2024, 1, 29, 15, 4));
const number = (locale: string, options: Intl.NumberFormatOptions, value: number): string =>
  new Intl.NumberFormat(locale, options).format(value);

function formats(): string[] {
  return [
    number("de-DE", { style: "currency", currency: "EUR" }, -1234.565),
    number("en-IN", { maximumFractionDigits: 1 }, 1234567.25),
    number("en-US", { style: "percent" }, 0.256),
    number("en-US", { notation: "compact" }, 1260000),
    number("en-US", { style: "unit", unit: "kilometer", unitDisplay: "long" }, 3),
    day.toLocaleDateString("fr-FR", { dateStyle: "long", timeZone: "UTC" }),
    day.toLocaleTimeString("en-US", { hour: "numeric", minute: "2-digit", timeZone: "asia/tokyo" }),
    new Intl.PluralRules("en", { type: "ordinal" }).select(22),
    ["z", "ä", "a"].sort(new Intl.Collator("sv").compare).join(""),
    "i".toLocaleUpperCase("tr"),
  ].map((text) => text.replace(/\s/g, " "));
}

/** Uses the web globals that need something of Android. */
const Web = screen("web", (self: Self<{ url?: string }>) => {
  const state = self.state({ text: "" });
  const download = async (): Promise<void> => {
    state.text = await (await fetch(self.params.url ?? "")).text();
  };
  return () => (
    <Column>
      <Button onTap={() => self.emit("formats", formats(), "host")}>Format</Button>
      <Button onTap={download}>Fetch</Button>
      <Text>{state.text}</Text>
    </Column>
  );
});

export default app({ navigation: stack("web", { root: Web }) });
