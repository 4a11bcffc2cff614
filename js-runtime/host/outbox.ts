import type { LogLevel } from "../generated/env.ts";
import { OUTPUT_ERROR, OUTPUT_LOG } from "../generated/protocol.ts";
import { encode } from "../wire/encode.ts";

/** Bounds what a loop that logs can pile up before its turn ends. */
const TEXT_PER_TURN = 1_000_000;
const COST_PER_LINE = 100;
const LONGEST_ERROR_TEXT = 20_000;

let outputs: Uint8Array[] = [];
let textLeft = TEXT_PER_TURN;

/** Queues an output for the end of this turn, as it is now. Throws a `WireError` if it cannot cross the bridge. */
export function send(output: unknown[]): void {
  outputs.push(encode(output, 1));
}

export function log(level: LogLevel, text: string): void {
  if (textLeft <= 0) return;
  send([OUTPUT_LOG, level, text.slice(0, textLeft)]);
  textLeft -= text.length + COST_PER_LINE;
  if (textLeft <= 0) send([OUTPUT_LOG, "warn", "The app logged too much at once, so the rest was dropped."]);
}

export function sendError(message: string, stack: string): void {
  send([OUTPUT_ERROR, message.slice(0, LONGEST_ERROR_TEXT), stack.slice(0, LONGEST_ERROR_TEXT)]);
}

export function takeOutputs(): Uint8Array[] {
  const taken = outputs;
  outputs = [];
  textLeft = TEXT_PER_TURN;
  return taken;
}
