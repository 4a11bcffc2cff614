import { decodedMappings, LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";

/** The end of a frame in the bundle: `at f (app.js:1:2)` or `at app.js:1:2`. QuickJS may leave the column out. */
const frame = /^(\s*at (?:async )?(?:.*? \()?)(?:.*[\\/])?app\.js:(\d+)(?::(\d+))?(\)?)$/gm;

let latest: { readonly map: string; readonly tracer: TraceMap } | undefined;

/** Rewrites each frame of a V8 or QuickJS stack that lies in `app.js` to its source file, line and column. */
export function mapStack(stack: string, map: string): string {
  if (latest?.map !== map) latest = { map, tracer: new TraceMap(map) };
  const { tracer } = latest;
  return stack.replace(frame, (whole, before: string, line: string, column: string | undefined, after: string) => {
    const needle = { line: Number(line), column: Math.max(0, Number(column ?? 1) - 1) };
    if (needle.line < 1 || needle.line > decodedMappings(tracer).length) return whole;
    let place = originalPositionFor(tracer, needle);
    if (place.source === null) place = originalPositionFor(tracer, { ...needle, bias: LEAST_UPPER_BOUND });
    return place.source === null ? whole : `${before}${place.source}:${place.line}:${place.column + 1}${after}`;
  });
}
