import { test } from "vitest";
import { aggregateBeforeJoin } from "../../packages/core/src/optimise/aggregate-before-join.js";
import { dropGroups } from "../../packages/core/src/optimise/drop-groups.js";
import { mergeSorts } from "../../packages/core/src/optimise/merge-sorts.js";
import { numbersBeforeText } from "../../packages/core/src/optimise/numbers-before-text.js";
import { orderJoins } from "../../packages/core/src/optimise/order-joins.js";
import { passKeys } from "../../packages/core/src/optimise/pass-keys.js";
import { pushFilters } from "../../packages/core/src/optimise/push-filters.js";
import { rewrite } from "../../packages/core/src/optimise/rewrite.js";
import { windowsAsJoins } from "../../packages/core/src/optimise/windows-as-joins.js";
import { finishNow } from "../../packages/core/src/plan/work.js";
import { runOnPolars } from "../../packages/core/src/polars/run/run.js";
import { queries, snowflake } from "./random-queries.js";
import { expectSameResults } from "./same-result.js";

const tables = snowflake(60_000);

/** A plan before and after a rule. Each sees a plan whose filters have been moved, as it does in the optimiser. */
const withAndWithout = (rule) => (plan) => {
  const pushed = pushFilters(plan);
  return [pushed, rule === orderJoins ? rule(pushed) : rewrite(pushed, rule)];
};

test("moving filters, and deriving them from a choice, changes no result", () => {
  const outline = [
    "join",
    "join mutate other",
    "window summarise sort mutate join",
    "filter",
    "filter",
  ];
  expectSameResults(queries(tables, outline), (plan) => [plan, pushFilters(plan)], { least: 40 });
});

test.each([
  [
    "ordering joins",
    orderJoins,
    "innerJoin, innerJoin mutate, innerJoin, join, filter, filter, summarise -",
    60,
    15,
  ],
  ["passing keys", passKeys, "window summarise other, window join -, join, filter -", 250, 15],
  ["dropping groups", dropGroups, "window, window mutate -, join filter, filter", 100, 15],
  ["summarising before a join", aggregateBeforeJoin, "join, filter mutate - -, summarise", 500, 12],
  ["testing numbers before text", numbersBeforeText, "filter, filter, join -", 100, 10],
  [
    "looking a window's summaries up",
    windowsAsJoins,
    "filter - -, window, window join - -",
    300,
    10,
  ],
  ["merging sorts", mergeSorts, "summarise sort, sort, sort other -", 30, 15],
])("%s changes no result", (_, rule, outline, runs, least) => {
  expectSameResults(queries(tables, outline.split(", ")), withAndWithout(rule), { runs, least });
});

test("all rules, and joins by arrays, change no result", () => {
  const run = (plan) => finishNow(runOnPolars(plan));
  expectSameResults(queries(tables), (plan) => [plan, plan], { run, runs: 100, least: 100 });
});
