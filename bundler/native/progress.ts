/** Receives one line before each step that takes more than a moment. */
export type Progress = (line: string) => void;

export function progressOnStderr(line: string): void {
  process.stderr.write(`${line}\n`);
}
