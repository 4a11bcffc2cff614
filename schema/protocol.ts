import { choice, field, shape } from "./model.ts";

/** Rises only when an older host could not run a newer bundle's messages. `docs/protocol.md` has their fields. */
export const protocolVersion = 1;

export const inputs = {
  hello: 0,
  event: 1,
  back: 2,
  env: 3,
  link: 4,
  focus: 5,
  envelope: 6,
  recover: 7,
  reply: 8,
  snapshot: 9,
  lateResult: 10,
} as const;

export const outputs = {
  ready: 0,
  commit: 1,
  log: 2,
  error: 3,
  wake: 4,
  command: 5,
  exit: 6,
  call: 7,
  cancel: 8,
  snapshot: 9,
  event: 10,
} as const;

export const patches = { insert: 0, set: 1, move: 2, remove: 3, clear: 4 } as const;

export const commands = { focus: 0, blur: 1, scrollTo: 2, restore: 3 } as const;

export const outcomes = { result: 0, error: 1, item: 2 } as const;

export const errorCode = choice(
  "DeviceErrorCode",
  ...["denied", "unavailable", "undeclared", "notFound", "noSpace", "invalid", "busy", "failed"],
);

export const logLevel = choice("LogLevel", "debug", "info", "warn", "error");

const sides = shape("Sides", "A distance from each edge, in dp.", {
  top: field("number", "From the top."),
  bottom: field("number", "From the bottom."),
  start: field("number", "From the side where lines of text begin."),
  end: field("number", "From the other side."),
});

const windowSize = shape("WindowSize", "A size in dp.", {
  width: field("number", "Across."),
  height: field("number", "Down."),
});

export const env = shape("Env", "The device and the app's place on it.", {
  platform: field(choice("Platform", "android", "ios", "desktop"), "It never changes."),
  safeArea: field(sides, "What system bars and cut-outs cover."),
  window: field(windowSize, "The size of the app's window."),
  colorScheme: field(choice("ColorScheme", "light", "dark"), "The system's setting."),
  fontScale: field("number", "The user's text size; 1 is normal."),
  locale: field("string", "A BCP 47 tag, such as `en-GB`."),
  textDirection: field(choice("TextDirection", "ltr", "rtl"), "The way lines of text run."),
  keyboardHeight: field("number", "In dp; 0 while there is no keyboard on screen."),
  appState: field(choice("AppState", "active", "inactive", "background"), "Whether the app is in front."),
});
