import { dirname } from "node:path";
import type { Plugin } from "esbuild";
import { ownModule } from "../package-root.ts";
import type { Edit } from "./edits.ts";

/** What a bundle answers over the dev link. */
export interface LinkParts {
  readonly repl: boolean;
  readonly diagnostics: boolean;
}

/** The generated module that answers a linked tool's questions. */
export const agentModule = "dunlin:agent";

// esbuild gives up tree shaking in a file with a direct `eval`, so that is put in afterwards.
const evaluateMark = "__dunlinEvaluate";

/** Runs code where it sees the names that are in scope around this expression. */
export const evaluator = "(($code,{$_,$app,$nav,$state})=>eval($code))";

export function agentPlugin(parts: LinkParts): Plugin {
  return {
    name: "dunlin-agent",
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${agentModule}$`) }, () => ({ path: "agent", namespace: "dunlin" }));
      build.onLoad({ filter: /^agent$/, namespace: "dunlin" }, () => ({
        contents: agentSource(parts),
        resolveDir: dirname(ownModule("js-runtime/boot")),
      }));
    },
  };
}

function agentSource({ repl, diagnostics }: LinkParts): string {
  const lines = [
    'import { answer, listen } from "./link/agent"; listen();',
    'import { markLogSites } from "./link/log-sites"; DEV: markLogSites();',
  ];
  if (repl) lines.push(`import { replAnswers } from "./link/repl"; answer(replAnswers(${evaluateMark}));`);
  // What is typed at the prompt may use a command that the app never mentions.
  if (repl) lines.push('import { install } from "./app/owner-commands"; install();');
  if (diagnostics) lines.push('import { diag } from "./diag/diag"; answer(diag);');
  return lines.join("\n");
}

/** Gives the agent its means to evaluate. That must lie in the same function as the app's modules, to see their names. */
export function evaluatorEdits(code: string, expression: string): Edit[] {
  const start = code.indexOf(`${evaluateMark})`);
  return start < 0 ? [] : [{ start, end: start + evaluateMark.length, text: expression }];
}
