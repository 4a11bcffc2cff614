// Seeded random apps, as source, whose JSX has every kind of prop that the bundler tells apart.

import { Random } from "../fuzz/random.ts";

/**
 * The app draws the `Model` that it is sent, and logs each render of a component.
 * @param plain spreads an empty object into every element, which hides its props from the bundler
 */
export function randomApp(seed: number, plain: boolean): string {
  const random = new Random(seed);
  const number = () => `model.numbers[${random.below(4)}]`;
  const flag = () => `${number()} > 1`;
  const tag = (name: string, props: string[], children = "") =>
    `<${name} ${props.join(" ")} ${plain ? "{...none}" : ""}>${children}</${name}>`;

  const size = (name: string) =>
    random.pick([
      "",
      `${name}={${random.below(300)}}`,
      `${name}={null}`,
      `${name}={${number()}}`,
      `${name}={${flag()} ? undefined : 7.5}`,
    ]);
  const rarely = (prop: string) => (random.oneIn(6) ? prop : "");
  const common = () => [
    size("width"),
    size("padding"),
    rarely(`style={${flag()} ? { height: ${number()}, width: 1 } : undefined}`),
    rarely(`android={{ padding: ${number()} }}`),
  ];
  const handler = () => random.pick(["", "onTap={() => {}}", `onTap={${flag()} ? () => {} : undefined}`]);
  const text = () => random.pick(["plain", "é😀", `{${number()}}`, `n = {${number()}}`, `{${flag()} && "on"}`]);
  const componentProps = () => [
    random.pick([`a="${random.below(3)}"`, `a={${number()}}`]),
    random.pick(["", `b={${random.below(3)}}`, `b={${number()}}`, "b={() => {}}", "b={[]}"]),
  ];

  function element(depth: number, key = ""): string {
    const children = () => Array.from({ length: random.below(4) }, () => child(depth + 1)).join("");
    const roll = random.below(depth > 2 ? 5 : 7);
    if (roll === 0) return tag("Text", [key, ...common()], text());
    if (roll === 1) return tag("Button", [key, handler(), ...common()], text());
    if (roll < 5) return tag(random.pick(["Plain", "Stateful", "kinds.part"]), [key, ...componentProps()]);
    return tag(random.pick(["Column", "Row", "kinds.box"]), [key, handler(), ...common()], children());
  }

  function child(depth: number): string {
    const roll = random.below(depth > 1 ? 3 : 6);
    if (roll < 2) return element(depth);
    if (roll === 2) return `{${flag()} ? ${element(depth)} : ${element(depth)}}`;
    const row = () => element(depth + 1, "key={key}");
    return `{model.keys.map((key) => ${roll === 3 ? `key === ${number()} ? ${row()} : ${row()}` : row()})}`;
  }

  return `
    const none = {};
    const model = store({ numbers: [0, 0, 0, 0], keys: [] });
    function Plain({ a, b }) {
      console.log("plain", a, typeof b);
      return ${tag("Text", [], "{a} {typeof b === 'number' && b}")};
    }
    const Stateful = component("stateful", (self) => {
      console.log("setup", self.props.a);
      self.onEnd(() => console.log("end"));
      return () => ${tag("Plain", ["a={self.props.a}", "b={self.props.b}"])};
    });
    const Main = screen("main", (self) => {
      self.onEvent({ event: "show" }, (next) => Object.assign(model, next));
      return () => {
        const kinds = model.numbers[0] === 3 ? { box: Row, part: Stateful } : { box: Column, part: Plain };
        return <>${Array.from({ length: 12 }, () => child(0)).join("\n")}</>;
      };
    });`;
}
