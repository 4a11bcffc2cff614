import type { Hex, Theme } from "dunlin";
import type { Tint } from "./notebook.ts";
import { type Accent, settings } from "./settings.ts";

export const accents: Record<Accent, { light: Hex; dark: Hex }> = {
  teal: { light: "#00696d", dark: "#6fd6db" },
  indigo: { light: "#4355b9", dark: "#b9c3ff" },
  rose: { light: "#b4235a", dark: "#ffb1c5" },
  amber: { light: "#8a5100", dark: "#ffb86e" },
};

/** They are translucent, so each suits both colour schemes. */
export const tints: Record<Tint, Hex> = {
  plain: "#8888881a",
  yellow: "#f5b80033",
  green: "#2fb86b2e",
  blue: "#3d8bfd2e",
  pink: "#f2598f2e",
};

export function theme(): Theme {
  const { light, dark } = accents[settings.accent];
  return { colorScheme: settings.appearance, light: { primary: light }, dark: { primary: dark } };
}
