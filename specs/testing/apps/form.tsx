import { Button, Checkbox, Scroll, screen, Text, TextField, Toggle } from "dunlin";

export const Form = screen("form", (self) => {
  const state = self.state({ name: "", digits: "12", on: false, extra: false });
  return () => (
    <Scroll>
      <TextField
        id="name"
        label="Name"
        placeholder="Who?"
        error={state.name.includes("!") ? "No shouting" : undefined}
        value={state.name}
        returnKey="next"
        onChange={(name) => {
          state.name = name;
          console.log(`change ${name}`);
        }}
        onSubmit={(text) => console.log(`submit ${text}`)}
        onFocus={() => console.log("focus")}
        onBlur={() => console.log("blur")}
      />
      <TextField
        id="digits"
        value={state.digits}
        maxLength={4}
        onChange={(text) => {
          state.digits = text.replace(/\D/g, "");
        }}
      />
      <TextField id="secret" placeholder="Password" secure />
      <TextField id="story" multiline />
      <TextField id="locked" value="Locked" disabled />
      <Toggle
        label="Sound"
        value={state.on}
        onChange={(on) => {
          state.on = on;
        }}
      />
      <Checkbox id="stubborn" value={false} />
      <Checkbox id="free" />
      <Button onTap={() => self.focus("name")}>Focus</Button>
      <Button onTap={() => self.blur()}>Blur</Button>
      <Button
        onTap={() => {
          state.extra = true;
        }}
      >
        More
      </Button>
      {state.extra && <TextField autoFocus onFocus={() => console.log("extra")} />}
      <Text>Hello {state.name}</Text>
    </Scroll>
  );
});
