// How a snapshot finds the components and widgets of a screen again: by name and by the keys and components around
// them, then by order. Positions play no part, so that editing the source around something does not lose it.

import { type Element, jsx, type Props } from "./element.ts";
import type { Fiber, Instance } from "./fiber.ts";
import { type Surface, surfaceOf } from "./surface.ts";

/** What only the host knows about a node. */
export interface Place {
  readonly index?: number;
  readonly offset?: number;
  readonly value?: unknown;
}

export interface SavedPart {
  readonly states?: Record<string, Record<string, unknown>> | undefined;
  readonly place?: Place | undefined;
  readonly focused?: true | undefined;
}

/** By identity, each list in the order of the page. */
export type SavedParts = Record<string, SavedPart[]>;

interface Named {
  readonly addressName?: string;
  readonly componentName?: string;
  readonly create?: unknown;
  readonly tags?: Readonly<Record<string, unknown>>;
}

/** It holds a surface's parts only during the turn that restores them. */
export const restoring: Map<Surface, SavedParts> = /* @__PURE__ */ new Map();

export function isPart(fiber: Fiber): boolean {
  const { create, tags } = fiber.element.type as Named;
  return (create ?? tags?.edits ?? tags?.onScroll ?? tags?.count) !== undefined;
}

export function identityOf(fiber: Fiber): string {
  const steps: unknown[] = [(fiber.element.type as Named).addressName ?? null];
  for (let at: Fiber | null = fiber; at !== null; at = at.parent) {
    steps.push((at.element.type as Named).componentName, at.element.key);
  }
  return JSON.stringify(steps.filter((step) => step !== undefined));
}

/** What was saved for a part. Each part must ask once, in the order of the page. */
export function claimPart(fiber: Fiber): SavedPart | undefined {
  if (restoring.size === 0) return undefined;
  return restoring.get(surfaceOf(fiber) as Surface)?.[identityOf(fiber)]?.shift();
}

/**
 * A widget that the runtime keeps state for. Each is a part, and those with no id or key share one identity, so one
 * that did not claim its part would leave it to the next.
 * @param create gets the index that the widget's node was at if it is being restored, and otherwise 0
 */
export function statefulWidget(
  rulesName: string,
  create: (fiber: Fiber, index: number) => Instance,
): (props: object) => Element {
  const type = (props: object): Element => jsx(type, props as Props);
  // A damaged snapshot may hold anything there.
  const indexIn = (index: unknown): number => (Number.isSafeInteger(index) ? Math.max(index as number, 0) : 0);
  const claim = (fiber: Fiber): Instance => create(fiber, indexIn(claimPart(fiber)?.place?.index));
  return Object.assign(type, { rulesName, create: claim });
}
