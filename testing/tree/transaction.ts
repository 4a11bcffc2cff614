import { patches as patchKinds } from "../../schema/protocol.ts";
import type { Limits } from "../options.ts";
import { quote } from "../quote.ts";
import { placeholder, widgetKind } from "./catalog.ts";
import type { TreeNode } from "./node.ts";
import { conforms, describeType, isRecord } from "./value-types.ts";

/** What a commit did. It may name nodes that the same commit went on to remove. */
export interface Changes {
  readonly created: TreeNode[];
  /** The names of the props that each `set` patch gave. */
  readonly set: [node: TreeNode, names: string[]][];
}

/** Applies the patches of one commit, and keeps what it needs to take them back. */
export class Transaction {
  readonly changes: Changes = { created: [], set: [] };
  readonly warnings = new Set<string>();
  lastId: number;
  readonly #nodes: Map<number, TreeNode>;
  readonly #limits: Limits;
  readonly #before = new Map<TreeNode, Pick<TreeNode, "props" | "children">>();
  readonly #removed: TreeNode[] = [];

  constructor(nodes: Map<number, TreeNode>, lastId: number, limits: Limits) {
    this.#nodes = nodes;
    this.lastId = lastId;
    this.#limits = limits;
  }

  run(patches: readonly unknown[]): void {
    for (const patch of patches) this.#apply(patch);
    const { liveNodes } = this.#limits;
    if (this.#nodes.size - 1 > liveNodes) throw new Error(`the tree would pass the liveNodes limit of ${liveNodes}`);
  }

  undo(): void {
    for (const [node, fields] of this.#before) Object.assign(node, fields);
    for (const node of this.#removed) this.#nodes.set(node.id, node);
    for (const node of this.changes.created) this.#nodes.delete(node.id);
  }

  #apply(patch: unknown): void {
    if (!Array.isArray(patch)) throw new Error(`${quote(patch)} is not a patch`);
    const [kind, id, first, second] = patch as unknown[];
    if (kind === patchKinds.insert) {
      const parent = this.#edit(this.#existing(id));
      parent.children.splice(this.#place(parent, first), 0, this.#create(parent, second));
    } else if (kind === patchKinds.set) {
      const node = this.#existing(id);
      if (!this.#before.has(node)) this.#edit(node);
      this.changes.set.push([node, this.#assign(node, first)]);
    } else if (kind === patchKinds.move) {
      const node = this.#existing(id);
      const parent = this.#detach(node);
      parent.children.splice(this.#place(parent, first), 0, node);
    } else if (kind === patchKinds.remove) {
      const node = this.#existing(id);
      this.#detach(node);
      this.#forget(node);
    } else if (kind === patchKinds.clear) {
      for (const child of this.#edit(this.#existing(id)).children.splice(0)) this.#forget(child);
    } else {
      throw new Error(`there is no patch of kind ${quote(kind)}`);
    }
  }

  #existing(id: unknown): TreeNode {
    const node = this.#nodes.get(id as number);
    if (!node) throw new Error(`there is no node ${quote(id)}`);
    return node;
  }

  #edit(node: TreeNode): TreeNode {
    if (!this.#before.has(node)) {
      this.#before.set(node, { props: node.props, children: node.children });
      node.children = node.children.slice();
    }
    return node;
  }

  #place(parent: TreeNode, before: unknown): number {
    if (before === 0) return parent.children.length;
    const index = parent.children.indexOf(this.#existing(before));
    if (index < 0) throw new Error(`node ${before} is not a sibling under node ${parent.id}`);
    return index;
  }

  #detach(node: TreeNode): TreeNode {
    if (!node.parent) throw new Error("the root cannot be moved or removed");
    const parent = this.#edit(node.parent);
    parent.children.splice(parent.children.indexOf(node), 1);
    return parent;
  }

  #forget(node: TreeNode): void {
    this.#nodes.delete(node.id);
    this.#removed.push(node);
    for (const child of node.children) this.#forget(child);
  }

  #create(parent: TreeNode, encoded: unknown): TreeNode {
    if (!Array.isArray(encoded) || !Number.isSafeInteger(encoded[0]) || !Number.isSafeInteger(encoded[1])) {
      throw new Error(`${quote(encoded)} is not a node`);
    }
    const [id, tag, props, ...children] = encoded as [number, number, ...unknown[]];
    if (id <= this.lastId) throw new Error(`the new id ${id} is not greater than ${this.lastId}`);
    const { treeDepth } = this.#limits;
    if (parent.depth >= treeDepth) throw new Error(`the tree would pass the treeDepth limit of ${treeDepth}`);
    const node: TreeNode = { id, kind: widgetKind(tag), parent, depth: parent.depth + 1, props: {}, children: [] };
    if (node.kind === placeholder)
      this.warnings.add(`This host has no widget with tag ${tag}, so it shows nothing there.`);
    this.lastId = id;
    this.#nodes.set(id, node);
    this.changes.created.push(node);
    this.#assign(node, props);
    node.children = children.map((child) => this.#create(node, child));
    return node;
  }

  #assign(node: TreeNode, given: unknown): string[] {
    if (!isRecord(given)) throw new Error(`${quote(given)} is not a props map`);
    const props = { ...node.props };
    const names: string[] = [];
    for (const [tag, value] of Object.entries(given)) {
      if (!/^\d+$/.test(tag)) throw new Error(`${quote(tag)} is not the tag of a prop`);
      const member = node.kind.byTag.get(Number(tag));
      if (!member) {
        if (node.kind !== placeholder)
          this.warnings.add(`This host has no prop with tag ${tag} on ${node.kind.name}, so it is skipped.`);
        continue;
      }
      names.push(member.name);
      const type = member.kind === "prop" ? member.type : "boolean";
      if (value !== null && conforms(value, type)) {
        props[member.name] = value;
        continue;
      }
      delete props[member.name];
      if (value !== null)
        this.warnings.add(
          `The prop ${member.name} of ${node.kind.name} is not of type ${describeType(type)}, so it counts as unset.`,
        );
    }
    node.props = props;
    return names;
  }
}
