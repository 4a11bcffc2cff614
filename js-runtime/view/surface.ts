import type { Lifetime } from "../events/lifetime.ts";
import { sideTable } from "../host/side-table.ts";
import { needsRun, stop } from "../reactive/graph.ts";
import { Lane } from "../reactive/lane.ts";
import { checkSize, position, rewind } from "../wire/writer.ts";
import { type Child, Fragment, jsx } from "./element.ts";
import { type ComponentFiber, type Fiber, listening, topOf } from "./fiber.ts";
import { forgetNodes, liveNodes, nextCommit, writeClear } from "./patches.ts";
import { componentFiber, rerender, staleFibers, unmount } from "./reconcile.ts";
import { keepShapes } from "./shapes.ts";

/** What `onFailure` gets when the engine stopped a render. The host has reported that already. */
export const CUT_SHORT: unique symbol = Symbol();

/** How many of a surface's latest commits it can still tell apart. */
const HISTORY = 256;

const surfaces = sideTable<Fiber, Surface>();
/** Puts things right if the render in progress never finishes. */
let failRender: ((error: unknown) => void) | undefined;

/** The rendered content of one screen. A failure costs all of that content, and nothing outside it. */
export class Surface {
  readonly #nodeId: number;
  readonly #depth: number;
  #top: ComponentFiber | undefined;
  #onFailure: (error: unknown) => void = () => {};
  #nodes = 0;
  #renders = 0;
  /** The numbers of the latest commits that changed it. */
  readonly #commits: number[] = [];

  constructor(nodeId: number, depth: number) {
    this.#nodeId = nodeId;
    this.#depth = depth;
  }

  get top(): Fiber | undefined {
    return this.#top;
  }

  /** Replaces the content with what `render` gives. If that ever throws, the content goes and `onFailure` is told. */
  show(owner: Lifetime, render: () => Child, onFailure: (error: unknown) => void): void {
    if (this.#nodes > 0) writeClear(this.#nodeId);
    this.end();
    const element = jsx(Fragment, {});
    const top = componentFiber(element, null, 0, this.#nodeId);
    keepShapes(jsx, element);
    keepShapes(componentFiber, top);
    top.instance = { render, owner, update: () => false };
    surfaces.set(top, this);
    this.#top = top;
    this.#onFailure = onFailure;
    staleFibers.push(top);
  }

  /** Ends the content, without a patch. */
  end(): void {
    const top = this.#top;
    if (top === undefined) return;
    forgetNodes(this.#nodes);
    this.#top = undefined;
    this.#nodes = 0;
    stop(top);
    unmount(top.children);
    top.instance?.owner?.endChildren();
  }

  /** Which render was on show once the host had applied this commit; without one, the newest. */
  renderId(commit = Number.POSITIVE_INFINITY): number {
    const later = this.#commits.length - 1 - this.#commits.findLastIndex((number) => number <= commit);
    return Math.max(1, this.#renders - later);
  }

  render(fiber: ComponentFiber): void {
    const mark = position();
    const nodesBefore = liveNodes;
    failRender = (error) => {
      failRender = undefined;
      rewind(mark);
      forgetNodes(liveNodes - nodesBefore);
      this.#fail(error);
    };
    try {
      if (needsRun(fiber)) rerender(fiber, this.#depthOf(fiber));
      checkSize(0);
    } catch (error) {
      failRender(error);
      return;
    }
    failRender = undefined;
    this.#nodes += liveNodes - nodesBefore;
    if (position() > mark && this.#commits.at(-1) !== nextCommit()) {
      this.#renders++;
      if (this.#commits.push(nextCommit()) > HISTORY) this.#commits.shift();
    }
  }

  #depthOf(fiber: Fiber): number {
    let depth = this.#depth;
    for (let at = fiber; at.parent !== null; at = at.parent) if (at.id !== 0) depth++;
    return depth;
  }

  /** Some fibers may be half mounted and so out of reach from the top. They are found through their parents. */
  #fail(error: unknown): void {
    for (const [id, fiber] of listening) if (topOf(fiber) === this.#top) listening.delete(id);
    writeClear(this.#nodeId);
    this.end();
    this.#onFailure(error);
  }
}

/** The surface of a fiber, unless the content that it belonged to has ended. */
export function surfaceOf(fiber: Fiber): Surface | undefined {
  const top = topOf(fiber);
  const surface = surfaces.get(top);
  return surface?.top === top ? surface : undefined;
}

/** Ancestors go first, since rendering one may update or remove the rest. */
export const renders: Lane<ComponentFiber> = new Lane(
  staleFibers,
  (fiber) => {
    if (fiber.flags === 0) return;
    const surface = surfaceOf(fiber);
    if (surface === undefined) stop(fiber);
    else surface.render(fiber);
  },
  (a, b) => a.serial - b.serial,
);

export function recoverRender(): void {
  failRender?.(CUT_SHORT);
}
