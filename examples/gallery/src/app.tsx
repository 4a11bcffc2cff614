import { app, stack } from "dunlin";
import { categories, demos } from "./categories.ts";
import { Home } from "./screens/home.tsx";
import { CategoryPage, WidgetPage } from "./screens/pages.tsx";
import { theme } from "./theme.ts";

export default app({
  navigation: stack("gallery", { root: Home, title: "Gallery" }),
  screens: [CategoryPage, WidgetPage],
  links: {
    "category/:id": ({ id }) => (categories.some((category) => category.id === id) ? [CategoryPage, { id }] : null),
    "widget/:name": ({ name }) => (demos.some((demo) => demo.name === name) ? [WidgetPage, { name }] : null),
  },
  theme,
});
