import {
  callTerm,
  fetchColumns,
  filterRows,
  keepColumns,
  numberRows,
  project,
  sliceRows,
  termOf,
  type Plan,
  type Term,
} from "@tidyfloe/core/extend";
import { finishNow } from "@tidyfloe/core/internal";

import type { Reading } from "../values/reading.js";

/** A column's values, and the test for one that would be lost. */
export interface Suspect {
  readonly value: Term;
  readonly lost: Term;
}

/** A value that would be lost, and its row, from 1. */
export interface Misfit<S> {
  readonly suspect: S;
  readonly row: number;
  readonly value: unknown;
}

/** The test for a value that is there before a conversion, and null after it. */
export function turnsNull(before: Term, after: Term): Term {
  return callTerm("and", [callTerm("isNotNull", [before]), callTerm("isNull", [after])]);
}

/** The first value that would be lost in any of `suspects`. One pass clears them all. */
export function firstMisfit<S extends Suspect>(
  plan: Plan,
  suspects: readonly S[],
): Misfit<S> | undefined {
  if (suspects.length === 0) return undefined;
  const tests = suspects.map(({ lost }, position) => ({
    name: String(position),
    term: callTerm("any", [lost]),
  }));
  const suspect =
    suspects[
      finishNow(fetchColumns(project(plan, tests))).findIndex(([, [found]]) => found === true)
    ];
  if (!suspect) return undefined;
  const [numbered, number] = numberRows(plan);
  const shown = [
    { name: "row", term: termOf(numbered, number) },
    { name: "value", term: suspect.value },
  ];
  const first = sliceRows(project(filterRows(numbered, [suspect.lost]), shown), "start", 1);
  const [row, value] = finishNow(fetchColumns(keepColumns(first, ["row", "value"]))).map(
    ([, [cell]]) => cell,
  );
  return { suspect, row: Number(row), value };
}

/** The first value of a plan of text that does not fit what the options ask of its column. */
export function firstUnfit(
  scanned: Plan,
  readings: readonly (readonly [name: string, reading: Reading])[],
): Misfit<Suspect & { name: string; demand: string }> | undefined {
  const suspects = readings.flatMap(([name, { clean, parse, demand }]) => {
    if (demand === undefined) return [];
    const value = clean(termOf(scanned, name));
    return [{ name, demand, value, lost: turnsNull(value, parse(value, false)) }];
  });
  return firstMisfit(scanned, suspects);
}
