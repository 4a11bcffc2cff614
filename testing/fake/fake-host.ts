import { commands, inputs, outputs, protocolVersion } from "../../schema/protocol.ts";
import type { EnvChange } from "../app.ts";
import type { Bundle } from "../bundles.ts";
import type { Engine } from "../engines/engine.ts";
import type { Host } from "../host.ts";
import type { Journal } from "../journal.ts";
import type { Settings } from "../options.ts";
import type { EventMember } from "../tree/catalog.ts";
import { isField, isSwitch, type TreeNode } from "../tree/node.ts";
import type { Changes } from "../tree/transaction.ts";
import { Tree } from "../tree/tree.ts";
import { type Appearance, isShown, visibleTexts } from "../tree/visible.ts";
import { Controls } from "./controls.ts";
import { Focus } from "./focus.ts";
import { Outbox } from "./outbox.ts";
import { type Message, Session } from "./session.ts";
import { Viewports } from "./viewports.ts";

const turnsUntilIdle = 10_000;

/** Stands in for the shell and the renderer: all that lies below the engine. */
export class FakeHost implements Host {
  readonly tree: Tree;
  readonly #session: Session;
  readonly #outbox: Outbox;
  readonly #controls: Controls;
  readonly #focus: Focus;
  readonly #viewports: Viewports;
  /** Commits and commands that have not reached the screen. */
  readonly #arrived: Message[] = [];
  /** Commands whose node is not on show yet. */
  #waiting: Message[] = [];
  #holding = false;

  static async start(engine: Engine, bundle: Bundle, settings: Settings, journal: Journal): Promise<FakeHost> {
    const host = new FakeHost(new Session(engine, bundle, settings.limits, journal), settings, journal);
    try {
      await host.#input(inputs.hello, protocolVersion, settings.env, [], settings.limits, settings.link);
      return host;
    } catch (error) {
      await host.close();
      throw error;
    }
  }

  private constructor(session: Session, settings: Settings, journal: Journal) {
    this.#session = session;
    this.tree = new Tree(settings.limits, (warning) => journal.logs.push(warning));
    this.#outbox = new Outbox(this.tree);
    this.#controls = new Controls(this.#outbox);
    this.#focus = new Focus(this.tree, this.#outbox);
    this.#viewports = new Viewports(this.tree, this.#outbox, settings.env.window);
  }

  async appearance(): Promise<Appearance> {
    return this.#controls;
  }

  async texts(): Promise<string[]> {
    return visibleTexts(this.tree.root, this.#controls, (child) => this.#viewports.inView(child));
  }

  async tap(node: TreeNode, receiver: TreeNode): Promise<void> {
    this.#viewports.reveal(node);
    if (isField(receiver)) this.#focus.moveTo(receiver);
    else if (isSwitch(receiver)) this.#controls.edit(receiver, !this.#controls.valueOf(receiver));
    else this.#outbox.event(receiver, "onTap");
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

  async scrollTo(node: TreeNode, index: number): Promise<void> {
    this.#viewports.scrollTo(node, index);
    await this.#settle();
  }

  back(): Promise<void> {
    return this.#input(inputs.back);
  }

  openLink(url: string): Promise<void> {
    return this.#input(inputs.link, url);
  }

  setEnv(change: EnvChange): Promise<void> {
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
    await this.#settle();
  }

  async advance(ms: number): Promise<void> {
    const session = this.#session;
    const end = session.now + ms;
    while (session.wake !== null && session.wake <= end) {
      session.now = Math.max(session.now, session.wake);
      await this.#settle();
    }
    session.now = end;
  }

  async screenshot(): Promise<Uint8Array> {
    throw new Error('This host draws nothing, so it cannot take a screenshot. Launch with { host: "compose" }.');
  }

  close(): Promise<void> {
    return this.#session.close();
  }

  #input(...fields: unknown[]): Promise<void> {
    this.#outbox.input(...fields);
    return this.#settle();
  }

  /** Takes turns until the screen has nothing more to tell the app and no timer is due. */
  async #settle(): Promise<void> {
    const session = this.#session;
    for (let turns = 0; !this.#outbox.isEmpty || (session.wake !== null && session.wake <= session.now); turns++) {
      if (turns === turnsUntilIdle) {
        throw new Error(
          `The app is still busy after ${turnsUntilIdle} turns. Look for a timer with no delay that keeps setting itself.`,
        );
      }
      this.#arrived.push(...(await session.turn(this.#outbox.take())));
      if (!this.#holding) this.#show();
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
    this.#focus.committed(changes);
    this.#viewports.committed(changes);
  }

  /** Gives false if the command must wait for its node to be shown. */
  #obey([, command, id, argument]: Message): boolean {
    const node = this.tree.node(id);
    if (!node) return true;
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
