#!/usr/bin/env node
import { describeFailure } from "./commands/failure.ts";
import { createProgram } from "./commands/program.ts";

try {
  await createProgram().parseAsync();
} catch (error) {
  console.error(describeFailure(error, process.env.DUNLIN_DEBUG === "1"));
  process.exitCode = 1;
}
