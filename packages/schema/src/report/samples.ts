import {
  fetchRecords,
  filterRows,
  keepColumns,
  numberRows,
  show,
  sliceRows,
  termOf,
  type Plan,
  type Work,
} from "@tidyfloe/core/extend";
import { hasOrder } from "@tidyfloe/core/internal";
import type { Test } from "../check/test.js";
import type { SchemaIssue } from "./issue.js";

const SAMPLED_ROWS = 5;

/** The issue of a test that `count` rows fail, from the table that has its flags. */
export function* fetchIssue(flagged: Plan, test: Test, count: number): Work<SchemaIssue> {
  const { column, rule, expectation, shown, flag } = test;
  const kept = keepColumns(flagged, [flag, ...shown]);
  // The rows of a database's table have no numbers until it is sorted.
  const [numbered, number] = hasOrder(kept) ? numberRows(kept) : [kept];
  const failing = filterRows(numbered, [termOf(numbered, flag)]);
  const samples = yield* fetchRecords(sliceRows(failing, "start", SAMPLED_ROWS));
  const rows = number === undefined ? [] : samples.map((sample) => Number(sample[number]) - 1);

  const described = samples.map((sample, position) => {
    const values = shown.map((name) =>
      column === null ? `${name} = ${show(sample[name])}` : show(sample[name]),
    );
    return `${number === undefined ? "a row" : `row ${rows[position]}`}${values.length > 0 ? ` (${values.join(", ")})` : ""}`;
  });
  const tally = count === 1 ? "1 row fails" : `${count.toLocaleString("en")} rows fail`;
  const rest = count > samples.length ? ", …" : "";
  return {
    column,
    rule,
    count,
    rows,
    message: `${expectation}, but ${tally}: ${described.join(", ")}${rest}`,
  };
}
