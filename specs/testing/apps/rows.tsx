import { Button, List, Row, Scroll, screen, Text } from "dunlin";

const upTo = (length: number) => Array.from({ length }, (_, index) => index);

export const Rows = screen("rows", (self) => {
  const state = self.state({ items: upTo(1000) });
  const prepend = () => {
    state.items = [-3, -2, -1, ...state.items];
  };
  const empty = () => {
    state.items = [];
  };
  return () => (
    <>
      <Row>
        <Button onTap={prepend}>Prepend</Button>
        <Button onTap={empty}>Empty</Button>
        <Button onTap={() => self.scrollTo("items", 300)}>Jump</Button>
      </Row>
      <List
        id="items"
        data={state.items}
        keyOf={(item) => item}
        header={<Text>Top</Text>}
        footer={<Text>Bottom</Text>}
        empty={<Text>Nothing</Text>}
        onSelect={(item) => console.log(`select ${item}`)}
        row={(item) => (
          <Row height={56} justify="center">
            <Text>Row {item}</Text>
            <Button id="delete" onTap={() => console.log(`delete ${item}`)}>
              Delete
            </Button>
          </Row>
        )}
      />
    </>
  );
});

export const Long = screen("long", () => () => (
  <Scroll id="page" onScroll={({ phase, offset }) => phase === "end" && console.log(`at ${offset}`)}>
    {upTo(60).map((index) => (
      <Button key={index} height={56} onTap={() => console.log(`button ${index}`)}>
        Button {index}
      </Button>
    ))}
  </Scroll>
));
