import { type Fiber, firstNode, NO_CHILDREN } from "./fiber.ts";
import { END } from "./patches.ts";

const LONG_GAP = 8;

// The last long run of siblings found to have no nodes: those of `gapSiblings` after `gapStart` and before `gapEnd`.
// Without it, thousands of empty siblings that fill in turn would each search through all the rest.
let gapSiblings: Fiber["children"] = NO_CHILDREN;
let gapStart = 0;
let gapEnd = 0;

/** Must be called once `siblings` has gained fibers. With no argument it lets go of whichever it holds. */
export function forgetGap(siblings: Fiber["children"] = gapSiblings): void {
  if (siblings === gapSiblings) gapSiblings = NO_CHILDREN;
}

/** The node before which a new node for the child of `parent` at `index` belongs, or `END`. */
export function nodeAfter(parent: Fiber, index: number): number {
  const siblings = parent.children;
  const inGap = siblings === gapSiblings && index >= gapStart && index < gapEnd;
  let next = inGap ? gapEnd : index + 1;
  let id = END;
  for (; next < siblings.length; next++) {
    id = firstNode(siblings[next] ?? null);
    if (id !== END) break;
  }
  if (inGap || next - index > LONG_GAP) {
    gapSiblings = siblings;
    gapStart = index;
    gapEnd = next;
  }
  return id !== END || parent.id !== 0 ? id : nodeAfter(parent.parent as Fiber, parent.index);
}
