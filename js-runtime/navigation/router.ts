import { DrawerNode, ScreenNode, StackNode, TabsNode } from "../generated/nodes.ts";
import { appendNode, forgetNodes, ROOT_ID, setProps, writeRemove } from "../view/patches.ts";
import { nameOfTag, type Widget } from "../view/widget.ts";
import type { Destination } from "./destinations.ts";
import { type Navigation, type Stack, stacksOf } from "./layout.ts";
import type { Registry } from "./registry.ts";
import { type Entrance, type ScreenDefinition, Visit } from "./visit.ts";

export interface History {
  readonly stack: Stack;
  readonly nodeId: number;
  /** From the root up. It is empty until the stack is first entered. */
  readonly visits: Visit[];
}

/** The child of the Root node, and the stacks in it. */
interface Mounted {
  readonly navigation: Navigation;
  readonly nodeId: number;
  readonly histories: readonly History[];
  active: History;
}

/** A visit to rebuild, with what was saved of it. */
export interface Opening<Saved> {
  readonly screen: ScreenDefinition;
  readonly params: unknown;
  readonly saved: Saved;
}

/** The stacks to rebuild, by name, each with at least its root. */
export interface Plan<Saved> {
  readonly active: string;
  readonly alone: boolean;
  readonly stacks: ReadonlyMap<string, readonly Opening<Saved>[]>;
}

/** A stack for a screen that is shown without tabs or drawer. */
const stackOfOne = (screen: ScreenDefinition): Stack => ({ kind: "stack", name: screen.name, root: screen as never });

const switcherNode = ({ kind }: Navigation): Widget<object> => (kind === "tabs" ? TabsNode : DrawerNode);

function mount(navigation: Navigation, active: Stack): Mounted {
  const switcherId =
    navigation.kind === "stack"
      ? ROOT_ID
      : appendNode(ROOT_ID, 1, switcherNode(navigation), { active: active.name, onSelect: true });
  const histories = stacksOf(navigation).map((stack): History => {
    const props = { name: stack.name, title: stack.title ?? stack.name, icon: stack.icon };
    return { stack, nodeId: appendNode(switcherId, switcherId === ROOT_ID ? 1 : 2, StackNode, props), visits: [] };
  });
  const history = histories.find(({ stack }) => stack === active) as History;
  return { navigation, nodeId: switcherId || history.nodeId, histories, active: history };
}

/** The stacks and their nodes. Each change updates both before it runs any app code, such as `onEnd`. */
export class Router {
  readonly registry: Registry;
  readonly #navigation: Navigation;
  #mounted: Mounted;
  #announced: Visit | undefined;

  /** `onRestore` is told of each visit that `plan` has it open. */
  constructor(
    navigation: Navigation,
    registry: Registry,
    firstParams: unknown,
    plan?: Plan<unknown>,
    onRestore?: (visit: Visit, below: Visit | undefined, saved: never) => void,
  ) {
    this.registry = registry;
    this.#navigation = navigation;
    const lone = plan?.alone ? plan.stacks.get(plan.active)?.[0] : undefined;
    const stacks = stacksOf(navigation);
    const active = lone
      ? stackOfOne(lone.screen)
      : (stacks.find(({ name }) => name === plan?.active) ?? (stacks[0] as Stack));
    this.#mounted = mount(lone ? active : navigation, active);
    for (const history of this.histories) {
      const openings = plan?.stacks.get(lone ? plan.active : history.stack.name) ?? [];
      for (const { screen, params, saved } of openings) {
        onRestore?.(this.#open(screen, params, "none", history), history.visits.at(-2), saved as never);
      }
    }
    if (this.#visits.length === 0) this.#open(registry.screen(active.root), firstParams, "none");
  }

  get histories(): readonly History[] {
    return this.#mounted.histories;
  }

  get activeStack(): Stack {
    return this.#mounted.active.stack;
  }

  /** Whether a screen is on show without the app's tabs or drawer. */
  get isAlone(): boolean {
    return this.#mounted.navigation !== this.#navigation;
  }

  get visible(): Visit {
    return this.#visits.at(-1) as Visit;
  }

  /** Every visit, those of the active stack last. */
  get all(): Visit[] {
    const { histories, active } = this.#mounted;
    return [...histories.filter((history) => history !== active), active].flatMap((history) => history.visits);
  }

  get #visits(): Visit[] {
    return this.#mounted.active.visits;
  }

  #open(screen: ScreenDefinition, params: unknown, enter: Entrance, history = this.#mounted.active): Visit {
    const { stack, nodeId: stackId, visits } = history;
    const isRoot = visits.length === 0 || enter === "fade";
    const title = isRoot && screen.is(stack.root) ? (stack.title ?? "") : "";
    const depth = this.#mounted.navigation.kind === "stack" ? 2 : 3;
    const visit = new Visit(screen, params, { stackId, depth, isRoot, title, enter });
    visits.push(visit);
    return visit;
  }

