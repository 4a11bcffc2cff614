import { commands, inputs, outputs, protocolVersion } from "../../schema/protocol.ts";
import type { EnvChange, SwipeDirection } from "../app.ts";
import type { Bundle } from "../bundles.ts";
import type { Engine, Query } from "../engines/engine.ts";
import type { Host, Start } from "../host.ts";
import type { Env, Limits } from "../options.ts";
import type { EventMember } from "../tree/catalog.ts";
import { isField, type TreeNode } from "../tree/node.ts";
import type { Part } from "../tree/parts.ts";
import type { Stop } from "../tree/stops.ts";
import type { Changes } from "../tree/transaction.ts";
import { Tree } from "../tree/tree.ts";
import { type Appearance, isShown, visibleTexts } from "../tree/visible.ts";
import { Calls } from "./calls.ts";
import { Controls } from "./controls.ts";
import { Focus } from "./focus.ts";
import { Images } from "./images.ts";
import { nativeViewWarnings } from "./native-views.ts";
import { Outbox } from "./outbox.ts";
import { Overlays } from "./overlays.ts";
import { placesIn } from "./places.ts";
import { type Message, Session } from "./session.ts";
import { swipe } from "./swipes.ts";
import { Touches } from "./touches.ts";
import { Viewports } from "./viewports.ts";

type StartEngine = (bundle: Bundle, limits: Limits, query: Query) => Promise<Engine>;

const turnsUntilIdle = 10_000;

/** Stands in for the shell and the renderer: all that lies below the engine. */
export class FakeHost implements Host {
  readonly tree: Tree;
  readonly #session: Session;
  readonly #outbox: Outbox;
  readonly #calls: Calls;
  readonly #limits: Limits;
  readonly #controls: Controls;
  readonly #overlays: Overlays;
  readonly #touches: Touches;
  readonly #focus: Focus;
  readonly #viewports: Viewports;
  readonly #images: Images;
  readonly #warnOfNativeViews: (changes: Changes) => void;
  /** Commits and commands that have not reached the screen. */
  readonly #arrived: Message[] = [];
  /** Commands whose node is not on show yet. */
  #waiting: Message[] = [];
  #holding = false;
  #env: Env;

