import {
  DTYPES,
  assertDistinct,
  callTerm,
  filterRows,
  keepColumns,
  literalTerm,
  project,
  regroup,
  termOf,
  type Plan,
  type Term,
} from "@tidyfloe/core/extend";
import { finishNow, hold } from "@tidyfloe/core/internal";
import type { Definition } from "../definition.js";
import { SchemaError } from "../report/issue.js";
import { examine, runTests } from "./examine.js";
import { labelOf, type Test } from "./test.js";

const FAILED = "_failed";

const listOf = (...labels: string[]): Term =>
  literalTerm(labels, { kind: "List", inner: DTYPES.string });

/** For each row, the labels of the tests that it fails. */
function failures(table: Plan, tests: readonly Test[]): Term {
  const lists = tests.map((test) =>
    callTerm("ifElse", [listOf(labelOf(test)), listOf(), termOf(table, test.flag)]),
  );
  return lists.length > 1 ? callTerm("list.concat", lists) : (lists[0] ?? listOf());
}

/** The rows that pass every test, in the schema's dtypes, and the others, as they came. */
export function splitRows(input: Plan, definition: Definition): [valid: Plan, invalid: Plan] {
  const names = [...input.columns.keys()];
  assertDistinct([...names, FAILED], "Drop or rename it first.");
  const examination = examine(input, definition);
  const { structural, tests, flagged, originals } = examination;
  if (structural.length > 0) throw new SchemaError(finishNow(runTests(examination, []))[0]);

  const table = finishNow(hold(flagged));
  const failsAny = callTerm(
    "anyHorizontal",
    tests.map(({ flag }) => termOf(table, flag)),
  );
  const valid = keepColumns(filterRows(table, [callTerm("not", [failsAny])]), names);
  const invalid = project(filterRows(table, [failsAny]), [
    ...names.map((name) => ({ name, term: termOf(table, originals.get(name) ?? name) })),
    { name: FAILED, term: failures(table, tests) },
  ]);
  return [regroup(valid, input.groups), regroup(invalid, input.groups)];
}
