import { ActivityIndicator, Badge, Button, Column, Icon, ProgressBar, Row, StatusBar, Text, Toggle } from "dunlin";
import { demo } from "../demo.tsx";

export const status = [
  demo("ActivityIndicator", "Spins while something is under way.", () => () => (
    <Row gap="lg" justify="center">
      <ActivityIndicator size={20} color="muted" accessibilityLabel="Saving" />
      <ActivityIndicator accessibilityLabel="Loading" />
      <ActivityIndicator size={56} color="#f5a800" accessibilityLabel="Searching" />
    </Row>
  )),

  demo("ProgressBar", "Shows how much is done, or keeps moving if that is unknown.", (self) => {
    const state = self.state({ sent: 3 });
    return () => (
      <>
        <Text size="sm">{`Sent ${state.sent} of 5 photos`}</Text>
        <ProgressBar progress={state.sent / 5} accessibilityLabel="Photos sent" />
        <Text size="sm">Looking for a signal</Text>
        <ProgressBar color="#f5a800" accessibilityLabel="Looking for a signal" />
        <Button variant="tonal" onTap={() => (state.sent = (state.sent + 1) % 6)}>
          {state.sent === 5 ? "Start again" : "Send one more"}
        </Button>
      </>
    );
  }),

  demo("Badge", "A count or a dot on the corner of something.", () => () => (
    <Row justify="spaceEvenly" padding={{ top: "md", bottom: "sm" }}>
      <Badge>
        <Icon name="bell" size={28} accessibilityLabel="Alerts" />
      </Badge>
      <Badge count={3}>
        <Icon name="mail" size={28} accessibilityLabel="Mail" />
      </Badge>
      <Badge count={120} color="primary">
        <Icon name="chat" size={28} accessibilityLabel="Chat" />
      </Badge>
    </Row>
  )),

  demo("StatusBar", "Colours the clock and icons at the top of a phone.", (self) => {
    const state = self.state({ light: false });
    return () => (
      <Column>
        <Toggle label="Always light icons" value={state.light} onChange={(on) => (state.light = on)} />
        <StatusBar barStyle={state.light ? "light" : "auto"} />
      </Column>
    );
  }),
];
