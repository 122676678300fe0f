import { col, lit, n, type Expr } from "@tidyfloe/col";
import { collect, lazy, pl, toColumns, type Frame, type LazyFrame } from "@tidyfloe/core";
import { fetchRecords, fetchTable, planOf, type Work } from "@tidyfloe/core/extend";
import { finishNow } from "@tidyfloe/core/internal";
import { assertDrawable, counted } from "../build/limits.js";
import type { StatGroup, StatInput } from "../layers/definition.js";
import { partition } from "../layers/row.js";

/** The columns that stats read. */
export const [x, y, weight, sample] = [col("x"), col("y"), col("weight"), col("sample")] as [
  Expr,
  Expr,
  Expr,
  Expr,
];

/** A record of a stat's own making, whose columns it knows. */
export type Numbers<Column extends string> = Readonly<Record<Column | "group", number>>;

/** A stat's data, computed once, for a stat that reads them more than once. */
export function collected(data: LazyFrame): LazyFrame {
  return lazy(collect(data));
}

/** Asks for a frame's records. It refuses more than could be drawn. */
export function* fetchDrawable<Record = Numbers<never>>(frame: Frame): Work<Record[]> {
  const table = yield* fetchTable(planOf(frame));
  assertDrawable(table.frame.height);
  return (yield* fetchRecords(table)) as Record[];
}

/** Runs a local frame for its records. */
export function recordsOf<Record = Numbers<never>>(frame: Frame): Record[] {
  return finishNow(fetchDrawable<Record>(frame));
}

/** Runs a frame for its columns, where those are a step on the way and may be longer than could be drawn. */
export function numberColumns<Column extends string>(
  frame: Frame,
): Record<Column | "group", number[]> {
  return toColumns(frame) as Record<Column | "group", number[]>;
}

/** Asks for a frame's records, and gives a function that finds those of a group. */
export function* fetchByGroup<Column extends string>(
  frame: Frame,
): Work<(group: StatGroup) => Numbers<Column>[]> {
  const parts = partition(yield* fetchDrawable<Numbers<Column>>(frame), (record) => record.group);
  return ({ group }) => parts.get(group) ?? [];
}

/** The same for a local frame, at once. */
export function recordsByGroup<Column extends string>(
  frame: Frame,
): (group: StatGroup) => Numbers<Column>[] {
  return finishNow(fetchByGroup<Column>(frame));
}

/** A number that depends on the group, as an expression. `groups` must be all of the layer's. */
export function perGroup(
  groups: readonly StatGroup[],
  valueOf: (group: StatGroup) => number,
): Expr {
  const values = groups.map(valueOf);
  if (new Set(values).size === 1) return lit(values[0] ?? 0);
  // A group's number is its position, and a list is read many times faster than a table is searched.
  return lit(values, pl.List(pl.Float64)).list.get(col("group"));
}

/** How many rows there are, or how much they weigh. */
export function tally({ has }: Pick<StatInput<unknown>, "has">): Expr {
  return has("weight") ? weight.sum() : n();
}

/** The groups that `suffices`, with a warning if there are others. */
export function groupsWith(
  input: StatInput<unknown>,
  what: string,
  suffices: (group: StatGroup) => boolean,
): StatGroup[] {
  const kept = input.groups.filter(suffices);
  const dropped = input.groups.length - kept.length;
  if (dropped > 0) input.warn(`left out ${counted(dropped, "group")} with fewer than ${what}.`);
  return kept;
}
