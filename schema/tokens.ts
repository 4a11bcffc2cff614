/** Each platform supplies its own light and dark value for these. */
export const colorTokens: readonly string[] = [
  ...["primary", "onPrimary", "secondary", "onSecondary", "error", "onError"],
  ...["background", "onBackground", "surface", "onSurface", "surfaceRaised"],
  ...["muted", "border", "white", "black", "transparent"],
];

export const spaceTokens: Readonly<Record<string, number>> = { xs: 4, sm: 8, md: 16, lg: 24, xl: 32 };

export const textTokens: Readonly<Record<string, number>> = {
  xs: 12,
  sm: 14,
  base: 16,
  lg: 18,
  xl: 20,
  "2xl": 24,
  "3xl": 30,
  "4xl": 36,
};

/** A renderer caps a radius at half the shorter side, which is what makes `pill` a pill. */
export const radiusTokens: Readonly<Record<string, number>> = { sm: 6, md: 10, lg: 16, pill: 9999 };
