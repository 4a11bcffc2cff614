import type { SwipeDirection } from "../app.ts";
import { closestDrawn } from "../tree/layers.ts";
import { itemCount, listens, type TreeNode } from "../tree/node.ts";
import type { Outbox } from "./outbox.ts";
import type { Viewports } from "./viewports.ts";

/** Gives a swipe that starts on `start` to the nearest widget that has a use for one in its direction. */
export function swipe(
  start: TreeNode,
  direction: SwipeDirection,
  { outbox, viewports, rtl }: { outbox: Outbox; viewports: Viewports; rtl: boolean },
): void {
  const sideways = direction === "left" || direction === "right";
  const takes = (node: TreeNode): boolean =>
    listens(node, "onSwipe") ||
    (node.kind.name === "carousel" && sideways) ||
    (node.kind.name === "refresh_control" && direction === "down");
  const receiver = closestDrawn(start, takes);
  if (!receiver) return;
  if (receiver.kind.name === "carousel") {
    const page = viewports.firstInView(receiver) + ((direction === "left") === rtl ? -1 : 1);
    if (page >= 0 && page < itemCount(receiver)) viewports.scrollTo(receiver, page);
  } else if (receiver.kind.name === "refresh_control" && direction === "down") {
    const scroller = scrollerIn(receiver);
    if (scroller && viewports.firstInView(scroller) === 0 && !receiver.props.refreshing) {
      outbox.event(receiver, "onRefresh");
    }
  } else {
    outbox.event(receiver, "onSwipe", { direction });
  }
}

function scrollerIn(node: TreeNode): TreeNode | undefined {
  const scrolls = (node.kind.name === "list" || node.kind.name === "scroll") && !node.props.horizontal;
  return scrolls ? node : node.children.map(scrollerIn).find(Boolean);
}
