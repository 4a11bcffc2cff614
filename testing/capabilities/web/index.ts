import { randomBytes } from "node:crypto";
import type { FakeCapability } from "../capability.ts";
import { send } from "./http.ts";
import { intlHandlers } from "./intl.ts";
import { socketHandlers } from "./websocket.ts";

/** What the web globals need, from Node's own stack. */
export const web: FakeCapability = (device) => ({
  "random.bytes": ({ count }: { count: number }) => randomBytes(count),
  "clock.now": () => device.now(),
  "http.send": send,
  ...socketHandlers(),
  ...intlHandlers(),
});
