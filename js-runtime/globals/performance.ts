import { query } from "../device/query.ts";
import { clockNow } from "../generated/methods.ts";

export const performance: Performance = { now: () => query(clockNow, null) };
