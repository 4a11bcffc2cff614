import { decode } from "../../js-runtime/wire/index.ts";
import { outputs } from "../../schema/protocol.ts";
import type { AppError, EnvChange } from "../app.ts";
import type { Bundle } from "../bundles.ts";
import type { Host } from "../host.ts";
import type { Journal } from "../journal.ts";
import type { Settings } from "../options.ts";
import type { EventMember } from "../tree/catalog.ts";
import { emptyValue, type TreeNode } from "../tree/node.ts";
import { Tree } from "../tree/tree.ts";
import type { Appearance } from "../tree/visible.ts";
import { type Shell, sharedShell } from "./shell.ts";

interface Reply {
  readonly value: unknown;
  readonly failure: string | null;
  readonly turns: Uint8Array[];
  readonly logs: string[];
  readonly errors: AppError[];
  readonly exited: boolean;
}

let lastApp = 0;

/** An app in the Kotlin shell. The tree here only mirrors the shell's, so that targets resolve as on the fake host. */
export class ComposeHost implements Host {
  readonly tree: Tree;
  readonly #app = ++lastApp;
  readonly #shell: Shell;
  readonly #journal: Journal;
  readonly #messageBytes: number;
  readonly #unapplied: Uint8Array[] = [];
  #holding = false;

  static async start({ code, map }: Bundle, settings: Settings, journal: Journal): Promise<ComposeHost> {
    const host = new ComposeHost(await sharedShell(), settings, journal);
    const { env, limits, link } = settings;
    try {
      await host.#do("launch", {
        code: new TextEncoder().encode(code),
        map: new TextEncoder().encode(map),
        env,
        limits,
        link,
      });
      return host;
    } catch (error) {
      await host.close();
      throw error;
    }
  }

  private constructor(shell: Shell, { limits }: Settings, journal: Journal) {
    this.#shell = shell;
    this.#journal = journal;
    this.#messageBytes = limits.messageBytes;
    // The shell's own tree gives the warnings.
    this.tree = new Tree(limits, () => undefined);
  }

  async appearance(): Promise<Appearance> {
    const values = new Map((await this.#ask("values")) as [number, unknown][]);
    return { valueOf: (control) => values.get(control.id) ?? emptyValue(control) };
  }

  async texts(): Promise<string[]> {
    return (await this.#ask("texts")) as string[];
  }

  tap(node: TreeNode): Promise<void> {
    return this.#do("tap", { node: node.id });
  }

  tapAction(_screen: TreeNode, action: string): Promise<void> {
    return this.#do("tapAction", { action });
  }

  choose(stack: TreeNode): Promise<void> {
    return this.#do("choose", { node: stack.id });
  }

  type(field: TreeNode, text: string): Promise<void> {
    return this.#do("type", { node: field.id, text });
  }

  clear(field: TreeNode): Promise<void> {
    return this.#do("clear", { node: field.id });
  }

  fire(node: TreeNode, event: EventMember, payload: unknown): Promise<void> {
    return this.#do(event.edits ? "edit" : "fire", { node: node.id, tag: event.tag, payload });
  }

  scrollTo(node: TreeNode, index: number): Promise<void> {
    return this.#do("scrollTo", { node: node.id, index });
  }

  back(): Promise<void> {
    return this.#do("back");
  }

  openLink(url: string): Promise<void> {
    return this.#do("openLink", { url });
  }

  setEnv(change: EnvChange): Promise<void> {
    return this.#do("setEnv", { change });
  }

  send(address: object, event: string, payload: unknown): Promise<void> {
    return this.#do("send", { address, event, payload });
  }

  async hold(): Promise<void> {
    await this.#do("hold");
    this.#holding = true;
  }

  release(): Promise<void> {
    this.#holding = false;
    return this.#do("release");
  }

  advance(ms: number): Promise<void> {
    return this.#do("advance", { ms });
  }

  async screenshot(): Promise<Uint8Array> {
    return (await this.#ask("screenshot")) as Uint8Array;
  }

  async close(): Promise<void> {
    // If the JVM has died, the app has ended with it.
    const reply = await this.#shell.request({ app: this.#app, verb: "close" }).catch(() => undefined);
    if (reply) this.#take(reply as Reply);
  }

  async #do(verb: string, fields: object = {}): Promise<void> {
    await this.#ask(verb, fields);
  }

  async #ask(verb: string, fields: object = {}): Promise<unknown> {
    return this.#take((await this.#shell.request({ app: this.#app, verb, ...fields })) as Reply);
  }

  #take({ value, failure, turns, logs, errors, exited }: Reply): unknown {
    const journal = this.#journal;
    for (const log of logs) journal.logs.push(log);
    for (const error of errors) journal.errors.push(error);
    for (const turn of turns) {
      journal.turns.push(turn);
      this.#unapplied.push(turn);
    }
    journal.exited ||= exited;
    if (!this.#holding) for (const turn of this.#unapplied.splice(0)) this.#mirror(turn);
    if (failure !== null) throw new Error(failure);
    return value;
  }

  #mirror(turn: Uint8Array): void {
    if (turn.length > this.#messageBytes) return;
    try {
      const messages = decode(turn, { integerKeys: true }) as unknown[][];
      for (const [kind, number, ...patches] of messages) if (kind === outputs.commit) this.tree.apply(number, patches);
    } catch {
      // The shell follows the same rules, so it has refused this output too, and has reported why.
    }
  }
}
