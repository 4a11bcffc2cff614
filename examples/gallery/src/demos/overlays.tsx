import { BottomSheet, Button, Column, Icon, Modal, Pressable, Row, Snackbar, Text } from "dunlin";
import { demo } from "../demo.tsx";

export const overlays = [
  demo("Modal", "Asks for a decision before anything else.", (self) => {
    const state = self.state({ open: false });
    const close = (): boolean => (state.open = false);
    return () => (
      <>
        <Button id="open-Modal" variant="tonal" onTap={() => (state.open = true)}>
          Delete sighting
        </Button>
        <Modal visible={state.open} onDismiss={close}>
          <Column gap="md">
            <Text size="2xl" accessibilityRole="header">
              Delete this sighting?
            </Text>
            <Text color="muted">Its photos and notes go with it.</Text>
            <Row justify="end" gap="sm" wrap>
              <Button variant="text" onTap={close}>
                Keep
              </Button>
              <Button color="error" onTap={close}>
                Delete
              </Button>
            </Row>
          </Column>
        </Modal>
      </>
    );
  }),

  demo("BottomSheet", "More choices, within reach of a thumb.", (self) => {
    const state = self.state({ open: false });
    const close = (): boolean => (state.open = false);
    const ways = [
      ["link", "Copy a link"],
      ["mail", "Send by email"],
      ["print", "Print"],
    ] as const;
    return () => (
      <>
        <Button id="open-BottomSheet" variant="tonal" onTap={() => (state.open = true)}>
          Share
        </Button>
        <BottomSheet visible={state.open} padding={{ bottom: "md" }} onDismiss={close}>
          {ways.map(([icon, label]) => (
            <Pressable key={icon} padding={{ horizontal: "lg", vertical: "md" }} onTap={close}>
              <Row gap="md">
                <Icon name={icon} color="muted" />
                <Text>{label}</Text>
              </Row>
            </Pressable>
          ))}
        </BottomSheet>
      </>
    );
  }),

  demo("Snackbar", "Says what just happened, and goes by itself.", (self) => {
    const state = self.state({ shown: false });
    const hide = (): boolean => (state.shown = false);
    return () => (
      <>
        <Button id="open-Snackbar" variant="tonal" onTap={() => (state.shown = true)}>
          Archive
        </Button>
        <Snackbar
          message={state.shown ? "Sighting archived" : ""}
          actionLabel="Undo"
          onAction={hide}
          onDismiss={hide}
        />
      </>
    );
  }),
];
