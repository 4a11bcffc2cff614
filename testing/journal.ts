import type { AppError, HostEvent } from "./app.ts";

/** All that an app has said. The driver owns it and the host writes to it, so it can outlive an engine. */
export class Journal {
  readonly logs: string[] = [];
  readonly errors: AppError[] = [];
  readonly hostEvents: HostEvent[] = [];
  /** Each turn's output, as the engine gave it. */
  readonly turns: Uint8Array[] = [];
  exited = false;
}
