#!/usr/bin/env node
// The fmap command under Node.
import { constants } from "node:os";
import { Command } from "./command.js";
import { IS_WINDOWS, forEngine, forReader } from "./windows.js";

const BROKEN_PIPE = 141; // as a shell reports that signal
const args = process.argv.slice(2);

const command = new Command(IS_WINDOWS ? forEngine(args) : args, {
  hasTerminal: true,
  print: (descriptor, bytes) =>
    (descriptor === 1 ? process.stdout : process.stderr).write(IS_WINDOWS ? forReader(bytes) : bytes),
});

/** @type {"SIGINT" | "SIGTERM" | "SIGHUP" | undefined} */
let ending;
for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
  process.once(signal, () => {
    ending = signal;
    command.stop(128 + constants.signals[signal]);
  });
}
process.stdout.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code === "EPIPE") command.stop(BROKEN_PIPE);
});

process.exitCode = await command.ended;
if (ending && !IS_WINDOWS) process.kill(process.pid, ending); // so that a shell's loop stops too
