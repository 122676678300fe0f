import { styleText } from "node:util";
import { visibleLines } from "./visible-text.js";

/** The width of output that does not go to a terminal, unless COLUMNS gives one. */
const PIPE_WIDTH = 100;

export function outputWidth(): number {
  const columns = process.stdout.isTTY ? process.stdout.columns : Number(process.env.COLUMNS);
  return columns > 0 ? columns : PIPE_WIDTH;
}

/** Node's own test, which heeds NO_COLOR, FORCE_COLOR and TERM. */
export const hasColors = (): boolean => process.stdout.isTTY && process.stdout.hasColors();

export type Style = "bold" | "dim";

export const styled = (style: Style | undefined, text: string): string =>
  style && hasColors() ? styleText(style, text) : text;

/** Writes text in which any data is already made visible. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** Writes a message, which may quote data, to standard error. */
export function complain(message: string): void {
  process.stderr.write(`${visibleLines(message)}\n`);
}

/** Ends quietly when the reader of a pipe has had enough, and prints warnings without Node's trimmings. */
export function watchOutput(): void {
  process.stdout.on("error", ({ code, message }: NodeJS.ErrnoException) => {
    if (code === "EPIPE") process.exit();
    complain(`tidyfloe: cannot write the output: ${message}`);
    process.exit(1);
  });
  process.stderr.on("error", () => undefined);
  // Under --no-warnings, Node has no listener.
  if (process.listenerCount("warning") > 0)
    process
      .removeAllListeners("warning")
      .on("warning", ({ message }) => complain(`Warning: ${message}`));
}
