// Generated from schema/ by `npm run generate`. Do not edit.

/** The device and the app's place on it. */
export interface Env {
  /** It never changes. */
  readonly platform: Platform;
  /** What system bars and cut-outs cover. */
  readonly safeArea: Sides;
  /** The size of the app's window. */
  readonly window: WindowSize;
  /** The system's setting. */
  readonly colorScheme: ColorScheme;
  /** The user's text size; 1 is normal. */
  readonly fontScale: number;
  /** A BCP 47 tag, such as `en-GB`. */
  readonly locale: string;
  /** The way lines of text run. */
  readonly textDirection: TextDirection;
  /** In dp; 0 while there is no keyboard on screen. */
  readonly keyboardHeight: number;
  /** Whether the app is in front. */
  readonly appState: AppState;
}

export type Platform = "android" | "ios" | "desktop";

/** A distance from each edge, in dp. */
export interface Sides {
  /** From the top. */
  readonly top: number;
  /** From the bottom. */
  readonly bottom: number;
  /** From the side where lines of text begin. */
  readonly start: number;
  /** From the other side. */
  readonly end: number;
}

/** A size in dp. */
export interface WindowSize {
  /** Across. */
  readonly width: number;
  /** Down. */
  readonly height: number;
}

export type ColorScheme = "light" | "dark";

export type TextDirection = "ltr" | "rtl";

export type AppState = "active" | "inactive" | "background";

export type LogLevel = "debug" | "info" | "warn" | "error";
