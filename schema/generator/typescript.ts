import { icons } from "../icons.ts";
import { limits } from "../limits.ts";
import type { Members, ValueType, Widget } from "../model.ts";
import { commands, inputs, outcomes, outputs, patches, protocolVersion } from "../protocol.ts";
import { colorTokens, radiusTokens, spaceTokens, textTokens } from "../tokens.ts";
import { addressName, commonMembers, gestureMembers, widgets } from "../widgets/index.ts";
import { envTypes, methodConstants, propTypes, publicMembers, publicWidgets, tokenTypes } from "./typescript-types.ts";

const constantName = (name: string): string => name.replace(/(?<=.)[A-Z]/g, "_$&").toUpperCase();

function constants(prefix: string, tags: Readonly<Record<string, number>>): string {
  return Object.entries(tags)
    .map(([name, tag]) => `export const ${prefix}_${constantName(name)} = ${tag};`)
    .join("\n");
}

function protocol(): string {
  const defaults = Object.entries(limits).map(([name, limit]) => `${name}: ${limit.value},`);
  return [
    `export const PROTOCOL_VERSION = ${protocolVersion};`,
    constants("INPUT", inputs),
    constants("OUTPUT", outputs),
    constants("PATCH", patches),
    constants("COMMAND", commands),
    constants("OUTCOME", outcomes),
    `export const defaultLimits = {\n${defaults.join("\n")}\n};`,
  ].join("\n\n");
}

const tagEntries = (members: Members): string[] => Object.entries(members).map(([name, { tag }]) => `${name}: ${tag}`);

/** The arguments of `widget()` or `internalWidget()`. They are free of side effects, so that unused ones are dropped. */
function widgetArguments(widget: Widget): string {
  const own = tagEntries(widget.members);
  if (typeof widget.children === "object") own.push(`children: ${widget.members[widget.children.text]?.tag}`);
  const groups = widget.internal ? [] : widget.gestures ? ["common", "gestures"] : ["common"];
  return [widget.tag, JSON.stringify(addressName(widget)), `{ ${own.join(", ")} }`, ...groups].join(", ");
}

function widgetExport(widget: Widget, name: string, props: string): string {
  return `/** ${widget.doc} */\nexport const ${name}: Widget<${props}> = /* @__PURE__ */ widget(${widgetArguments(widget)});`;
}

function widgetExports(): string {
  const plain = publicWidgets.filter((widget) => !widget.runtimeProps);
  return [
    [
      'import { type Widget, widget } from "../view/widget.ts";',
      `import type { ${plain.map((widget) => `${widget.name}Props`).join(", ")} } from "./props.ts";`,
      'import { common, gestures } from "./tags.ts";',
    ].join("\n"),
    ...plain.map((widget) => widgetExport(widget, widget.name, `${widget.name}Props`)),
  ].join("\n\n");
}

function nodeExports(): string {
  const hidden = widgets.filter((widget) => widget.internal || widget.runtimeProps);
  return [
    'import { type Widget, widget } from "../view/widget.ts";\nimport { common } from "./tags.ts";',
    ...hidden.map((widget) => widgetExport(widget, `${widget.name}Node`, "object")),
  ].join("\n\n");
}

function sharedTags(): string {
  return [
    `export const common = {\n${tagEntries(commonMembers).join(",\n")}\n};`,
    `export const gestures = {\n${tagEntries(gestureMembers).join(",\n")}\n};`,
  ].join("\n\n");
}

function rule(type: ValueType): unknown {
  if (typeof type === "string") return type;
  if (type.kind === "choice") return { oneOf: type.values };
  if (type.kind === "list") return { listOf: rule(type.of) };
  const fields = Object.entries(type.fields);
  const required = fields.filter(([, field]) => !field.optional).map(([name]) => name);
  return { fields: Object.fromEntries(fields.map(([name, field]) => [name, rule(field.type)])), required };
}

function memberRules(members: Members): Record<string, unknown> {
  const rules = publicMembers(members).map(([name, member]) => [
    name,
    member.kind === "event" ? "handler" : rule(member.type),
  ]);
  return Object.fromEntries(rules);
}

function widgetRules(widget: Widget): unknown {
  const runtimeProps = Object.keys(widget.runtimeProps ?? {}).map((name) => [name, "value"]);
  return {
    name: widget.name,
    children: typeof widget.children === "object" ? "text" : widget.children,
    gestures: widget.gestures === true,
    required: publicMembers(widget.members).flatMap(([name, m]) => (m.kind === "prop" && m.required ? [name] : [])),
    props: { ...memberRules(widget.members), ...Object.fromEntries(runtimeProps) },
  };
}

function rules(): string {
  const names = {
    color: colorTokens,
    space: Object.keys(spaceTokens),
    textSize: Object.keys(textTokens),
    radius: Object.keys(radiusTokens),
    icon: Object.keys(icons),
  };
  const byWidget = publicWidgets.map((widget) => `${addressName(widget)}: ${JSON.stringify(widgetRules(widget))},`);
  const actions = widgets.find((widget) => widget.name === "Screen")?.members as Members;
  return [
    'import type { Rule, WidgetRules } from "../view/rule.ts";',
    `export const tokenNames = ${JSON.stringify(names)};`,
    `export const commonRules: Record<string, Rule> = ${JSON.stringify(memberRules(commonMembers))};`,
    `export const gestureRules: Record<string, Rule> = ${JSON.stringify(memberRules(gestureMembers))};`,
    `export const screenRules: Record<string, Rule> = ${JSON.stringify(memberRules(actions))};`,
    `export const widgetRules: Record<string, WidgetRules> = {\n${byWidget.join("\n")}\n};`,
  ].join("\n\n");
}

/** The runtime's generated modules, by path, not yet formatted. */
export function typescriptFiles(): Record<string, string> {
  const modules = {
    protocol: protocol(),
    tokens: tokenTypes(),
    env: envTypes(),
    props: propTypes(),
    tags: sharedTags(),
    widgets: widgetExports(),
    nodes: nodeExports(),
    rules: rules(),
    methods: methodConstants(),
  };
  const header = "// Generated from schema/ by `npm run generate`. Do not edit.";
  return Object.fromEntries(
    Object.entries(modules).map(([name, code]) => [`js-runtime/generated/${name}.ts`, `${header}\n\n${code}\n`]),
  );
}
