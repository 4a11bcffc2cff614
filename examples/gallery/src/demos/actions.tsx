import { Chip, Fab, IconButton, Menu, Row, Text, Tooltip } from "dunlin";
import { demo } from "../demo.tsx";

export const actions = [
  demo("IconButton", "An action that needs no words.", (self) => {
    const state = self.state({ liked: true });
    return () => (
      <Row gap="sm">
        <IconButton
          icon={state.liked ? "heartFilled" : "heart"}
          color="error"
          accessibilityLabel="Like"
          onTap={() => (state.liked = !state.liked)}
        />
        <IconButton icon="share" />
        <IconButton icon="camera" size={36} color="primary" />
        <IconButton icon="delete" disabled />
      </Row>
    );
  }),

  demo("Fab", "The main action of a screen.", (self) => {
    const state = self.state({ count: 0 });
    return () => (
      <Row gap="md" wrap>
        <Fab icon="add" onTap={() => state.count++} />
        <Fab icon="edit" text={`Sightings: ${state.count}`} color="primary" onTap={() => state.count++} />
        <Fab icon="send" disabled />
      </Row>
    );
  }),

  demo("Chip", "Filters, entries and suggestions.", (self) => {
    const state = self.state({ waders: true, gulls: false, place: "Snettisham" });
    return () => (
      <Row gap="sm" wrap>
        <Chip variant="filter" label="Waders" selected={state.waders} onTap={() => (state.waders = !state.waders)} />
        <Chip variant="filter" label="Gulls" selected={state.gulls} onTap={() => (state.gulls = !state.gulls)} />
        {state.place && <Chip variant="input" label={state.place} onTap={() => (state.place = "")} />}
        <Chip icon="location" label="Near me" onTap={() => (state.place = "Titchwell")} />
        <Chip variant="suggestion" label="Try Cley" onTap={() => (state.place = "Cley")} />
      </Row>
    );
  }),

  demo("Menu", "Opens from whatever it wraps.", (self) => {
    const state = self.state({ chosen: "nothing yet" });
    const items = [
      { id: "share", label: "Share", icon: "share" },
      { id: "archive", label: "Archive", icon: "archive" },
      { id: "delete", label: "Delete", icon: "delete", disabled: true },
    ] as const;
    return () => (
      <Row>
        <Text weight={1}>Chosen: {state.chosen}</Text>
        <Menu items={items} onSelect={(id) => (state.chosen = id)}>
          <IconButton id="open-Menu" icon="more" />
        </Menu>
      </Row>
    );
  }),

  demo("Tooltip", "Hold a button, or point at it, to learn what it does.", () => () => (
    <Row gap="sm">
      <Tooltip text="Show the tide table">
        <IconButton icon="chart" accessibilityLabel="Tides" />
      </Tooltip>
      <Tooltip id="hold-Tooltip" text="Show the hides on a map" position="end">
        <IconButton icon="map" accessibilityLabel="Hides" />
      </Tooltip>
    </Row>
  )),
];
