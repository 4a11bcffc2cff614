import type { Event, Prop, Widget } from "../../schema/model.ts";
import { addressName, membersOf, widgets } from "../../schema/widgets/index.ts";

export type EventMember = Event & { readonly name: string };
export type Member = EventMember | (Prop & { readonly name: string });

/** A widget of the schema, indexed for a host. */
export interface WidgetKind {
  /** In snake case. */
  readonly name: string;
  readonly children: Widget["children"];
  readonly byTag: ReadonlyMap<number, Member>;
  readonly byName: ReadonlyMap<string, Member>;
  readonly events: ReadonlyMap<string, EventMember>;
  /** What makes it a control: the event by which the user changes one of its props, and that prop. */
  readonly edit: { readonly event: EventMember; readonly prop: string } | undefined;
}

function kindOf(name: string, children: Widget["children"], members: readonly Member[]): WidgetKind {
  const events = members.filter((member) => member.kind === "event");
  const editor = events.find((event) => event.edits);
  return {
    name,
    children,
    byTag: new Map(members.map((member) => [member.tag, member])),
    byName: new Map(members.map((member) => [member.name, member])),
    events: new Map(events.map((event) => [event.name, event])),
    edit: editor?.edits ? { event: editor, prop: editor.edits } : undefined,
  };
}

const kinds = new Map(
  widgets.map((widget) => {
    const members = Object.entries(membersOf(widget)).map(([name, member]) => ({ ...member, name }));
    return [widget.tag, kindOf(addressName(widget), widget.children, members)];
  }),
);

/** Stands in for a widget that this host does not know. */
export const placeholder: WidgetKind = kindOf("unknown", "nodes", []);

export function widgetKind(tag: number): WidgetKind {
  return kinds.get(tag) ?? placeholder;
}
