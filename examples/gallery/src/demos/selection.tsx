import { Checkbox, Toggle } from "dunlin";
import { demo } from "../demo.tsx";

export const selection = [
  demo("Toggle", "Turns a setting on or off at once.", (self) => {
    const state = self.state({ alerts: true, sound: false });
    return () => (
      <>
        <Toggle id="alerts" label="Tide alerts" value={state.alerts} onChange={(on) => (state.alerts = on)} />
        <Toggle label="With sound" disabled={!state.alerts} value={state.sound} onChange={(on) => (state.sound = on)} />
      </>
    );
  }),

  demo("Checkbox", "Picks any number of things.", (self) => {
    const state = self.state({ binoculars: true, flask: false });
    return () => (
      <>
        <Checkbox label="Binoculars" value={state.binoculars} onChange={(on) => (state.binoculars = on)} />
        <Checkbox label="Flask of tea" value={state.flask} onChange={(on) => (state.flask = on)} />
      </>
    );
  }),
];
