import {
  aggregate,
  at,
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
  isOver,
  kindOf,
  nodesOf,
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

/** The same node, with each such window read from a summary that is joined to its input. */
export function withSummariesJoined(plan: Plan): Plan {
  const terms = ["filter", "extend", "project"].includes(plan.kind) ? termsOf(plan) : [];
  if (terms.every((term) => term.rowwise)) return plan;
  const input = regroup(at(plan.inputs, 0), []);
  // The input is read twice, and a limit might not pick the same rows each time.
  if ([...nodesOf(input)].some(({ kind }) => kind === "slice")) return plan;

  let joined = input;
  const replace = (term: Term, args: readonly Term[]): Term => {
    const keys = keysOfSlow(term);
    if (!keys) return kindOf(term) === "elementwise" ? withArgs(term, args) : term;
    const name = helperName();
    const summary = aggregate(input, keys, [{ name, term: at(term.args, 0) }]);
    joined = joinPlans(joined, inAnyOrder(summary), "inner", {
      left: keys,
      right: keys,
      nullsEqual: true,
    });
    return termOf(joined, name);
  };
  const done = new Map<Term, Term>();
  const childrenOf = (term: Term): readonly Term[] =>
    kindOf(term) === "elementwise" ? term.args : [];
  const replaced = terms.map((term) => fold(term, childrenOf, replace, done));
  return joined === input ? plan : withTerms(plan, [joined], replaced);
}
