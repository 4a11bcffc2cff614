// The runtime's half of a turn, as docs/protocol.md describes it.

import type { AddressFields } from "../events/address.ts";
import type { Env } from "../generated/env.ts";
import * as protocol from "../generated/protocol.ts";
import { runTimer, startBatch, wakeRequest } from "../globals/timers.ts";
import { offered, pendingCalls } from "../host/capabilities.ts";
import { forgetReported, guard } from "../host/errors.ts";
import { hasOutputs, send, takeOutputs } from "../host/outbox.ts";
import { requests } from "../navigation/navigator.ts";
import { effects } from "../reactive/effect.ts";
import { updateEnv } from "../reactive/env.ts";
import { recoverGraph } from "../reactive/graph.ts";
import { countRound, resetRounds } from "../reactive/lane.ts";
import { forgetGap } from "../view/anchor.ts";
import { takeCommands } from "../view/commands.ts";
import { answerEdits, receiveEvent, setFocused } from "../view/input.ts";
import { writeCommit } from "../view/patches.ts";
import type { Place } from "../view/saved-parts.ts";
import { recoverRender, renders } from "../view/surface.ts";
import { BREAK, OPEN_ARRAY } from "../wire/cbor.ts";
import { decode } from "../wire/decode.ts";
import { writeValue } from "../wire/encode.ts";
import { limits } from "../wire/limits.ts";
import { FRAMING_BYTES, take, writeByte, writeRaw } from "../wire/writer.ts";
import { linking, receiveEnvelope, receiveLateResult, running, sendSnapshot, startApp } from "./running.ts";

type Input = readonly [kind: number, ...fields: unknown[]];

/** The batch and the input. */
const INPUT_FRAMING = 2;

/** The next one is last. */
let inputs: Input[] = [];
let mustRecover = false;

export function receive(bytes: Uint8Array): void {
  const [time, ...batch] = decode(bytes, { framing: INPUT_FRAMING }) as [number, ...Input[]];
  startBatch(time);
  if (batch.some((input) => input[0] === protocol.INPUT_RECOVER)) mustRecover = true;
  inputs = batch.reverse().concat(inputs);
}

/** @param loadApp evaluates the app's modules, and gives the entry's default export */
export function step(loadApp: () => unknown): Uint8Array | null {
  if (mustRecover) {
    mustRecover = false;
    recoverGraph();
    recoverRender();
  }
  if (settle()) return null;
  resetRounds();
  forgetReported();
  if (runTimer()) return null;
  const input = inputs.pop();
  if (input === undefined) return finish();
  guard(deliver, input, loadApp);
  return null;
}

/** Does one round of the work that the last input caused, and says whether there was any. */
function settle(): boolean {
  countRound();
  const navigated = requests.drain();
  const reacted = effects.drain();
  return renders.drain() || reacted || navigated || running?.router.announceVisible() === true;
}

function deliver(input: Input, loadApp: () => unknown): unknown {
  switch (input[0]) {
    case protocol.INPUT_HELLO:
      return hello(input, loadApp);
    case protocol.INPUT_EVENT: {
      const [, id, tag, commit, payload, edits] = input as [number, number, number, number, unknown, number?];
      if (!running?.router.receiveEvent(id, tag, commit, payload)) receiveEvent(id, tag, commit, payload, edits);
      break;
    }
    case protocol.INPUT_BACK:
      if (!running?.router.back()) send([protocol.OUTPUT_EXIT]);
      break;
    case protocol.INPUT_ENV:
      updateEnv(input[1] as Partial<Env>);
      break;
    case protocol.INPUT_FOCUS:
      setFocused(input[1] as number);
      break;
    case protocol.INPUT_REPLY:
      return pendingCalls.get(input[1] as number)?.(input[2] as number, input[3]);
    case protocol.INPUT_SNAPSHOT:
      return sendSnapshot(input[1] === true, input[2] as [number, Place][]);
    case protocol.INPUT_LATE_RESULT:
      return running && receiveLateResult(running, input[1] as string, input[2]);
    case protocol.INPUT_LINK:
      return running && linking.open(running, input[1] as string);
    case protocol.INPUT_ENVELOPE:
      if (running) receiveEnvelope(running, input[1] as AddressFields, input[2] as string, input[3]);
  }
  return undefined;
}

function hello(
  [, , env, capabilities, hostLimits, link, snapshot, params]: Input,
  loadApp: () => unknown,
): Promise<void> {
  let development = false;
  DEV: development = true;
  send([protocol.OUTPUT_READY, protocol.PROTOCOL_VERSION, development]);
  Object.assign(limits, hostLimits);
  offered.push(...(capabilities as string[]));
  updateEnv(env as Env);
  if (typeof link === "string") inputs.push([protocol.INPUT_LINK, link]);
  return startApp(loadApp, snapshot as Uint8Array | null, params);
}

function finish(): Uint8Array {
  answerEdits();
  forgetGap();
  const commands = takeCommands();
  const patches = take(0);
  const outputs = takeOutputs(limits.messageBytes - patches.length - FRAMING_BYTES);
  writeByte(OPEN_ARRAY);
  for (const output of outputs) writeRaw(output);
  writeCommit(patches);
  for (const output of [...commands, ...wakeRequest(hasOutputs())]) writeValue(output, -1);
  writeByte(BREAK);
  return take(0);
}
