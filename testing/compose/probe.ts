// For Dunlin's own specs, on the compose host. The package does not export this file.

import type { App } from "../app.ts";
import { Driver } from "../driver/driver.ts";
import type { TreeNode } from "../tree/node.ts";
import type { ComposeHost } from "./compose-host.ts";

/** A node of the semantics tree, as a screen reader gets it. An action says its label. */
export interface Semantics {
  readonly says: Readonly<Record<string, string>>;
  readonly children: readonly Semantics[];
}

export interface Observation {
  /** A checksum. */
  readonly pixels: number;
  /** One tree for the screen, then one for each dialog or popup. */
  readonly semantics: readonly Semantics[];
  /** What the field with the focus asks of the keyboard. */
  readonly keyboard: string | null;
  readonly lightStatusBar: boolean;
  /** Whether the platform has been told to leave Back to the app. */
  readonly consumesBack: boolean;
  /** How many frames of half a second the last action took to come to rest. */
  readonly frames: number;
}

/** Where it lands, as fractions of the target's width and height, and how far it goes, in dp. */
export type Finger = readonly [x: number, y: number, dx: number, dy: number];

export interface Touch {
  /** One in the middle that does not move, unless set. */
  readonly fingers?: readonly Finger[];
  /** How long they rest before they move. */
  readonly holdMs?: number;
  readonly times?: number;
  /** False leaves them on the glass, and the screen as it then is. */
  readonly lift?: boolean;
}

const hostOf = (app: App): ComposeHost => Driver.partsOf(app).host as ComposeHost;

function nodeWithId(app: App, id: string): number {
  const search = (node: TreeNode): TreeNode[] => (node.props.id === id ? [node] : node.children.flatMap(search));
  const node = search(hostOf(app).tree.root).at(-1);
  if (!node) throw new Error(`No node has the id "${id}".`);
  return node.id;
}

export function observe(app: App): Promise<Observation> {
  return hostOf(app).probe("observe") as Promise<Observation>;
}

/** In dp, from the window's top left corner. */
export function boundsOf(app: App, id: string): Promise<Record<"x" | "y" | "width" | "height", number>> {
  return hostOf(app).probe("bounds", { node: nodeWithId(app, id) }) as ReturnType<typeof boundsOf>;
}

/** Touches the node with an id, the topmost thing that says a text, or with null the window. */
export async function touch(app: App, target: { id: string } | string | null, how: Touch = {}): Promise<void> {
  const { fingers = [[0.5, 0.5, 0, 0]], holdMs = 0, times = 1, lift = true } = how;
  const on = typeof target === "object" && target !== null ? nodeWithId(app, target.id) : target;
  await hostOf(app).probe("touch", { on, fingers, holdMs, times, lift });
}

/** Takes away any finger that was left on the glass, as when the system cancels a gesture. */
export async function letGo(app: App): Promise<void> {
  await hostOf(app).probe("letGo");
}

/** Rests a finger on a node until whatever a long press brings out has appeared. */
export async function hold(app: App, id: string): Promise<void> {
  await touch(app, { id }, { holdMs: 600, lift: false });
  await touch(app, null, { fingers: [], holdMs: 100, times: 4, lift: false });
}
