import { isCall, type Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { termOf } from "../plan/columns.js";
import type { Plan } from "../plan/plan.js";
import { allOf, conjunctsOf, disjunctsOf } from "./conditions.js";
import { lineageOf, type Lineage } from "./lineage.js";
import { substitute } from "./look-through.js";

// Estimates choose between plans that have the same result, so a wrong one costs only time. Where a
// source has no statistics they are NaN, which fails every comparison, and so no rule applies.

type Join = Plan & { kind: "join" };

/** The shares of rows that a condition is taken to keep when no sample can tell. */
const GUESSES = { equal: 0.1, other: 1 / 3 };
/** A sample cannot show that values never repeat, so this share of distinct ones passes for it. */
const NEARLY_ALL = 0.9;

const product = (factors: readonly number[]): number => factors.reduce((a, b) => a * b, 1);

function guessShare(plan: Plan, condition: Term): number {
  const choices = disjunctsOf(condition);
  if (choices.length > 1 && choices.every((choice) => choice.depth < 32))
    return 1 - product(choices.map((choice) => 1 - shareOf(plan, conjunctsOf(choice))));
  return isCall(condition, "eq") ? GUESSES.equal : GUESSES.other;
}

/** The share of a plan's rows that meet all conditions. Those on one source are tried together, as they may be related. */
export function shareOf(plan: Plan, conditions: readonly Term[]): number {
  const bySource = new Map<string, Lineage>();
  let share = 1;
  for (const condition of conditions) {
    const lineage = lineageOf(plan, [condition]);
    if (!lineage) share *= guessShare(plan, condition);
    else {
      const terms = [...(bySource.get(lineage.route)?.terms ?? []), ...lineage.terms];
      bySource.set(lineage.route, { ...lineage, terms });
    }
  }
  for (const { statistics, terms } of bySource.values())
    share *= statistics.share(allOf(terms)) ?? GUESSES.other;
  return share;
}

/** How many values some keys can have: as many as in their sources, before any filter. */
export function domainOf(plan: Plan, keys: readonly Term[]): number {
  const lineage = lineageOf(plan, keys);
  const known = lineage?.statistics.distinct(lineage.terms);
  if (known !== undefined) return Math.max(known, 1);
  return keys.length === 1 ? rowsOf(plan) : product(keys.map((key) => domainOf(plan, [key])));
}

/** How many values some keys have in a plan's rows. */
export const distinctOf = (plan: Plan, keys: readonly Term[]): number =>
  Math.min(domainOf(plan, keys), rowsOf(plan));

/** The share of one side's rows that find their keys in the other. The side with fewer values is taken to have no others. */
export function matchedShare(
  [plan, keys]: readonly [Plan, readonly Term[]],
  [other, otherKeys]: readonly [Plan, readonly Term[]],
): number {
  return distinctOf(other, otherKeys) / Math.max(domainOf(plan, keys), domainOf(other, otherKeys));
}

/**
 * One in how many pairs of rows match. Several keys of one table are seldom independent, so the side that has
 * them all in one table says how many combinations there are.
 */
function pairsPerMatch({ inputs, leftKeys, rightKeys }: Join): number {
  const [left, right] = [at(inputs, 0), at(inputs, 1)];
  if (leftKeys.length === 0) return 1;
  const domains = [domainOf(left, leftKeys), domainOf(right, rightKeys)];
  return Math.max(...domains);
}

function joinedRows(join: Join): number {
  const [left, right] = [at(join.inputs, 0), at(join.inputs, 1)];
  const [leftRows, rightRows] = [rowsOf(left), rowsOf(right)];
  const kept = join.condition ? GUESSES.other : 1;
  if (join.how === "semi" || join.how === "anti") {
    const share =
      join.leftKeys.length === 0 ? 1 : matchedShare([left, join.leftKeys], [right, join.rightKeys]);
    return (
      leftRows * (join.how === "semi" ? share * kept : Math.max(1 - share * kept, GUESSES.equal))
    );
  }
  return Math.max(
    (kept * leftRows * rightRows) / pairsPerMatch(join),
    join.how === "left" || join.how === "full" ? leftRows : 0,
    join.how === "right" || join.how === "full" ? rightRows : 0,
  );
}

function countRows(plan: Plan): number {
  if ("source" in plan) return plan.source.statistics?.rows() ?? NaN;
  const input = at(plan.inputs, 0);
  const rows = rowsOf(input);
  switch (plan.kind) {
    case "filter":
      return rows * shareOf(input, conjunctsOf(plan.condition));
    case "aggregate":
    case "distinct": {
      const keys = plan.keys.map((name) => termOf(input, name));
      return keys.length === 0 ? 1 : distinctOf(input, keys);
    }
    case "slice":
      return rows < plan.length ? rows : plan.length;
    case "union":
      return plan.inputs.reduce((total, each) => total + rowsOf(each), 0);
    case "unpivot":
      return rows * plan.values.length;
    case "explode":
      return NaN;
    case "join":
      return joinedRows(plan);
    default:
      return rows;
  }
}

/** A number of rows, or a node that has as many. */
const estimates = new WeakMap<Plan, number | Plan>();

/** About how many rows a plan gives. */
export function rowsOf(plan: Plan): number {
  const known = estimates.get(plan);
  if (typeof known === "number") return known;
  const counted = known ? rowsOf(known) : countRows(plan);
  const rows = counted > 0 ? Math.max(counted, 1) : counted;
  estimates.set(plan, rows);
  return rows;
}

/** Gives a rewritten node the estimate of its original. Afresh, a test that now comes twice would be counted twice. */
export function keepEstimate(plan: Plan, original: Plan): Plan {
  if (plan.depth >= original.depth && plan !== original && !estimates.has(plan))
    estimates.set(plan, original);
  return plan;
}

/** Whether a key seems to have no value twice. */
export function seemsUnique(plan: Plan, key: Term): boolean {
  if ("source" in plan) return domainOf(plan, [key]) >= NEARLY_ALL * rowsOf(plan);
  const input = at(plan.inputs, 0);
  switch (plan.kind) {
    case "project":
    case "extend": {
      const before = substitute(key, plan.outputs);
      return before !== undefined && seemsUnique(input, before);
    }
    case "aggregate":
    case "distinct":
      return plan.keys.length === 1 && key.kind === "column" && plan.keys.includes(key.name);
    case "join":
      return (
        key.kind === "column" &&
        input.columns.has(key.name) &&
        rowsOf(plan) <= rowsOf(input) &&
        seemsUnique(input, key)
      );
    default:
      return (
        ["group", "unordered", "filter", "sort", "slice"].includes(plan.kind) &&
        seemsUnique(input, key)
      );
  }
}
