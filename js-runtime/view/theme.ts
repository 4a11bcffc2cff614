import type { ColorToken, RadiusToken, SpaceToken, TextToken } from "../generated/tokens.ts";

/** `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. */
export type Hex = `#${string}`;
export type Color = ColorToken | Hex;
export type Space = SpaceToken | number;
export type TextSize = TextToken | number;
export type Radius = RadiusToken | number;
export type Length = number | "fill";
export type Animation = boolean | { readonly durationMs: number };

/** One space for all sides, or several, of which the narrowest wins: `top` over `vertical` over `all`. */
export type Insets =
  Space | { readonly [Side in "all" | "horizontal" | "vertical" | "top" | "bottom" | "start" | "end"]?: Space };

export type Palette = { readonly [Token in ColorToken]?: Hex };

/** Overrides of the tokens. What is left out keeps the platform's own value. */
export interface Theme {
  /** For both colour schemes. */
  readonly colors?: Palette;
  /** Wins over `colors` in the light scheme. */
  readonly light?: Palette;
  /** Wins over `colors` in the dark scheme. */
  readonly dark?: Palette;
  readonly space?: { readonly [Token in SpaceToken]?: number };
  readonly text?: { readonly [Token in TextToken]?: number };
  readonly radius?: { readonly [Token in RadiusToken]?: number };
  /** Forces a scheme. The default, `system`, follows the user's setting. */
  readonly colorScheme?: "light" | "dark" | "system";
}
