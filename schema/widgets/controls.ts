import { choice, event, type Members, prop, type Widget } from "../model.ts";
import { disabled, edits, onTap } from "./shared.ts";

const onOff: Members = {
  value: prop(1, "boolean", "Whether it is on. Without it the control keeps its own state."),
  label: prop(2, "string", "Text beside it, which can be tapped too."),
  onChange: event(3, "boolean", "The user switched it.", { edits: "value" }),
  disabled,
  edits,
};

const keyboardType = choice("KeyboardType", "text", "number", "decimal", "email", "phone", "url");
const returnKey = choice("ReturnKey", "done", "go", "next", "search", "send");
const autoCapitalize = choice("AutoCapitalize", "none", "characters", "words", "sentences");

export const controls: readonly Widget[] = [
  {
    tag: 17,
    name: "Button",
    doc: "A button whose children are its label.",
    children: { text: "label" },
    members: {
      label: prop(1, "string", "The children, joined.", { internal: true, default: "" }),
      variant: prop(2, choice("ButtonVariant", "filled", "tonal", "outlined", "text"), "How much it stands out.", {
        default: "filled",
      }),
      icon: prop(3, "icon", "Shown before the label."),
      color: prop(4, "color", "Its accent, in place of `primary`."),
      disabled,
      onTap,
    },
  },
  {
    tag: 21,
    name: "TextField",
    doc: "Text that the user edits.",
    children: "none",
    members: {
      value: prop(1, "string", "Its text. Without it the field keeps its own."),
      label: prop(2, "string", "Says what it is for."),
      placeholder: prop(3, "string", "Shown while it is empty."),
      error: prop(4, "string", "Marks it as wrong, with this message below."),
      secure: prop(5, "boolean", "Hides what is typed.", { default: false }),
      multiline: prop(6, "boolean", "Grows with its text; Enter starts a new line.", { default: false }),
      maxLength: prop(7, "integer", "The most code points that the user can enter."),
      keyboardType: prop(8, keyboardType, "Which on-screen keyboard.", { default: "text" }),
      returnKey: prop(9, returnKey, "The keyboard's action key. `next` also moves the focus on."),
      autoCapitalize: prop(10, autoCapitalize, "What the keyboard capitalises; the platform's choice unless set."),
      autoCorrect: prop(11, "boolean", "Lets the keyboard correct spelling.", { default: true }),
      autoFocus: prop(12, "boolean", "Takes the focus when it first appears.", { default: false }),
      onChange: event(13, "string", "The user edited it.", { edits: "value" }),
      onSubmit: event(14, "string", "The action key was pressed; the payload is the text."),
      onFocus: event(15, null, "It took the focus."),
      onBlur: event(16, null, "It lost the focus."),
      variant: prop(17, choice("FieldVariant", "outlined", "filled", "plain"), "Its frame; `plain` has none.", {
        default: "outlined",
      }),
      icon: prop(18, "icon", "Shown before the text."),
      size: prop(19, "textSize", "The size of its text.", { default: "base" }),
      disabled,
      edits,
    },
  },
  { tag: 22, name: "Toggle", doc: "A switch.", children: "none", members: onOff },
  { tag: 23, name: "Checkbox", doc: "A box that is ticked or not.", children: "none", members: onOff },
];
