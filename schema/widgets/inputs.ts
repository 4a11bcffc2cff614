import { event, prop, type Widget } from "../model.ts";
import { items } from "./items.ts";
import { disabled, edits } from "./shared.ts";

export const inputs: readonly Widget[] = [
  {
    tag: 32,
    name: "SearchBar",
    doc: "A field for a query, with a button that clears it.",
    children: "none",
    members: {
      value: prop(1, "string", "Its text. Without it the field keeps its own."),
      placeholder: prop(2, "string", "Shown while it is empty."),
      onChange: event(3, "string", "The user edited it.", { edits: "value" }),
      onSubmit: event(4, "string", "The search key was pressed; the payload is the text."),
      disabled,
      edits,
    },
  },
  {
    tag: 33,
    name: "Switch",
    doc: "A Toggle whose event is `onToggle`.",
    children: "none",
    members: {
      value: prop(1, "boolean", "Whether it is on. Without it the control keeps its own state."),
      label: prop(2, "string", "Text beside it, which can be tapped too."),
      onToggle: event(3, "boolean", "The user switched it.", { edits: "value" }),
      disabled,
      edits,
    },
  },
  {
    tag: 34,
    name: "Radio",
    doc: "One of several choices that exclude each other.",
    children: "none",
    members: {
      selected: prop(1, "boolean", "Whether it is the chosen one. Without it the control keeps its own state."),
      label: prop(2, "string", "Text beside it, which can be tapped too."),
      group: prop(3, "string", "Choosing it clears the others of this group on its screen."),
      onSelect: event(4, "string", "The user chose it; the payload is its `id` as text, or else its label."),
      onMark: event(5, "boolean", "It was chosen, or another of its group was.", { edits: "selected", internal: true }),
      disabled,
      edits,
    },
  },
  {
    tag: 35,
    name: "Slider",
    doc: "Picks a number from a range.",
    children: "none",
    members: {
      value: prop(1, "number", "Where its thumb is. Without it the control keeps its own."),
      min: prop(2, "number", "The value at its start.", { default: 0 }),
      max: prop(3, "number", "The value at its end.", { default: 1 }),
      step: prop(4, "number", "It stops only at whole steps from `min`, and at `max`."),
      onChange: event(5, "number", "The user moved it.", { edits: "value" }),
      disabled,
      edits,
    },
  },
  {
    tag: 37,
    name: "SegmentedButton",
    doc: "A row of joined buttons, of which one is chosen.",
    children: "none",
    members: {
      segments: items,
      selected: prop(2, "string", "The id of the chosen segment. Without it the control keeps its own."),
      onSelect: event(3, "string", "The user tapped the segment with this id.", { edits: "selected" }),
      disabled,
      edits,
    },
  },
];
