import { Button, Card, Icon, Pressable, Row, screen, Text } from "dunlin";

const log = (text: string) => () => console.log(text);

export const Taps = screen("taps", () => () => (
  <>
    <Card id="card" onTap={log("card")} onLongPress={log("held")} onSwipe={({ direction }) => console.log(direction)}>
      <Row justify="center">
        <Button onTap={log("inner")}>Inner</Button>
      </Row>
    </Card>
    <Pressable onTap={log("pressable")}>
      <Text>Twice</Text>
      <Text>Twice</Text>
      <Pressable disabled onTap={log("never")}>
        <Text>Asleep</Text>
      </Pressable>
    </Pressable>
    <Button disabled onTap={log("never")}>
      Off
    </Button>
    <Text>Open</Text>
    <Button onTap={log("open")}>Open</Button>
    <Button onTap={log("content")}>First</Button>
    <Icon name="star" accessibilityLabel="Favourite" onTap={log("star")} />
    <Row>
      <Button id={7} onTap={log("number")}>
        Same
      </Button>
      <Button id={["a", 1]} onTap={log("array")}>
        Same
      </Button>
      <Button id={{ x: 1, y: 2 }} onTap={log("object")}>
        7
      </Button>
    </Row>
    <Text id="plain">Plain</Text>
  </>
));
