import {
  Button,
  Column,
  DatePicker,
  Radio,
  SearchBar,
  SegmentedButton,
  Slider,
  Switch,
  Text,
  TimePicker,
} from "dunlin";
import { demo } from "../demo.tsx";

const birds = ["Avocet", "Curlew", "Dunlin", "Knot", "Sanderling", "Turnstone"];

export const choices = [
  demo("SearchBar", "A field for a query.", (self) => {
    const state = self.state({ query: "" });
    return () => (
      <>
        <SearchBar
          id="query"
          placeholder="Search birds"
          value={state.query}
          onChange={(text) => (state.query = text)}
        />
        <Text size="sm" color="muted">
          {birds.filter((bird) => bird.toLowerCase().includes(state.query.toLowerCase())).join(", ") || "No such bird"}
        </Text>
      </>
    );
  }),

  demo("Switch", "A Toggle whose event is onToggle.", (self) => {
    const state = self.state({ on: true });
    return () => <Switch label="Share sightings" value={state.on} onToggle={(on) => (state.on = on)} />;
  }),

  demo("Radio", "Picks one of a few.", (self) => {
    const state = self.state({ tide: "Rising" });
    return () => (
      <Column>
        {["Low", "Rising", "High"].map((tide) => (
          <Radio
            key={tide}
            group="tide"
            label={tide}
            selected={state.tide === tide}
            onSelect={() => (state.tide = tide)}
          />
        ))}
      </Column>
    );
  }),

  demo("Slider", "Picks a number, freely or in steps.", (self) => {
    const state = self.state({ volume: 0.4, km: 15 });
    return () => (
      <Column>
        <Text>Volume: {Math.round(state.volume * 100)}%</Text>
        <Slider accessibilityLabel="Volume" value={state.volume} onChange={(volume) => (state.volume = volume)} />
        <Text padding={{ top: "sm" }}>Within {state.km} km</Text>
        <Slider
          accessibilityLabel="Range"
          min={5}
          max={50}
          step={5}
          value={state.km}
          onChange={(km) => (state.km = km)}
        />
      </Column>
    );
  }),

  demo("SegmentedButton", "Switches between views of the same thing.", (self) => {
    const state = self.state({ span: "Week" });
    const segments = ["Day", "Week", "Year"].map((label) => ({ id: label, label }));
    return () => <SegmentedButton segments={segments} selected={state.span} onSelect={(id) => (state.span = id)} />;
  }),

  demo("DatePicker", "A day is a string, which no time zone shifts.", (self) => {
    const state = self.state({ open: false, day: "2027-03-09" });
    const close = (): boolean => (state.open = false);
    const choose = (day: string): void => {
      state.day = day;
      close();
    };
    return () => (
      <>
        <Button id="open-DatePicker" variant="tonal" icon="calendar" onTap={() => (state.open = true)}>
          {state.day}
        </Button>
        <DatePicker id="day" visible={state.open} value={state.day} onSelect={choose} onDismiss={close} />
      </>
    );
  }),

  demo("TimePicker", "A time is a string too, on a clock of 24 hours.", (self) => {
    const state = self.state({ open: false, time: "18:45" });
    const close = (): boolean => (state.open = false);
    const choose = (time: string): void => {
      state.time = time;
      close();
    };
    return () => (
      <>
        <Button id="open-TimePicker" variant="tonal" icon="clock" onTap={() => (state.open = true)}>
          {state.time}
        </Button>
        <TimePicker id="time" visible={state.open} value={state.time} onSelect={choose} onDismiss={close} />
      </>
    );
  }),
];
