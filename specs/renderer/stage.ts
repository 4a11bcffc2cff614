import { fileURLToPath } from "node:url";
import { type App, type HostName, launch } from "dunlin/testing";

export type Props = Readonly<Record<string, unknown>>;

/** Drives `stage-app.tsx`. The widget under test has the id "it". */
export class Stage {
  readonly app: App;
  #scene = { key: 0, widget: "Column", copies: [] as Props[], listen: [] as readonly string[] };

  static async open(host: HostName): Promise<Stage> {
    const entry = fileURLToPath(new URL("stage-app.tsx", import.meta.url));
    const app = await launch(entry, { host, size: { width: 400, height: 640 } });
    await app.setEnv({ safeArea: { top: 24, bottom: 12, start: 0, end: 0 } });
    return new Stage(app);
  }

  private constructor(app: App) {
    this.app = app;
  }

  /** Mounts a new widget, after any `others` of its kind. */
  show(widget: string, props: Props, listen: readonly string[] = [], others: readonly Props[] = []): Promise<void> {
    this.app.logs.length = 0;
    return this.#send({ key: this.#scene.key + 1, widget, copies: [...others, { id: "it", ...props }], listen });
  }

  /** Changes the props of the one on show. */
  change(props: Props): Promise<void> {
    const { copies } = this.#scene;
    return this.#send({ ...this.#scene, copies: copies.with(-1, { ...copies.at(-1), ...props }) });
  }

  /** How often the widget on show has raised an event. */
  heard(event: string): number {
    return this.app.logs.filter((line) => line === event).length;
  }

  async #send(scene: { key: number; widget: string; copies: Props[]; listen: readonly string[] }): Promise<void> {
    this.#scene = scene;
    await this.app.send({ screen: "main", widget: "test", id: 0 }, "show", scene);
    const [error] = this.app.takeErrors();
    if (error) throw new Error(error.message);
  }
}
