// Each marked line must fail to compile, or the mark itself is an error.

import * as dunlin from "dunlin";
import {
  app,
  Button,
  broadcast,
  Column,
  component,
  Divider,
  Icon,
  List,
  type Self,
  screen,
  stack,
  Text,
  TextField,
  topic,
} from "dunlin";
import font from "./a.ttf";

const Pick = screen("pick", (self: Self<{ start: number }, number>) => {
  // @ts-expect-error: a result of the wrong type
  self.nav.pop("four");
  // @ts-expect-error: a param that it does not take
  self.params.stop;
  return () => null;
});

const Label = component<{ text: string }>("label", (self) => {
  // @ts-expect-error: props belong to the parent
  self.props.text = "mine";
  return () => <Text>{self.props.text}</Text>;
});

const Rating = dunlin.defineNativeView<{ stars: number }, number>("rating");

export const media = [
  // @ts-expect-error: the props of a native view, left out
  <Rating key="a" />,
  // @ts-expect-error: an event of the wrong type
  <Rating key="b" props={{ stars: 3 }} onEvent={(stars: string) => stars} />,
  // @ts-expect-error: a font is no picture
  <dunlin.Image key="c" src={font} />,
  // @ts-expect-error: a page of another kind of item
  <dunlin.Carousel key="d" data={[1]} keyOf={(n) => n} page={(name: string) => <Text>{name}</Text>} />,
];

export const Mistakes = screen("mistakes", (self) => {
  const state = self.state({ count: 0, user: { tags: ["a"] }, seen: new Set<string>() });
  // @ts-expect-error: a misspelt attribute, written
  state.cuont = 1;
  // @ts-expect-error: a misspelt attribute, read
  state.cuont;
  // @ts-expect-error: an attribute of the wrong type
  state.count = "1";
  // @ts-expect-error: an object changed in place
  state.user.tags = [];
  // @ts-expect-error: an array changed in place
  state.user.tags.push("b");
  // @ts-expect-error: a set changed in place
  state.seen.add("b");

  // @ts-expect-error: missing params
  self.nav.push(Pick);
  // @ts-expect-error: a missing param
  self.nav.push(Pick, {});
  // @ts-expect-error: a param of the wrong type
  self.nav.resetTo(Pick, { start: "1" });
  // @ts-expect-error: missing params for a name in Routes
  self.nav.push("typed");
  // @ts-expect-error: a root that needs params
  stack("pick", { root: Pick });
  // @ts-expect-error: a message of the wrong type
  broadcast(topic<number>("n"), "1");
  // @ts-expect-error: a global that the engine lacks
  document.title;

  return () => [
    // @ts-expect-error: an unknown widget
    <dunlin.Buton key="1" />,
    // @ts-expect-error: a tag from the web
    <div key="2" />,
    // @ts-expect-error: an unknown prop
    <Text key="3" colour="error" />,
    // @ts-expect-error: an unknown prop in a style
    <Text key="4" style={{ colour: "error" }} />,
    // @ts-expect-error: an unknown token
    <Column key="5" gap="huge" />,
    // @ts-expect-error: an unknown icon
    <Icon key="6" name="serach" />,
    // @ts-expect-error: a handler that is not a function
    <Button key="7" onTap="go" />,
    // @ts-expect-error: a handler for another payload
    <TextField key="8" onChange={(value: number) => value} />,
    // @ts-expect-error: children on a leaf
    <Divider key="9">{<Text />}</Divider>,
    // @ts-expect-error: a widget inside a text
    <Text key="10">{<Text />}</Text>,
    // @ts-expect-error: text outside a Text
    <Column key="11">loose</Column>,
    // @ts-expect-error: a component's missing prop
    <Label key="12" />,
    // @ts-expect-error: a field that the items lack
    <List key="13" data={[{ id: 1 }]} keyOf={(item) => item.key} row={() => null} />,
  ];
});

// @ts-expect-error: a link to a screen with params of the wrong kind
app({ navigation: stack("main", { root: Mistakes }), links: { "pick/:start": () => [Pick, 3] } });
