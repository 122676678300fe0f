import {
  aggregate,
  at,
  callTerm,
  helperName,
  inAnyOrder,
  is,
  joinPlans,
  regroup,
  termOf,
  type Plan,
  type Term,
} from "@tidyfloe/core/extend";
import {
  fold,
  isCall,
  isOver,
  kindOf,
  nodesOf,
  op,
  termsOf,
  withArgs,
  withTerms,
} from "@tidyfloe/core/internal";

/** As windows, these take several sorts of the whole table. A `group by` has them built in. */
const SLOW_AS_WINDOWS = new Set(["nUnique", "median", "quantile"]);

/** The keys of a window that a `group by` and a join would compute faster. */
function keysOfSlow(term: Term): string[] | undefined {
  if (!isOver(term)) return undefined;
  const [summary, keys] = [at(term.args, 0), term.args.slice(1)];
  const names = keys.flatMap((key) =>
    key.kind === "column" && !is.float(key.dtype) ? [key.name] : [],
  );
  const isSlow =
    summary.kind === "call" &&
    SLOW_AS_WINDOWS.has(summary.name) &&
    summary.args.every((arg) => arg.rowwise);
  return isSlow && names.length === keys.length ? [...new Set(names)] : undefined;
}

/** For each comparison, the numbers against which it asks only whether a count is more than 1. */
const AGAINST_ONE: Readonly<Record<string, number>> = {
  eq: 1,
  neq: 1,
  gt: 1,
  ltEq: 1,
  lt: 2,
  gtEq: 2,
};

/** Whether a term asks only if a group's values vary, as `x.nUnique().gt(1)` does. */
function asksIfVaries(term: Term): boolean {
  const [window, limit] = term.args;
  if (term.kind !== "call" || !window || limit?.kind !== "literal" || !keysOfSlow(window))
    return false;
  const summary = at(window.args, 0);
  const { dtype } = at(summary.args, 0);
  return (
    limit.value === AGAINST_ONE[term.name] &&
    isCall(summary, "nUnique") &&
    (is.integer(dtype) || is.dated(dtype) || dtype.kind === "String")
  );
}

/** A group's distinct values, counted up to 2. That needs only the least and the greatest, and no hash table. */
function upToTwo(nUnique: Term): Term {
  const of = (name: "count" | "nullCount" | "min" | "max"): Term => callTerm(name, nUnique.args);
  const isConstant = op.and(op.eq(of("nullCount"), 0), op.eq(of("min"), of("max")));
  return op.when(op.or(op.eq(of("count"), 0), isConstant), 1, 2);
}

/** The same node, with each such window read from a summary that is joined to its input. */
export function withSummariesJoined(plan: Plan): Plan {
  const terms = ["filter", "extend", "project"].includes(plan.kind) ? termsOf(plan) : [];
  if (terms.every((term) => term.rowwise)) return plan;
  const input = regroup(at(plan.inputs, 0), []);
  // The input is read twice, and a limit might not pick the same rows each time.
  if ([...nodesOf(input)].some(({ kind }) => kind === "slice")) return plan;

  let joined = input;
  const joinedTo = (keys: string[], term: Term): Term => {
    const name = helperName();
    const summary = aggregate(input, keys, [{ name, term }]);
    joined = joinPlans(joined, inAnyOrder(summary), "inner", {
      left: keys,
      right: keys,
      nullsEqual: true,
    });
    return termOf(joined, name);
  };
  const replace = (term: Term, args: readonly Term[]): Term => {
    if (asksIfVaries(term)) {
      const window = at(term.args, 0);
      const count = joinedTo(keysOfSlow(window) ?? [], upToTwo(at(window.args, 0)));
      return withArgs(term, term.args.with(0, count));
    }
    const keys = keysOfSlow(term);
    if (keys) return joinedTo(keys, at(term.args, 0));
    return kindOf(term) === "elementwise" ? withArgs(term, args) : term;
  };
  const done = new Map<Term, Term>();
  const childrenOf = (term: Term): readonly Term[] =>
    kindOf(term) === "elementwise" && !asksIfVaries(term) ? term.args : [];
  const replaced = terms.map((term) => fold(term, childrenOf, replace, done));
  return joined === input ? plan : withTerms(plan, [joined], replaced);
}
