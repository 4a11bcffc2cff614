// Draws whatever model it is sent. Each slot is read by a component of its own, so it can render without its parent.
import { app, type Child, Column, component, Fragment, Row, screen, stack, store, Text } from "dunlin";
import type { Item, Model } from "./model.ts";

const slots = store<Model>({ root: [], a: [], b: [], c: [] });

const Plain = ({ item }: { item: Item }) => draw(item.children);
const Stateful = component<{ item: Item }>("stateful", (self) => () => draw(self.props.item.children));
const Slot = ({ name }: { name: keyof Model }) => draw(slots[name]);

function draw(items: readonly Item[]): Child {
  return items.map((item) => {
    const { kind, key, label, padding } = item;
    if (kind === "nothing") return null;
    if (kind === "array") return draw(item.children);
    if (kind === "text") {
      return (
        <Text key={key} padding={padding}>
          {label}
        </Text>
      );
    }
    if (kind === "plain") return <Plain key={key} item={item} />;
    if (kind === "stateful") return <Stateful key={key} item={item} />;
    if (kind === "fragment") return <Fragment key={key}>{draw(item.children)}</Fragment>;
    if (kind !== "column" && kind !== "row") return <Slot key={key} name={kind} />;
    const Container = kind === "column" ? Column : Row;
    return (
      <Container key={key} {...(padding === undefined ? {} : { padding, onTap: () => {} })}>
        {draw(item.children)}
      </Container>
    );
  });
}

const Main = screen("main", (self) => {
  self.onEvent<Partial<Model>>({ event: "show" }, (change) => Object.assign(slots, change));
  return () => <Slot name="root" />;
});

export default app({ navigation: stack("main", { root: Main }) });
