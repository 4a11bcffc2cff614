import { type Node, visitorKeys } from "oxc-parser";

/** A node and everything inside it, parents first. */
export function* descendants(node: Node): Generator<Node> {
  yield node;
  for (const key of visitorKeys[node.type] ?? []) {
    for (const child of [Reflect.get(node, key) as Node | (Node | null)[] | null].flat()) {
      if (child) yield* descendants(child);
    }
  }
}

/** The parts of a name such as `a.b.C`. Empty for anything else. */
export function nameParts(node: Node | null): string[] {
  if (node?.type === "Identifier") return [node.name];
  if (node?.type === "Literal") return [String(node.value)];
  if (node?.type === "TSQualifiedName") return [...nameParts(node.left), node.right.name];
  if (node?.type === "MemberExpression") return [...nameParts(node.object), ...nameParts(node.property)];
  return [];
}

/** The name of another declaration that this node itself uses, if it uses one. */
export function usedName(node: Node): string[] {
  switch (node.type) {
    case "TSTypeReference":
      return nameParts(node.typeName);
    case "TSTypeQuery":
      return nameParts(node.exprName);
    case "TSInterfaceHeritage":
    case "TSClassImplements":
      return nameParts(node.expression);
    case "ClassDeclaration":
      return nameParts(node.superClass);
    default:
      return "computed" in node && node.computed && "key" in node ? nameParts(node.key) : [];
  }
}

/** The names that a top-level statement declares. */
export function declaredNames(node: Node): string[] {
  if (node.type === "VariableDeclaration") return node.declarations.flatMap(({ id }) => nameParts(id));
  return "id" in node ? nameParts(node.id).slice(0, 1) : [];
}
