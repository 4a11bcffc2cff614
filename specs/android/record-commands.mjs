// Preloaded into `dunlin`, to write each command line that it starts to standard error.
import childProcess from "node:child_process";
import { syncBuiltinESMExports } from "node:module";

const { spawn } = childProcess;
childProcess.spawn = (command, args, options) => {
  process.stderr.write(`started: ${command} ${args.join(" ")}\n`);
  return spawn(command, args, options);
};
syncBuiltinESMExports();
