import { field, listOf, optional, prop, shape } from "../model.ts";

const item = shape("Item", "One of the choices that a widget offers.", {
  id: field("string", "Tells it from the others, and is the payload of `onSelect`."),
  label: field("string", "Its text."),
  icon: optional("icon", "Shown with the label."),
  disabled: optional("boolean", "Dims it and drops its taps."),
});

export const items = prop(1, listOf(item), "The choices, in order.", { required: true });
