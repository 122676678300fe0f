import { homedir } from "node:os";
import { join } from "node:path";
import type { AsyncCompleter } from "node:readline";
import type { REPLEval } from "node:repl";
import { hasColors, print } from "../terminal/output.js";
import { completeLine } from "./completion.js";
import { failureText, helpText, isFigure, resultText } from "./results.js";
import { prepareInput } from "./scope.js";
import { startSession } from "./session.js";

/** A password in a URL, or written out as an option. */
const PASSWORD = /:\/\/[^/\s]*:\S*@|password["']?\s*(?:=|:\s*["'`])/i;

/** The REPL in a terminal. */
export function startPrompt(): void {
  let input = "";
  /** The text of the result that Node is about to write. All else that it writes was thrown. */
  let result: string | undefined;
  /** To complete `p.`, Node evaluates `p`, which must not show it. */
  let isCompleting = false;

  print("Tidyfloe, with every name in scope. Type .help for help.");
  const server = startSession({
    useColors: hasColors(),
    breakEvalOnSigint: true,
    preview: false,
    writer: (value) => result ?? failureText(value, input),
  });
  const nodeEval = server.eval.bind(server);
  const nodeCompleter: AsyncCompleter = server.completer.bind(server);

  function present(value: unknown, done: Parameters<REPLEval>[3]): void {
    const finish = (text: string): void => {
      result = text;
      done(null, value);
      result = undefined;
    };
    const fail = (error: unknown): void => done(error as Error, undefined);
    try {
      if (isFigure(value)) {
        // Pasted lines arrive while it is drawn, and are no part of this input.
        server.clearBufferedCommand();
        value.show().then(() => finish(""), fail);
      } else finish(resultText(value));
    } catch (error) {
      fail(error);
    }
  }

  const evaluate: REPLEval = (code, context, file, done) => {
    input = code;
    nodeEval(prepareInput(code), context, file, (error, value: unknown) =>
      error || isCompleting ? done(error, value) : present(value, done),
    );
  };
  const completer: AsyncCompleter = (line, done) => {
    const ours = completeLine(line);
    if (ours) {
      done(null, ours);
      return;
    }
    isCompleting = true;
    nodeCompleter(line, (...answer) => {
      isCompleting = false;
      done(...answer);
    });
  };
  // Node's own `eval` is what knows top-level await, and it can be had only from a REPL that has started.
  Object.assign(server, { eval: evaluate, completer });

  server.defineCommand("help", {
    help: "Say what a name does",
    action(name) {
      print(helpText(name.trim()));
      server.displayPrompt();
    },
  });
  server.on("history", (lines: string[]) => {
    if (PASSWORD.test(lines[0] ?? "")) lines.shift();
  });
  // Node says so itself if the file cannot be used.
  server.setupHistory(
    process.env.TIDYFLOE_HISTORY ?? join(homedir(), ".tidyfloe_history"),
    () => undefined,
  );
  server.on("exit", () => process.exit());
}
