// Generated from schema/ by `npm run generate`. Do not edit.

export const PROTOCOL_VERSION = 1;

export const INPUT_HELLO = 0;
export const INPUT_EVENT = 1;
export const INPUT_BACK = 2;
export const INPUT_ENV = 3;
export const INPUT_LINK = 4;
export const INPUT_FOCUS = 5;
export const INPUT_ENVELOPE = 6;
export const INPUT_RECOVER = 7;
export const INPUT_REPLY = 8;
export const INPUT_SNAPSHOT = 9;
export const INPUT_LATE_RESULT = 10;

export const OUTPUT_READY = 0;
export const OUTPUT_COMMIT = 1;
export const OUTPUT_LOG = 2;
export const OUTPUT_ERROR = 3;
export const OUTPUT_WAKE = 4;
export const OUTPUT_COMMAND = 5;
export const OUTPUT_EXIT = 6;
export const OUTPUT_CALL = 7;
export const OUTPUT_CANCEL = 8;
export const OUTPUT_SNAPSHOT = 9;
export const OUTPUT_EVENT = 10;

export const PATCH_INSERT = 0;
export const PATCH_SET = 1;
export const PATCH_MOVE = 2;
export const PATCH_REMOVE = 3;
export const PATCH_CLEAR = 4;

export const COMMAND_FOCUS = 0;
export const COMMAND_BLUR = 1;
export const COMMAND_SCROLL_TO = 2;
export const COMMAND_RESTORE = 3;

export const OUTCOME_RESULT = 0;
export const OUTCOME_ERROR = 1;
export const OUTCOME_ITEM = 2;

export const defaultLimits = {
  messageBytes: 33554432,
  valueNesting: 1000,
  treeDepth: 256,
  liveNodes: 250000,
  heapBytes: 268435456,
  turnMs: 5000,
  bundleBytes: 33554432,
};
