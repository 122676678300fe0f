import { TidyfloeError } from "@tidyfloe/core";
import {
  NODE,
  aggregate,
  at,
  bindAll,
  callTerm,
  extend,
  fetchRecords,
  formatDtype,
  helperName,
  keepColumns,
  regroup,
  rootNames,
  show,
  termOf,
  type Output,
  type Plan,
  type Work,
} from "@tidyfloe/core/extend";
import { hold } from "@tidyfloe/core/internal";
import type { Definition } from "../definition.js";
import type { SchemaIssue } from "../report/issue.js";
import { fetchIssue } from "../report/samples.js";
import { fieldTests } from "./field-tests.js";
import { keyTest, ruleTest } from "./row-tests.js";
import { structureOf } from "./structure.js";
import { columnOf, labelOf, testOf, type Test } from "./test.js";

/** A frame with its tests planned, but not yet run. */
export interface Examination {
  /** What names and dtypes alone show. */
  readonly structural: readonly SchemaIssue[];
  readonly tests: readonly Test[];
  /** The frame in the schema's dtypes, without groups, and with the flag of each test. */
  readonly flagged: Plan;
  /** For each column that is cast, the helper column that has it as it was. */
  readonly originals: ReadonlyMap<string, string>;
}

function castTest(plan: Plan, column: string, original: string): Test {
  const dtype = formatDtype(termOf(plan, column).dtype);
  return testOf({
    column,
    rule: "coerce",
    expectation: `column ${show(column)} must convert to ${dtype} without loss`,
    fails: columnOf(column).isNull().and(columnOf(original).isNotNull()),
    shown: [original],
  });
}

/** A test's flag. One that cannot be planned is an error, unless the frame's structure is at fault already. */
function flagOf(plan: Plan, test: Test, helpers: readonly string[], isSound: boolean): Output[] {
  try {
    return bindAll(plan, [test.fails.fillNull(false).alias(test.flag)[NODE]], helpers);
  } catch (cause) {
    if (!(cause instanceof TidyfloeError)) throw cause;
    if (!isSound) return [];
    const message = `${labelOf(test)} cannot be checked: ${cause.message}`;
    throw new TidyfloeError(cause.code, message, { cause });
  }
}

/** Checks a plan's structure, and plans the tests of every column that can have them. */
export function examine(input: Plan, definition: Definition): Examination {
  const { fields, rules, primaryKey } = definition;
  const { issues, casts, unusable } = structureOf(input, definition);
  const originals = new Map(casts.map(({ name }) => [name, helperName()]));
  const copies = Array.from(originals, ([name, copy]) => ({
    name: copy,
    term: termOf(input, name),
  }));
  const plan = extend(regroup(input, []), [...casts, ...copies]);
  const isUsable = (name: string): boolean => !unusable.has(name);

  const tests: Test[] = [];
  for (const [name, { constraints }] of fields) {
    if (!isUsable(name)) continue;
    const original = originals.get(name);
    if (original !== undefined && termOf(input, name).dtype.kind !== "Null")
      tests.push(castTest(plan, name, original));
    tests.push(...fieldTests(name, constraints, termOf(plan, name).dtype, original ?? name));
  }
  if (primaryKey.length > 0 && primaryKey.every(isUsable)) tests.push(keyTest(primaryKey));
  for (const [rule, condition] of rules) {
    if (rootNames(condition).every(isUsable))
      tests.push(ruleTest(rule, condition, (name) => plan.columns.has(name)));
  }

  const helpers = [...originals.values()];
  const flagged = extend(
    plan,
    tests.flatMap((test) => flagOf(plan, test, helpers, issues.length === 0)),
  );
  const planned = tests.filter(({ flag }) => flagged.columns.has(flag));
  return { structural: issues, tests: planned, flagged, originals };
}

/**
 * Runs all tests in one pass, and gives every issue, with a plan that has the columns `kept`. With no
 * values to test, nothing runs.
 */
export function* runTests(
  { structural, tests, flagged }: Examination,
  kept: Iterable<string>,
): Work<[SchemaIssue[], Plan]> {
  if (tests.length === 0) return [[...structural], flagged];
  const needed = new Set([...kept, ...tests.flatMap(({ flag, shown }) => [flag, ...shown])]);
  const table = yield* hold(keepColumns(flagged, needed));
  const sums = tests.map(({ flag }) => ({
    name: flag,
    term: callTerm("sum", [termOf(table, flag)]),
  }));
  const counts = at(yield* fetchRecords(aggregate(table, [], sums)), 0);
  const issues = [...structural];
  for (const test of tests) {
    const count = Number(counts[test.flag]);
    if (count > 0) issues.push(yield* fetchIssue(table, test, count));
  }
  return [issues, table];
}
