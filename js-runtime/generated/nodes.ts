// Generated from schema/ by `npm run generate`. Do not edit.

import { type Widget, widget } from "../view/widget.ts";
import { common } from "./tags.ts";

/** Node 0, which exists before the first commit. It holds one Stack, Tabs or Drawer. */
export const RootNode: Widget<object> = /* @__PURE__ */ widget(0, "root", { theme: 1 });

/** Holds Screens from the root up, and shows the last. */
export const StackNode: Widget<object> = /* @__PURE__ */ widget(1, "stack", { name: 1, title: 2, icon: 3 });

/** Holds Stacks and shows one, with a tab bar. */
export const TabsNode: Widget<object> = /* @__PURE__ */ widget(2, "tabs", { active: 1, onSelect: 2 });

/** Holds Stacks and shows one, with a drawer. */
export const DrawerNode: Widget<object> = /* @__PURE__ */ widget(3, "drawer", { active: 1, onSelect: 2 });

/** One visit to a screen: a bar over a column that fills the rest. */
export const ScreenNode: Widget<object> = /* @__PURE__ */ widget(4, "screen", {
  name: 1,
  title: 2,
  actions: 3,
  preventBack: 4,
  enter: 5,
  onAction: 6,
  onBack: 7,
  onPopped: 8,
});

/** A scrolling list or grid that renders only the rows near those in view. */
export const ListNode: Widget<object> = /* @__PURE__ */ widget(
  24,
  "list",
  {
    count: 1,
    columns: 2,
    horizontal: 3,
    separator: 4,
    gap: 5,
    onRange: 6,
    onSelect: 7,
    onEndReached: 8,
    onScroll: 49,
    throttle: 46,
  },
  common,
);

/** Pages that the user swipes through sideways. Only those near the one in view are rendered. */
export const CarouselNode: Widget<object> = /* @__PURE__ */ widget(
  70,
  "carousel",
  { count: 1, onRange: 2, onPageChange: 3 },
  common,
);

/** One rendered item of a List or a Carousel: a column. */
export const ListRowNode: Widget<object> = /* @__PURE__ */ widget(5, "list_row", { index: 1, itemKey: 2, onTap: 40 });

/** The header, footer or empty view of a List: a column. */
export const ListSlotNode: Widget<object> = /* @__PURE__ */ widget(6, "list_slot", { slot: 1 });

/** A brief message at the foot of the screen, shown for as long as it is rendered. */
export const SnackbarNode: Widget<object> = /* @__PURE__ */ widget(
  40,
  "snackbar",
  { message: 1, actionLabel: 2, onAction: 3, onDismiss: 51 },
  common,
);

/** Takes the place of its screen's own bar, wherever in the screen it is written. */
export const AppBarNode: Widget<object> = /* @__PURE__ */ widget(
  45,
  "app_bar",
  { title: 1, leadingIcon: 2, leadingLabel: 3, onLeading: 4, actions: 5, onAction: 6 },
  common,
);
