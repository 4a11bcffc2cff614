import { AppBar, Box, Button, NavBar, NavDrawer, NavRail, Row, Switch, TabBar, Text } from "dunlin";
import { demo } from "../demo.tsx";

const places = [
  { id: "Birds", label: "Birds", icon: "eye" },
  { id: "Map", label: "Map", icon: "map" },
  { id: "Tides", label: "Tides", icon: "chart" },
] as const;

export const bars = [
  demo("AppBar", "Takes the place of the screen's own bar while it is rendered.", (self) => {
    const state = self.state({ selecting: false });
    const finish = (): boolean => (state.selecting = false);
    return () => (
      <>
        <Switch
          id="open-AppBar"
          label="Select birds"
          value={state.selecting}
          onToggle={(on) => (state.selecting = on)}
        />
        {state.selecting ? (
          <AppBar
            title="3 selected"
            background="primary"
            leadingIcon="close"
            onLeading={finish}
            actions={[
              { id: "share", label: "Share", icon: "share", onTap: finish },
              { id: "delete", label: "Delete", icon: "delete", onTap: finish },
            ]}
          />
        ) : (
          <AppBar actions={[{ id: "select", label: "Select", onTap: () => (state.selecting = true) }]} />
        )}
      </>
    );
  }),

  demo("TabBar", "Tabs that do not fit scroll.", (self) => {
    const state = self.state({ place: "Birds", month: "January" });
    const months = ["January", "February", "March", "April", "May", "June"].map((label) => ({ id: label, label }));
    return () => (
      <>
        <TabBar items={places} active={state.place} onSelect={(id) => (state.place = id)} />
        <TabBar items={months} active={state.month} onSelect={(id) => (state.month = id)} />
      </>
    );
  }),

  demo("NavBar", "Destinations at the foot of a screen.", (self) => {
    const state = self.state({ place: "Birds" });
    return () => <NavBar cornerRadius="md" items={places} active={state.place} onSelect={(id) => (state.place = id)} />;
  }),

  demo("NavRail", "Destinations at the side of a wide screen.", (self) => {
    const state = self.state({ place: "Map" });
    return () => (
      <Row>
        <NavRail cornerRadius="md" items={places} active={state.place} onSelect={(id) => (state.place = id)} />
        <Box weight={1} align="center">
          <Text color="muted">{state.place}</Text>
        </Box>
      </Row>
    );
  }),

  demo("NavDrawer", "Destinations that slide in from the side.", (self) => {
    const state = self.state({ open: false, place: "Birds" });
    const close = (): boolean => (state.open = false);
    const choose = (id: string): void => {
      state.place = id;
      close();
    };
    return () => (
      <>
        <Button id="open-NavDrawer" variant="tonal" icon="menu" onTap={() => (state.open = true)}>
          {state.place}
        </Button>
        <NavDrawer visible={state.open} items={places} active={state.place} onSelect={choose} onDismiss={close} />
      </>
    );
  }),
];
