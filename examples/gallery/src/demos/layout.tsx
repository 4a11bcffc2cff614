import { Box, Card, Column, Divider, Icon, Row, SafeArea, Spacer, Text } from "dunlin";
import { demo } from "../demo.tsx";
import { tints } from "../theme.ts";
import { Tile } from "../tile.tsx";

const birds = ["Dunlin", "Knot", "Sanderling", "Curlew", "Ruff", "Avocet"];

export const layout = [
  demo("Column", "Children from top to bottom, stretched unless they are aligned.", () => () => (
    <Column gap="sm">
      <Tile label="Stretched" />
      <Column align="center">
        <Tile label="Centred" background={tints.amber} />
      </Column>
      <Column align="end">
        <Tile label="At the end" background={tints.rose} />
      </Column>
    </Column>
  )),

  demo("Row", "Children side by side. They share the space by weight, or wrap.", () => () => (
    <>
      <Row gap="sm" align="stretch">
        <Tile label="1" weight={1} />
        <Tile label="2" weight={2} background={tints.amber} />
      </Row>
      <Row gap="sm" wrap>
        {birds.map((bird) => (
          <Tile key={bird} label={bird} background={tints.blue} />
        ))}
      </Row>
    </>
  )),

  demo("Box", "Children over each other, the last on top.", () => () => (
    <Box align="bottomEnd">
      <Tile label="Below" align="topStart" width="fill" minHeight={140} />
      <Box padding="sm">
        <Tile label="On top" background="primary" />
      </Box>
    </Box>
  )),

  demo("Card", "A column on a surface of its own.", () => () => (
    <>
      {(["elevated", "filled", "outlined"] as const).map((variant) => (
        <Card key={variant} variant={variant} padding="md">
          <Text fontWeight="semibold">High tide at 14:20</Text>
          <Text size="sm" color="muted">
            This card is {variant}
          </Text>
        </Card>
      ))}
    </>
  )),

  demo(
    "SafeArea",
    "As a screen's child, it lets the screen reach the edges and keeps its own children clear.",
    () => () => (
      <SafeArea edges={["top", "bottom"]} padding={{ vertical: "lg" }} cornerRadius="md" background={tints.blue}>
        <Tile label="Clear of the notch and the home bar" cornerRadius={0} minHeight={72} />
      </SafeArea>
    ),
  ),

  demo("Divider", "A thin line across a column, or down a row.", () => () => (
    <>
      <Text>Seen this morning</Text>
      <Divider />
      <Row gap="md" align="stretch">
        <Text weight={1}>42 dunlins</Text>
        <Divider />
        <Text weight={1}>7 knots</Text>
      </Row>
    </>
  )),

  demo("Spacer", "Empty space: of a given size, or all that is left.", () => () => (
    <Row>
      <Icon name="location" color="primary" />
      <Spacer size="sm" />
      <Text>North hide</Text>
      <Spacer />
      <Text color="muted">1.2 km</Text>
    </Row>
  )),
];
