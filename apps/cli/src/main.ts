#!/usr/bin/env node
import { complain } from "./complain";
import { run } from "./program";
import { UsageError } from "./usage-error";

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` closes the pipe when it has seen enough, which is no failure.
  if (error.code !== "EPIPE") complain(`cannot write the output: ${error.message}`, 1);
});

try {
  await run(process.argv.slice(2));
} catch (error) {
  if (error instanceof UsageError) complain(error.message, 2);
  else complain(`internal error: ${String(error)}`, 1);
}
