import { store } from "dunlin";

export type Appearance = "system" | "light" | "dark";
export type Accent = "teal" | "indigo" | "rose" | "amber";

export const settings = store(
  {
    appearance: "system" as Appearance,
    accent: "teal" as Accent,
    showPreviews: true,
    sortByTitle: false,
  },
  { persist: { key: "settings", version: 1 } },
);
