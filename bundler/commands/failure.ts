import { inspect } from "node:util";
import { UserError } from "../user-error.ts";

const notWritable = "permission was denied. Choose a place that you may use";
const notAFolder = "part of that path is a file, not a folder. Choose another path";

const fileProblems: Readonly<Record<string, string>> = {
  EACCES: notWritable,
  EPERM: notWritable,
  EROFS: notWritable,
  EEXIST: notAFolder,
  ENOTDIR: notAFolder,
  EISDIR: "it is a folder, not a file. Choose another path",
  ENOENT: "it does not exist. Check the path",
  ENOSPC: "the disk is full. Free some space",
};

/** What the command prints when it fails. A stack trace appears only on request. */
export function describeFailure(error: unknown, debug: boolean): string {
  if (debug) return inspect(error);
  if (error instanceof UserError) return `error: ${error.message}`;
  const { code = "", path, dest } = Object(error) as NodeJS.ErrnoException & { dest?: string };
  if (path && fileProblems[code]) return `error: Cannot use ${dest ?? path}: ${fileProblems[code]}.`;
  const message = error instanceof Error ? error.message : String(error);
  return `error: ${message}\nThis may be a fault in Dunlin. Run it again with DUNLIN_DEBUG=1 for the details to report.`;
}
