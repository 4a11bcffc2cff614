const folder = "shared-kmp/core/src/commonMain/kotlin/dev/dunlin/generated";
const lineWidth = 120;

/** What generated code may name from other packages. A file imports those that it uses. */
const importable = [
  ...["Animation", "ColorValue", "EditKey", "EventKey", "Insets", "Length", "Measure"].map(inProps),
  ...["AssetTypes", "FontValue", "ImageSource"].map(inProps),
  ...["PropSpec", "PropTypes", "Props", "Radius", "Space", "TextSize", "Theme"].map(inProps),
  ...["ChoiceType", "Fields", "ListType", "Named", "Scalars", "Tag", "WireType"].map(
    (name) => `dev.dunlin.wire.${name}`,
  ),
  "dev.dunlin.device.Capability",
  "kotlinx.coroutines.flow.Flow",
]
  .sort()
  // ktlint wants the standard library last.
  .concat("kotlin.jvm.JvmInline");

function inProps(name: string): string {
  return `dev.dunlin.props.${name}`;
}

/** A file's path from the repository's root, and its content. */
export type KotlinFile = readonly [path: string, content: string];

export function kotlinFile(name: string, ...declarations: string[]): KotlinFile {
  const body = declarations.join("\n\n");
  const code = body.replace(/\/\*\*[\s\S]*?\*\/|"(?:\\.|[^"\\])*"|^ +\w+\(.*\),$(?=[\s\S]*^ {4};)/gm, "");
  const imports = importable
    .filter((path) => new RegExp(`(?<![\\w.])${path.split(".").at(-1)}\\b`).test(code))
    .flatMap((path) =>
      path.endsWith(".Flow") && code.includes(".map {") ? [path, "kotlinx.coroutines.flow.map"] : path,
    )
    .map((path) => `import ${path}`);
  const header = "// Generated from schema/. Do not edit.\npackage dev.dunlin.generated";
  return [`${folder}/${name}.kt`, `${[header, imports.join("\n"), body].filter(Boolean).join("\n\n")}\n`];
}

/** A name as a class or an enum entry spells it. Kotlin's cannot start with a digit, so `2xl` is `Xl2`. */
export function pascal(name: string): string {
  return name
    .replace(/^(\d+)(.*)/, "$2$1")
    .replace(/(?:^|[^A-Za-z0-9]+)(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function constant(name: string): string {
  return name.replace(/(?<=.)[A-Z]/g, "_$&").toUpperCase();
}

const keywords = new Set(
  "as break class continue do else false for fun if in interface is null object package return super this throw true try typealias typeof val var when while".split(
    " ",
  ),
);

export function identifier(name: string): string {
  return keywords.has(name) ? `\`${name}\`` : name;
}

export function quote(text: string): string {
  return JSON.stringify(text).replaceAll("$", "\\$");
}

export function double(value: number): string {
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

export function indent(text: string, levels = 1): string {
  return text.replace(/^(?=.)/gm, "    ".repeat(levels));
}

/** Puts a doc comment over a declaration, wrapped to fit one level of indentation. */
export function documented(doc: string, declaration: string): string {
  // Kotlin's comments nest, so an opening mark does as much harm as a closing one.
  const text = doc.replaceAll("/*", "/&#42;").replaceAll("*/", "&#42;/");
  const room = lineWidth - "    /**  */".length;
  if (text.length <= room) return `/** ${text} */\n${declaration}`;
  const lines = text.match(new RegExp(`\\S.{0,${room}}(?= |$)|\\S+`, "g")) ?? [];
  return `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\n${declaration}`;
}

/** `head(…)` with an item on each line. */
export function call(head: string, items: readonly string[]): string {
  return `${head}(\n${items.map((item) => `${indent(item)},\n`).join("")})`;
}

/** A class's head as ktlint wants it: on one line, unless its parameters have comments. */
export function signature(head: string, parameters: readonly string[]): string {
  return parameters.some((each) => each.includes("\n")) ? call(head, parameters) : `${head}(${parameters.join(", ")})`;
}

export function block(head: string, members: readonly string[], separator = "\n\n"): string {
  return `${head} {\n${indent(members.join(separator))}\n}`;
}

/** `head = value`, on one line if that fits at the given level of indentation. */
export function assign(head: string, value: string, level = 1): string {
  const line = `${head} = ${value}`;
  return line.includes("\n") || line.length + 4 * level > lineWidth ? `${head} =\n${indent(value)}` : line;
}
