import { choice, event, field, prop, shape, type Widget } from "../model.ts";
import { onScroll, onTap, throttle } from "./shared.ts";

const range = shape("VisibleRange", "The items of a list that are in view.", {
  first: field("integer", "The index of the first."),
  last: field("integer", "The index of the last."),
});

export const lists: readonly Widget[] = [
  {
    tag: 24,
    name: "List",
    doc: "A scrolling list or grid that renders only the rows near those in view.",
    children: "none",
    runtimeProps: {
      data: "The items.",
      keyOf: "Gives an item's key: a string or number that no other item has.",
      row: "Renders an item, given it and its index.",
      header: "Scrolls with the rows, before them.",
      footer: "Scrolls with the rows, after them.",
      empty: "Shown in place of the rows while there are none.",
    },
    members: {
      count: prop(1, "integer", "How many items there are.", { internal: true, default: 0 }),
      columns: prop(2, "integer", "Items side by side.", { default: 1 }),
      horizontal: prop(3, "boolean", "Scrolls sideways.", { default: false }),
      separator: prop(4, "boolean", "Draws a divider between rows.", { default: false }),
      gap: prop(5, "space", "Space between rows and between columns."),
      onRange: event(6, range, "Other items came into view.", { internal: true, continuous: true }),
      onSelect: event(7, "value", "A row was tapped; the payload is its item."),
      onEndReached: event(8, null, "The last items are near. It comes once, until the data's length changes."),
      onScroll,
      throttle,
    },
  },
  {
    tag: 70,
    name: "Carousel",
    doc: "Pages that the user swipes through sideways. Only those near the one in view are rendered.",
    children: "none",
    runtimeProps: {
      data: "The items.",
      keyOf: "Gives an item's key: a string or number that no other item has.",
      page: "Renders an item, given it and its index.",
    },
    members: {
      count: prop(1, "integer", "How many items there are.", { internal: true, default: 0 }),
      onRange: event(2, range, "Another page is the one most in view.", { internal: true, continuous: true }),
      onPageChange: event(3, "integer", "The page in view now has this index."),
    },
  },
  {
    tag: 71,
    name: "RefreshControl",
    doc: "Wraps a List or a Scroll, which the user can then pull down to refresh.",
    children: "nodes",
    gestures: true,
    members: {
      refreshing: prop(1, "boolean", "Shows the spinner, and ignores further pulls.", { default: false }),
      onRefresh: event(2, null, "The user pulled it far enough, and let go."),
    },
  },
  {
    tag: 5,
    name: "ListRow",
    doc: "One rendered item of a List or a Carousel: a column.",
    internal: true,
    children: "nodes",
    members: {
      index: prop(1, "integer", "The item's place in the data.", { required: true }),
      itemKey: prop(2, "value", "The item's key.", { required: true }),
      onTap,
    },
  },
  {
    tag: 6,
    name: "ListSlot",
    doc: "The header, footer or empty view of a List: a column.",
    internal: true,
    children: "nodes",
    members: { slot: prop(1, choice("Slot", "header", "footer", "empty"), "Which of them.", { required: true }) },
  },
];
