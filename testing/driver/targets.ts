import { isDeepStrictEqual } from "node:util";
import type { Target } from "../app.ts";
import { quote } from "../quote.ts";
import type { TreeNode } from "../tree/node.ts";
import { conforms, isRecord } from "../tree/value-types.ts";
import { describeSpot, listSpots } from "./descriptions.ts";
import { finding, type Intent, isInert } from "./intents.ts";
import { instanceOf, type Spot } from "./spots.ts";

export interface Hit {
  readonly spot: Spot;
  readonly receiver: TreeNode;
  readonly disabled: boolean;
}

interface Locator {
  readonly id: unknown;
  readonly instance?: unknown;
}

/** Finds the one thing that a target means, or throws an error that says what is there instead. */
export function resolveTarget(target: Target, intent: Intent, spots: readonly Spot[]): Hit {
  const failure = (reason: string): Error => new Error(`Cannot ${intent.verb} ${quote(target)}: ${reason}`);
  const locator = locatorOf(target);
  if (!conforms(locator.id, "id")) throw failure("a target is an id, a visible text, or { id, instance }.");
  const ranks = matchesByRank(locator, spots);
  const reachable = ranks.map((matches) => matches.filter(({ behind }) => !behind));
  for (const matches of intent.untouched ? [...reachable, ...ranks] : reachable) {
    const [hit, ...rivals] = bestHits(matches, intent);
    if (!hit) continue;
    if (rivals.length === 0) return hit;
    const list = listSpots([hit, ...rivals].map(({ spot }) => spot));
    throw failure(
      `it matches ${rivals.length + 1} things. Give each its own id, or in a list use { id, instance }.\n${list}`,
    );
  }
  const covered = ranks.flat().find((spot) => spot.behind && intent.receiver(spot));
  if (covered) {
    throw failure(`it is ${describeSpot(covered)}, which is behind a ${covered.behind?.kind.name}. Close that first.`);
  }
  const [unfit] = ranks.flat();
  if (unfit) throw failure(`it is ${describeSpot(unfit)}, which ${intent.refusal}.`);
  const named = spots.filter(({ id, names }) => id !== undefined || names.some((rank) => rank?.length));
  const hint =
    locator.instance == null ? "" : " A row far from those in view does not exist until scrollTo reaches it.";
  throw failure(
    `nothing on screen matches.${hint} ${named.length > 0 ? `On screen:\n${listSpots(named)}` : "The screen is empty."}`,
  );
}

function locatorOf(target: unknown): Locator {
  const isLocator =
    isRecord(target) && "id" in target && Object.keys(target).every((key) => key === "id" || key === "instance");
  return isLocator ? { id: target.id, instance: target.instance } : { id: target };
}

/** The matches by id, by visible text, by label, and by the name of an entry. */
function matchesByRank({ id, instance }: Locator, all: readonly Spot[]): Spot[][] {
  const spots = instance === undefined ? all : all.filter((spot) => sameValue(instanceOf(spot), instance));
  const isRowOfList = ({ node }: Spot): boolean =>
    instance !== undefined && node.kind.name === "list_row" && sameValue(node.parent?.props.id, id);
  const byId = spots.filter((spot) => sameValue(spot.id, id) || isRowOfList(spot));
  if (typeof id !== "string") return [byId];
  return [byId, ...[0, 1, 2].map((rank) => spots.filter(({ names }) => names[rank]?.includes(id)))];
}

function bestHits(matches: readonly Spot[], intent: Intent): Hit[] {
  const byReceiver = new Map<object, Hit>();
  for (const spot of matches) {
    const receiver = intent.receiver(spot);
    if (!receiver || byReceiver.has(spot.action ?? spot.inner ?? receiver)) continue;
    byReceiver.set(spot.action ?? spot.inner ?? receiver, {
      spot,
      receiver,
      disabled: intent !== finding && isInert(spot, receiver),
    });
  }
  const enabled = prefer([...byReceiver.values()], ({ disabled }) => !disabled);
  const content = prefer(enabled, ({ spot }) => spot.part === "content");
  // A screen's title is often its tab's too, and no id could tell those apart.
  return prefer(content, ({ spot }) => spot.part !== "entry");
}

function prefer(hits: Hit[], test: (hit: Hit) => boolean): Hit[] {
  return hits.some(test) ? hits.filter(test) : hits;
}

function sameValue(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && isDeepStrictEqual(a, b));
}
