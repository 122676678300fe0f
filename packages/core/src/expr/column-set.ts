import type { Dtype } from "../dtype/dtype.js";
import { invalidArgument } from "../errors/error.js";
import { show, unknownColumn } from "../errors/wording.js";
import type { ColumnSet, ExprNode } from "./node.js";

const NONE: ReadonlySet<string> = new Set();

/** The columns that pass a test, in the frame's order. */
export function columnsWhere(
  label: string,
  test: (name: string, dtype: Dtype) => boolean,
): ColumnSet {
  return {
    label,
    pick: (columns, skipped) =>
      [...columns]
        .filter(([name, dtype]) => !skipped.has(name) && test(name, dtype))
        .map(([name]) => name),
  };
}

/** Whether a name is read as a pattern when no column has it. */
export function looksLikePattern(name: string): boolean {
  return name === "*" || (name.startsWith("^") && name.endsWith("$"));
}

/** The columns whose names match. */
export function matching(pattern: RegExp): ColumnSet {
  // `search` ignores lastIndex, so a global pattern gives the same answer each time.
  return columnsWhere(String(pattern), (name) => name.search(pattern) >= 0);
}

/** A pattern that was given as a string. */
export function parsePattern(source: string): RegExp {
  try {
    return new RegExp(source);
  } catch {
    throw invalidArgument(`${show(source)} is neither a column nor a valid regular expression.`);
  }
}

/** The column of that name, or failing that what the name matches as a pattern. */
export function named(name: string, exact = false): ColumnSet {
  return {
    label: show(name),
    pick(columns, skipped) {
      if (columns.has(name)) return [name];
      if (exact || !looksLikePattern(name)) throw unknownColumn(name, columns.keys());
      return matching(parsePattern(name === "*" ? "" : name)).pick(columns, skipped);
    },
  };
}

/** The columns that a tree stands for, if it computes nothing. */
export function setOfNode(node: ExprNode): ColumnSet | undefined {
  if (node.kind === "column") return named(node.name, node.exact);
  return node.kind === "columns" ? node.set : undefined;
}

/** The columns of one set that are not in another. */
export function without(kept: ColumnSet, excluded: ColumnSet): ColumnSet {
  return {
    label: `${kept.label} except ${excluded.label}`,
    pick(columns, skipped) {
      const unwanted = new Set(excluded.pick(columns, NONE));
      return kept.pick(columns, skipped).filter((name) => !unwanted.has(name));
    },
  };
}
