import type { ColumnTypes } from "../dtype/dtype.js";
import { invalidArgument } from "../errors/error.js";
import { show } from "../errors/wording.js";
import { columnsWhere, matching, named, setOfNode } from "../expr/column-set.js";
import { printNode } from "../expr/inspect.js";
import type { ColumnSet } from "../expr/node.js";
import type { Plan } from "../plan/plan.js";
import { dtypeTest, isPolarsDtype } from "../polars/binding/dtypes.js";
import { flatten, nodeOf } from "./operand.js";

const NONE: ReadonlySet<string> = new Set();

function setOf(position: unknown): ColumnSet {
  if (typeof position === "string") return named(position);
  if (position instanceof RegExp) return matching(position);
  if (isPolarsDtype(position)) {
    const { label, test } = dtypeTest(position);
    return columnsWhere(label, (_, dtype) => test(dtype));
  }
  const node = nodeOf(position);
  const set = node && setOfNode(node);
  if (set) return set;
  throw invalidArgument(
    node
      ? `expected a column, but ${printNode(node)} computes a value. Make it a column with mutate first.`
      : `expected a column (a name, col.x, a pattern, a dtype or a selector), not ${show(position)}.`,
  );
}

/** Reads column positions of any kind as one set, in the arguments' order and without repeats. */
export function columnSet(...positions: readonly unknown[]): ColumnSet {
  const sets = flatten(positions).map(setOf);
  return {
    label: sets.map((set) => set.label).join(", "),
    pick: (columns, skipped) => [...new Set(sets.flatMap((set) => set.pick(columns, skipped)))],
  };
}

/** The names that column positions stand for in a frame. */
export function pickColumns(
  columns: ColumnTypes,
  positions: unknown,
  skipped: Iterable<string> = NONE,
): string[] {
  return [...columnSet(positions).pick(columns, new Set(skipped))];
}

/** The name of the one column that a position stands for. */
export function pickColumn(columns: ColumnTypes, position: unknown, what = "the column"): string {
  const [name, ...others] = pickColumns(columns, position);
  if (name !== undefined && others.length === 0) return name;
  const found = name === undefined ? "none" : others.length + 1;
  throw invalidArgument(
    `${what} must be one column, but ${columnSet(position).label || "[]"} picks ${found}.`,
  );
}

/** The names that column positions stand for. With no positions, every column. */
export function pickOrAll(plan: Plan, positions: readonly unknown[]): string[] {
  return positions.length === 0 ? [...plan.columns.keys()] : pickColumns(plan.columns, positions);
}
