import type { Event, Members, Prop, Widget } from "../model.ts";
import { commonMembers, gestureMembers, widgets } from "../widgets/index.ts";
import {
  assign,
  block,
  call,
  documented,
  identifier,
  type KotlinFile,
  kotlinFile,
  pascal,
  quote,
  signature,
} from "./kotlin-text.ts";
import { codec, literal, nullableName, typeName } from "./kotlin-types.ts";

/** `Props` marks the tags that are set in two 64-bit words. */
const highestTag = 127;

export function widgetFiles(): KotlinFile[] {
  return [
    widgetEnum(),
    membersFile("Common", "The props that are on all widgets.", commonMembers),
    membersFile("Gesture", "The gestures of a widget that has them.", gestureMembers),
    ...widgets.map(({ name, doc, members }) => membersFile(name, doc, members)),
  ];
}

function widgetEnum(): KotlinFile {
  const head = signature("public enum class Widget", [
    "internal val tag: Int",
    "internal val specs: Map<Int, PropSpec>",
  ]);
  const entries = [
    ...widgets.map((widget) => documented(widget.doc, `${widget.name}(${widget.tag}, ${specsOf(widget)}),`)),
    documented("Stands in for a widget that this host does not know.", "Unknown(-1, emptyMap()),"),
  ];
  return kotlinFile("Widget", documented("What a node is.", block(head, entries)));
}

function specsOf(widget: Widget): string {
  const groups = [widget.name, ...(widget.gestures ? ["Gesture"] : []), ...(widget.internal ? [] : ["Common"])];
  return groups.map(specsName).join(" + ");
}

function specsName(group: string): string {
  return `${group.charAt(0).toLowerCase()}${group.slice(1)}Specs`;
}

function membersFile(group: string, doc: string, members: Members): KotlinFile {
  const all = Object.entries(members);
  // NativeView has a prop of that name.
  const store = "props" in members ? "all" : "props";
  const accessors = all.map(([name, member]) =>
    member.kind === "prop" ? getter(store, name, member) : listens(store, name, member),
  );
  const keys = all.flatMap(([name, member]) => (member.kind === "event" ? [eventKey(name, member, members)] : []));
  const head = signature(`@JvmInline\npublic value class ${group}Props`, [`private val ${store}: Props`]);
  const specs = all.map(([name, member]) => spec(name, member));
  return kotlinFile(
    `${group}Props`,
    documented(doc, all.length > 0 ? block(head, accessors) : head),
    ...(keys.length > 0 ? [block(`public object ${group}Events`, keys)] : []),
    assign(
      `internal val ${specsName(group)}: Map<Int, PropSpec>`,
      all.length > 0 ? call("mapOf", specs) : "mapOf()",
      0,
    ),
  );
}

function spec(name: string, member: Prop | Event): string {
  if (member.tag > highestTag) throw new Error(`The tag of ${name} is above ${highestTag}. Choose a lower one.`);
  return `${member.tag} to PropSpec(${quote(name)}, ${member.kind === "prop" ? codec(member.type) : "Scalars.boolean"})`;
}

function getter(store: string, name: string, { tag, type, doc, default: fallback }: Prop): string {
  const head = `public val ${identifier(name)}`;
  return documented(
    doc,
    fallback === undefined
      ? `${head}: ${nullableName(type)} get() = ${store}[${tag}]`
      : `${head}: ${typeName(type)} get() = ${store}[${tag}] ?: ${literal(type, fallback)}`,
  );
}

function listens(store: string, name: string, { tag }: Event): string {
  const declaration = `public val has${pascal(name)}: Boolean get() = ${store}.listens(Tag(${tag}))`;
  return documented(`Whether the app listens to \`${name}\`.`, declaration);
}

function eventKey(name: string, { tag, doc, payload, continuous, edits }: Event, members: Members): string {
  const [type, writer] = payload ? [typeName(payload), codec(payload)] : ["Unit", "Scalars.nothing"];
  if (edits === undefined) {
    const key = `EventKey(Tag(${tag}), ${writer}${continuous ? ", continuous = true" : ""})`;
    return documented(doc, assign(`public val ${name}: EventKey<${type}>`, key));
  }
  const [value, count] = [members[edits], members.edits];
  if (!value || !count) throw new Error(`${name} edits \`${edits}\`, so its widget needs that prop and \`edits\`.`);
  const key = `EditKey(Tag(${tag}), ${writer}, value = Tag(${value.tag}), edits = Tag(${count.tag}))`;
  return documented(doc, assign(`public val ${name}: EditKey<${type}>`, key));
}
