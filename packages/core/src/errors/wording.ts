import { inspect } from "node:util";
import { TidyfloeError } from "./error.js";

const LISTED_NAMES = 12;

/** A value as a message shows it: short, and on one line. */
export function show(value: unknown): string {
  if (typeof value === "string")
    return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (typeof value === "function") return "a function";
  const text = inspect(value, {
    depth: 1,
    maxArrayLength: 5,
    maxStringLength: 40,
    breakLength: Infinity,
  });
  return text.length > 100 || text.includes("\n")
    ? `${text.slice(0, 100).replace(/\n.*/s, "")}…`
    : text;
}

/** Names in quotes, with commas between them. */
export function showAll(names: readonly unknown[]): string {
  return abbreviate(names.map(show));
}

function abbreviate(names: readonly string[]): string {
  if (names.length <= LISTED_NAMES) return names.join(", ");
  return `${names.slice(0, LISTED_NAMES).join(", ")}, … (${names.length} in all)`;
}

/** Edits between two words, where swapping neighbours is one edit. */
function distance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (previous[j] ?? Infinity) + 1,
        (row[j - 1] ?? Infinity) + 1,
        (previous[j - 1] ?? Infinity) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (twoBack[j - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}

/** ` Did you mean "x"?` if one of `candidates` is a likely misspelling of `name`, or else nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  let nearest: string | undefined;
  let least = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase().trim(), candidate.toLowerCase().trim());
    if (edits < least && edits < Math.max(name.length, 1)) [nearest, least] = [candidate, edits];
  }
  return nearest === undefined ? "" : ` Did you mean ${show(nearest)}?`;
}

/** The error for a name that is not among `columns`. */
export function unknownColumn(name: string, columns: Iterable<string>, where = ""): TidyfloeError {
  const names = [...columns];
  const negated = /^[-!]/.test(name) && names.includes(name.slice(1));
  const hint = negated
    ? ` To leave a column out, write drop(${show(name.slice(1))}), and to sort downwards, desc(${show(name.slice(1))}).`
    : didYouMean(name, names);
  return new TidyfloeError(
    "unknown-column",
    `there is no column ${show(name)}${where}.${hint}\nColumns: ${abbreviate(names) || "none"}`,
  );
}
