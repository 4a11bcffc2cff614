import { decodedMappings, encodedMappings, type SourceMapSegment, TraceMap } from "@jridgewell/trace-mapping";
import type { Script } from "../finish.ts";
import { totalSizes } from "../output.ts";

/**
 * Readies the runtime's script to have another follow it. It gains the header that docs/protocol.md describes, and a
 * last line whose mapping brings the map's running totals to where those of the next map begin.
 */
export function asFirstPart(script: Script): Script {
  const { map } = script;
  const body = `${script.code}// The app's part.\n`;
  const header = (bytes: number): string => `/*dunlin-runtime ${String(bytes).padStart(8, "0")}*/`;
  const lines: SourceMapSegment[][] = decodedMappings(new TraceMap(map)).map((line) => [...line]);
  const lastLine = script.code.split("\n").length - 1;
  while (lines.length < lastLine) lines.push([]);
  lines[lastLine] = [[0, map.sources.length, 0, 0, map.names.length]];
  const mappings = encodedMappings(new TraceMap({ ...map, mappings: lines }));
  return { ...script, code: header(header(0).length + body.length) + body, map: { ...map, mappings } };
}

/** @param first from `asFirstPart` */
export function joinParts(first: Script, second: Script): Script {
  const [a, b] = [first.map, second.map];
  const inputsOf = ({ metafile }: Script): object | undefined => metafile.outputs["app.js"]?.inputs;
  const output = { ...second.metafile.outputs["app.js"], inputs: { ...inputsOf(first), ...inputsOf(second) } };
  const sizes = totalSizes([...first.modules, ...second.modules].map(({ name, bytes }) => [name, bytes]));
  return {
    code: first.code + second.code,
    map: {
      ...a,
      sources: [...a.sources, ...b.sources],
      sourcesContent: [...(a.sourcesContent ?? []), ...(b.sourcesContent ?? [])],
      // The mapping between the parts has the name after the first part's, so there must be one.
      names: [...a.names, ...b.names, ""],
      ignoreList: [...(a.ignoreList ?? []), ...(b.ignoreList ?? []).map((index) => index + a.sources.length)],
      mappings: `${a.mappings};${b.mappings}`,
    },
    metafile: {
      inputs: { ...first.metafile.inputs, ...second.metafile.inputs },
      outputs: { "app.js": output } as Script["metafile"]["outputs"],
    },
    warnings: [...first.warnings, ...second.warnings],
    modules: sizes.map(([name, bytes]) => ({ name, bytes })).sort((x, y) => y.bytes - x.bytes),
  };
}
