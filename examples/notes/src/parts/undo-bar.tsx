import { Button, broadcast, Card, component, Row, Text, topic } from "dunlin";

interface Undoable {
  readonly message: string;
  readonly undo: () => void;
}

const undoable = topic<Undoable>("undoable");

export function offerUndo(message: string, undo: () => void): void {
  broadcast(undoable, { message, undo });
}

/** Shows the last thing that can be undone, for a few seconds. */
export const UndoBar = component("undo_bar", (self) => {
  const state = self.state({ offer: null as Undoable | null }, { transient: true });
  self.subscribe(undoable, (offer) => (state.offer = offer));
  self.effect(() => state.offer && self.after(6000, () => (state.offer = null)));
  const undo = (): void => {
    state.offer?.undo();
    state.offer = null;
  };
  return () =>
    state.offer && (
      <Card width="fill" elevation={6} background="surfaceRaised">
        <Row padding={{ start: "md", end: "xs", vertical: "xs" }}>
          <Text weight={1}>{state.offer.message}</Text>
          <Button id="undo" variant="text" onTap={undo}>
            Undo
          </Button>
        </Row>
      </Card>
    );
});
