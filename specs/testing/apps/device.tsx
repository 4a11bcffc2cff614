import { Button, screen, Text } from "dunlin";

export const Clock = screen("clock", (self) => {
  const start = Date.now();
  const log = (name: string) => () =>
    console.log(`${name} ${Date.now() - start} ${Date.parse(new Date().toISOString()) - start}`);
  self.after(250, log("after"));
  self.every(100, log("every"));
  return () => (
    <>
      <Text id="start">{start}</Text>
      <Text id="dates">{`${new Date(0).toISOString()} ${new Date() instanceof Date} ${typeof Date()}`}</Text>
      <Button onTap={log("tap")}>Now</Button>
    </>
  );
});

export const Device = screen("device", (self) => () => {
  const { platform, window, colorScheme, locale, fontScale, keyboardHeight, appState, textDirection, safeArea } =
    self.env;
  return (
    <>
      <Text id="basics">{`${platform} ${window.width}x${window.height} ${colorScheme}`}</Text>
      <Text id="rest">{`${locale} ${fontScale} ${keyboardHeight} ${appState} ${textDirection} ${safeArea.start}`}</Text>
      <Button onTap={() => console.log(Object.getOwnPropertyNames(globalThis).join(" "))}>Globals</Button>
    </>
  );
});