  /** Ends visits that have left their stack, from the top down. The top one gives `result`. */
  #close(visits: Visit[], result?: unknown): void {
    for (const visit of visits) writeRemove(visit.nodeId);
    for (const [index, visit] of visits.reverse().entries()) visit.end(index === 0 ? result : undefined);
  }

  push(screen: ScreenDefinition, params: unknown): Visit {
    return this.#open(screen, params, "push");
  }

  pop(result?: unknown): void {
    if (this.#visits.length > 1) this.#close(this.#visits.splice(-1), result);
  }

  popTo(screen: ScreenDefinition): void {
    const index = this.#visits.findLastIndex((visit) => visit !== this.visible && screen.is(visit.screen));
    if (index >= 0) this.#close(this.#visits.splice(index + 1));
  }

  popToRoot(): void {
    this.#close(this.#visits.splice(1));
  }

  resetTo(to: Destination, params: unknown, all: boolean): void {
    const screen = this.registry.screen(to);
    const home = this.registry.homeOf(to);
    if (all || (home !== undefined && this.isAlone)) {
      const alone = stackOfOne(screen);
      this.#remount(home === undefined ? alone : this.#navigation, home ?? alone, screen, params);
    } else {
      this.#open(screen, params, "fade");
      this.#close(this.#visits.splice(0, this.#visits.length - 1));
    }
  }

  #remount(navigation: Navigation, active: Stack, screen: ScreenDefinition, params: unknown): void {
    const old = this.#mounted;
    const leaving = this.all.reverse();
    writeRemove(old.nodeId);
    forgetNodes(old.histories.length + (old.navigation.kind === "stack" ? 0 : 1));
    this.#mounted = mount(navigation, active);
    this.#open(screen, params, "none");
    for (const visit of leaving) visit.end();
  }

  switchTab(stack: Stack): void {
    const mounted = this.#mounted;
    const history = mounted.histories.find((candidate) => candidate.stack === stack);
    if (history === undefined) {
      this.#remount(this.#navigation, stack, this.registry.screen(stack.root), undefined);
    } else if (history !== mounted.active) {
      setProps(mounted.nodeId, switcherNode(mounted.navigation), {}, { active: stack.name });
      mounted.active = history;
      if (history.visits.length === 0) this.#open(this.registry.screen(stack.root), undefined, "none");
    }
  }

  preventsBack(stack: Stack): boolean {
    const history = this.#mounted.histories.find((candidate) => candidate.stack === stack);
    return history?.visits.some((visit) => visit.bar.get("preventBack")) === true;
  }

  /** Handles system Back, and says whether anything was left to do with it. */
  back(): boolean {
    const first = this.#mounted.histories[0] as History;
    if (this.visible.bar.get("preventBack")) this.visible.announce("backAttempt");
    else if (this.#visits.length > 1) this.pop();
    else if (this.#mounted.active !== first) this.switchTab(first.stack);
    else return false;
    return true;
  }

  /** Handles an event from a switcher or a screen, and says whether the node was one. */
  receiveEvent(id: number, tag: number, commit: number, payload: unknown): boolean {
    const { navigation, nodeId, histories } = this.#mounted;
    if (id === nodeId) {
      const chosen = histories.find(({ stack }) => stack.name === payload);
      if (chosen === this.#mounted.active && navigation.kind === "tabs") this.#unwind();
      else if (chosen !== undefined) this.switchTab(chosen.stack);
      return true;
    }
    const visit = this.all.find((candidate) => candidate.nodeId === id);
    if (visit === undefined) return false;
    const event = nameOfTag(ScreenNode, tag);
    if (event === "onAction") visit.tapAction(payload, commit);
    else if (event === "onBack" && visit === this.visible && !visit.isRoot) this.back();
    else if (event === "onPopped") this.#dropPopped(visit);
    return true;
  }

  /** A tap on the active tab goes back to its root, but not past a screen that prevents Back. */
  #unwind(): void {
    const blocker = this.#visits.findLastIndex((visit) => visit.isRoot || visit.bar.get("preventBack"));
    if (blocker === this.#visits.length - 1 && !this.visible.isRoot) this.back();
    else this.#close(this.#visits.splice(blocker + 1));
  }

  #dropPopped(visit: Visit): void {
    const { visits } = this.#mounted.histories.find((history) => history.visits.includes(visit)) as History;
    if (!visit.isRoot) this.#close(visits.splice(visits.indexOf(visit), 1));
  }

  /** Runs `onHide` or `onShow` if the visible screen has changed, and says whether it did. */
  announceVisible(): boolean {
    const previous = this.#announced;
    this.#announced = this.visible;
    return (previous !== this.visible && previous?.setShown(false)) || this.visible.setShown(true);
  }
}
