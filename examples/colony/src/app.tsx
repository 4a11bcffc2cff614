import { app, stack, tabBar } from "dunlin";
import { Census } from "./screens/census.tsx";
import { Meadow } from "./screens/meadow.tsx";
import { start } from "./start.ts";

export default app({
  navigation: tabBar([
    stack("meadow", { root: Meadow, title: "Meadow", icon: "leaf" }),
    stack("census", { root: Census, title: "Census", icon: "chart" }),
  ]),
  theme: { light: { primary: "#3b6b2a" }, dark: { primary: "#a3d68a" } },
  onStart: start,
});