  static async start(startEngine: StartEngine, start: Start): Promise<FakeHost> {
    const { env, limits, link, params } = start.settings;
    const engine = await startEngine(start.bundle, limits, (bytes) => host.#calls.query(bytes));
    const host: FakeHost = new FakeHost(engine, start);
    try {
      await host.#input(inputs.hello, protocolVersion, env, host.#calls.offered, limits, link, start.snapshot, params);
      return host;
    } catch (error) {
      await host.#close();
      throw error;
    }
  }

  private constructor(engine: Engine, start: Start) {
    const { settings, journal, script, dataDir } = start;
    this.#env = settings.env;
    this.#limits = settings.limits;
    this.#session = new Session(engine, start, (message) => this.#calls.take(message));
    this.tree = new Tree(settings.limits, (warning) => journal.logs.push(warning));
    this.#outbox = new Outbox(this.tree);
    const device = { dataDir, limits: settings.limits, env: () => this.#env, now: () => this.#session.now };
    this.#calls = new Calls(device, script, this.#outbox);
    this.#controls = new Controls(this.#outbox);
    this.#overlays = new Overlays(this.tree, this.#outbox);
    this.#touches = new Touches(this.#outbox, this.#controls, this.#overlays);
    this.#focus = new Focus(this.tree, this.#outbox, this.#overlays);
    this.#viewports = new Viewports(this.tree, this.#outbox, settings.env.window);
    this.#images = new Images(this.tree, this.#outbox, start);
    this.#warnOfNativeViews = nativeViewWarnings((warning) => journal.logs.push(warning));
  }

  async appearance(): Promise<Appearance> {
    return { valueOf: (control) => this.#controls.valueOf(control), overlays: this.#overlays.shown };
  }

  async texts(): Promise<string[]> {
    return visibleTexts(this.tree.root, await this.appearance(), (child) => this.#viewports.inView(child));
  }

  async tap(node: TreeNode, receiver: TreeNode): Promise<void> {
    this.#viewports.reveal(node);
    if (isField(receiver)) this.#focus.moveTo(receiver);
    else this.#touches.tap(receiver);
    this.#focus.followOverlays();
    await this.#settle();
  }

  async tapPart(node: TreeNode, part: Part): Promise<void> {
    this.#viewports.reveal(node);
    this.#touches.tapPart(node, part);
    await this.#settle();
  }

  async slide(slider: TreeNode, { value }: Stop): Promise<void> {
    this.#viewports.reveal(slider);
    if (this.#controls.valueOf(slider) !== value) this.#controls.edit(slider, value);
    await this.#settle();
  }

  async pick(picker: TreeNode, value: string): Promise<void> {
    this.#outbox.event(picker, "onSelect", value);
    await this.#settle();
  }

  async tapAction(screen: TreeNode, id: string): Promise<void> {
    this.#outbox.event(screen, "onAction", id);
    await this.#settle();
  }

  async choose(stack: TreeNode): Promise<void> {
    if (stack.parent) this.#outbox.event(stack.parent, "onSelect", stack.props.name);
    await this.#settle();
  }

  async type(target: TreeNode, text: string): Promise<void> {
    await this.tap(target, target);
    for (const key of text) {
      // Keys go wherever the focus is by now, as a keyboard's do.
      const { field } = this.#focus;
      if (!field) return;
      if (key === "\n" && !field.props.multiline) {
        this.#outbox.event(field, "onSubmit", this.#controls.valueOf(field));
        if (field.props.returnKey === "next") this.#focus.moveOn(field);
      } else {
        this.#controls.press(field, key);
      }
      await this.#settle();
    }
  }

  async clear(field: TreeNode): Promise<void> {
    await this.tap(field, field);
    if (this.#controls.valueOf(field) !== "") this.#controls.edit(field, "");
    await this.#settle();
  }

  async fire(node: TreeNode, event: EventMember, payload: unknown): Promise<void> {
    if (event.edits) this.#controls.edit(node, payload);
    else this.#outbox.event(node, event.name, payload);
    await this.#settle();
  }

  async swipe(node: TreeNode, direction: SwipeDirection): Promise<void> {
    this.#viewports.reveal(node);
    swipe(node, direction, {
      outbox: this.#outbox,
      viewports: this.#viewports,
      rtl: this.#env.textDirection === "rtl",
    });
    await this.#settle();
  }

  async scrollTo(node: TreeNode, index: number): Promise<void> {
    this.#viewports.scrollTo(node, index);
    await this.#settle();
  }

  back(): Promise<void> {
    const top = this.#overlays.shown.at(-1);
    if (!top) return this.#input(inputs.back);
    this.#overlays.dismiss(top);
    return this.#settle();
  }

  openLink(url: string): Promise<void> {
    return this.#input(inputs.link, url);
  }

  setEnv(change: EnvChange): Promise<void> {
    this.#env = { ...this.#env, ...change };
    this.#viewports.window = change.window ?? this.#viewports.window;
    this.#viewports.sendRanges();
    return this.#input(inputs.env, change);
  }

  send(address: object, event: string, payload: unknown): Promise<void> {
    return this.#input(inputs.envelope, address, event, payload);
  }

  async hold(): Promise<void> {
    this.#holding = true;
  }

  async release(): Promise<void> {
    this.#holding = false;
    this.#show();
    await this.#images.load();
    await this.#settle();
  }

  async advance(ms: number): Promise<void> {
    const session = this.#session;
    const end = session.now + ms;
    await this.#settle();
    while (session.wake !== null && session.wake <= end) {
      session.now = Math.max(session.now, session.wake);
      await this.#settle();
    }
    session.now = end;
  }

  scripted(method: string): Promise<void> {
    this.#calls.scripted(method);
    return this.#settle();
  }

  emit(method: string, item: unknown): Promise<void> {
    this.#calls.emit(method, item);
    return this.#settle();
  }

  lateResult(method: string, value: unknown): Promise<void> {
    return this.#input(inputs.lateResult, method, value);
  }

  async screenshot(): Promise<Uint8Array> {
    throw new Error('This host draws nothing, so it cannot take a screenshot. Launch with { host: "compose" }.');
  }

  async stop(snapshot: boolean): Promise<Uint8Array | null> {
    try {
      if (this.#env.appState !== "background") await this.setEnv({ appState: "background" });
      if (snapshot) await this.#input(inputs.snapshot, true, placesIn(this.tree.root, this.#controls, this.#viewports));
    } catch (error) {
      // An app that never rests, or whose engine has gone, can still be closed.
      if (snapshot) throw error;
    } finally {
      await this.#close();
    }
    return this.#session.snapshot;
  }

  #close(): Promise<void> {
    this.#calls.close();
    return this.#session.close();
  }

  #input(...fields: unknown[]): Promise<void> {
    this.#outbox.input(...fields);
    return this.#settle();
  }

  /** Takes turns until the screen has nothing more to tell the app, no timer is due and no real call is under way. */
  async #settle(): Promise<void> {
    const session = this.#session;
    const hasInput = (): boolean => !this.#outbox.isEmpty || (session.wake !== null && session.wake <= session.now);
    for (let turns = 0; ; turns++) {
      while (!hasInput() && this.#calls.isWorking) await this.#calls.progress();
      if (!hasInput()) return;
      if (turns === turnsUntilIdle) {
        throw new Error(
          `The app is still busy after ${turnsUntilIdle} turns. Look for a timer with no delay that keeps setting itself.`,
        );
      }
      this.#arrived.push(...(await session.turn(this.#outbox.take(this.#limits.messageBytes))));
      if (!this.#holding) this.#show();
      await this.#images.load();
    }
  }

  #show(): void {
    for (const message of this.#arrived.splice(0)) {
      if (message[0] === outputs.commit) this.#commit(message);
      else this.#waiting.push(message);
    }
    this.#waiting = this.#waiting.filter((command) => !this.#obey(command));
    this.#viewports.sendRanges();
  }

  #commit([, number, ...patches]: Message): void {
    let changes: Changes;
    try {
      changes = this.tree.apply(number, patches);
    } catch (refusal) {
      this.#session.report((refusal as Error).message);
      return;
    }
    this.#controls.committed(changes);
    this.#overlays.committed(changes);
    this.#focus.committed(changes);
    this.#viewports.committed(changes);
    this.#images.committed(changes);
    this.#warnOfNativeViews(changes);
  }

  /** Gives false if the command must wait for its node to be shown. */
  #obey([, command, id, argument]: Message): boolean {
    const node = this.tree.node(id);
    if (!node) return true;
    if (command === commands.restore) {
      this.#controls.restore(node, Object(argument).value ?? null);
      this.#viewports.restore(node, Object(argument));
      return true;
    }
    if (!isShown(node)) return false;
    if (command === commands.blur) this.#focus.moveTo(null);
    else if (command === commands.scrollTo) this.#viewports.scrollTo(node, Number(argument) || 0);
    else if (command === commands.focus) {
      this.#viewports.reveal(node);
      this.#focus.moveTo(node);
    }
    return true;
  }
}
