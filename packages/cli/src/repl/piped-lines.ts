import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { complain, print } from "../terminal/output.js";
import { failureText, helpText, isFigure, resultText } from "./results.js";
import { prepareInput } from "./scope.js";
import { isUnfinished, startSession } from "./session.js";

/** One of the REPL's commands, such as `.help mutate`. */
const COMMAND = /^\s*\.([a-z]\w*)(.*)/i;

/**
 * Runs the lines of standard input. Node's REPL would start each without waiting for the last one's
 * `await`, so it only evaluates here. An error goes to standard error, and makes the exit code 1.
 */
export async function runPipedLines(): Promise<void> {
  let lineNumber = 0;
  let input = "";
  const report = (thrown: unknown): void => {
    complain(`line ${lineNumber}: ${failureText(thrown, input)}`);
    process.exitCode = 1;
  };

  let onThrow = report;
  const server = startSession({
    input: new PassThrough(),
    output: new PassThrough().resume(),
    // Node hands what a line throws to its writer, and never calls that line's callback.
    writer: (thrown) => (onThrow(thrown), ""),
  });
  // The value is boxed so that a frame is not asked for a column named `then`.
  const evaluate = (code: string): Promise<{ value: unknown }> =>
    new Promise<{ value: unknown }>((resolve, reject) => {
      onThrow = reject;
      server.eval(prepareInput(code), server.context, "input", (error, value: unknown) =>
        error ? reject(error) : resolve({ value }),
      );
    }).finally(() => (onThrow = report));

  async function run(code: string): Promise<void> {
    let { value } = await evaluate(code);
    if (value instanceof Promise) value = await value;
    if (value === undefined) return;
    Object.assign(server, { last: value });
    if (isFigure(value)) await value.show();
    else print(resultText(value));
  }

  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    lineNumber++;
    const [, command, rest = ""] = (input === "" ? COMMAND.exec(line) : null) ?? [];
    if (command === "exit") break;
    input += `${line}\n`;
    try {
      if (command === undefined) await run(input);
      else if (command === "help") print(helpText(rest.trim()));
      else
        throw new SyntaxError(
          "only .help and .exit can start a piped line. Put a chain of several lines in parentheses.",
        );
    } catch (error) {
      if (isUnfinished(error)) continue;
      report(error);
    }
    input = "";
  }
  if (input !== "") report(new SyntaxError("the input ends in the middle of a statement."));
  process.stdin.destroy();
}
