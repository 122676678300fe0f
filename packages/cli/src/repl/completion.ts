import type { CompleterResult } from "node:readline";
import { isIdentifier, quoted } from "../terminal/visible-text.js";
import { allTopics } from "./help.js";
import { columnsInScope } from "./scope.js";

/** As properties of `col`, these are not columns. */
const HELPERS = new Set(["all", "exclude", "then"]);

const COLUMN = /(?<![\p{ID_Continue}$.])(col|c)\.([\p{ID_Continue}$]*)$/u;
const METHOD =
  /(?<![\p{ID_Continue}$.])((?:col|c)(?:\.[\p{ID_Continue}$]+|[([]"[^"]*"[)\]])\.)([\w.]*)$/u;
/** A line that ends inside a string in double quotes. */
const OPEN_STRING = /^(?:[^"]|"(?:[^"\\]|\\.)*")*("(?:[^"\\]|\\.)*)$/;

const starting = (typed: string, candidates: readonly string[]): CompleterResult => [
  candidates.filter((candidate) => candidate.startsWith(typed)),
  typed,
];

/** Completes what Node's REPL cannot know: columns, the methods of a column, and topics of help. */
export function completeLine(line: string): CompleterResult | undefined {
  const topics = (): string[] => allTopics().map(({ name }) => name);
  const topic = /^\s*\.help\s+(\S*)$/.exec(line)?.[1];
  if (topic !== undefined) return starting(topic, topics());

  const text = OPEN_STRING.exec(line)?.[1];
  if (text !== undefined) {
    const found = starting(text, columnsInScope().map(quoted));
    return found[0].length > 0 ? found : undefined;
  }

  const [typed, proxy = "", start = ""] = COLUMN.exec(line) ?? [];
  if (typed !== undefined) {
    const columns = columnsInScope().filter((name) => name.startsWith(start));
    const spell = (name: string): string =>
      isIdentifier(name) && !HELPERS.has(name) ? `${proxy}.${name}` : `${proxy}(${quoted(name)})`;
    return [columns.map(spell), typed];
  }

  const [, column, method = ""] = METHOD.exec(line) ?? [];
  if (column === undefined) return undefined;
  const depth = method.split(".").length;
  const methods = topics().flatMap((name) => /^col\.x\.(.*)/.exec(name)?.[1] ?? []);
  return starting(
    method,
    methods.filter((name) => name.split(".").length === depth),
  );
}
