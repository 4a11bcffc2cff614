import { app, Button, screen, stack, TextField } from "dunlin";

// The spec clicks by position, so each widget fills the whole of its screen.
const Editor = screen("editor", (self) => {
  self.onShow(() => console.log("editor shown"));
  return () => (
    <TextField
      multiline
      weight={1}
      onFocus={() => console.log("focused")}
      onChange={(text) => console.log(`typed ${text}`)}
    />
  );
});

const Broken = screen("broken", () => {
  throw new Error("Broken é😀");
});

const Home = screen("home", (self) => {
  self.onShow(() => console.log("home shown é😀"));
  self.effect(() => {
    const { platform, window, colorScheme } = self.env;
    console.log(`${platform} ${window.width}x${window.height} ${colorScheme}`);
  });
  return () => (
    <Button weight={1} onTap={() => self.nav.push(Editor)}>
      Edit
    </Button>
  );
});

export default app({ navigation: stack("main", { root: Home }), links: { broken: () => [Broken] } });
