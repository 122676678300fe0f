import { readFileSync } from "node:fs";
import { USAGE, UsageError, readCommand, type Command } from "./command-line.js";
import { complain, print, watchOutput } from "./terminal/output.js";

/** Each command loads only when it is asked for, so that `--help` does not wait for the engine. */
async function run(command: Command): Promise<void> {
  switch (command.name) {
    case "help":
      print(USAGE);
      return;
    case "version": {
      const manifest = readFileSync(new URL("../package.json", import.meta.url), "utf8");
      print((JSON.parse(manifest) as { version: string }).version);
      return;
    }
    case "peek":
      return (await import("./tables/peek.js")).peek(command);
    case "types":
      return (await import("./tables/print-types.js")).printTypes(command);
    case "repl":
      if (process.stdin.isTTY) (await import("./repl/prompt.js")).startPrompt();
      else await (await import("./repl/piped-lines.js")).runPipedLines();
  }
}

/** Runs the command, and sets the exit code: 1 if it failed, and 2 if it was not understood. */
export async function main(args: readonly string[]): Promise<void> {
  watchOutput();
  try {
    await run(readCommand(args));
  } catch (error) {
    complain(`tidyfloe: ${error instanceof Error ? error.message : String(error)}`);
    if (error instanceof UsageError) complain("For its usage, run: tidyfloe --help");
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
