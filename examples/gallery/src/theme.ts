import { type Hex, store, type Theme } from "dunlin";

export const appearance = store({ scheme: "system" as "system" | "light" | "dark" });

/** They are translucent, so each suits both colour schemes. */
export const tints = {
  teal: "#14a8a83d",
  amber: "#f5a8003d",
  rose: "#f2598f38",
  blue: "#3d8bfd38",
} as const satisfies Record<string, Hex>;

export function theme(): Theme {
  return { colorScheme: appearance.scheme, light: { primary: "#00696d" }, dark: { primary: "#6fd6db" } };
}
