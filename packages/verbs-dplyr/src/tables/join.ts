import { exprOf } from "@tidyfloe/col/extend";
import {
  JOIN_OPTIONS,
  check,
  invalidArgument,
  isPlainObject,
  planVerb,
  readOptions,
  type JoinKind,
  type OptionsOf,
  type Plan,
} from "@tidyfloe/core/extend";
import { asks, joinTo, readWhere } from "@tidyfloe/core/internal";
import { resolve } from "../callbacks.js";
import type { JoinVerb, MatchOptions } from "../types/join.js";

const CHECKS = {
  ...JOIN_OPTIONS,
  where: check.that(
    "a function, as in (l, r) => l.x.gtEq(r.low)",
    (value): value is (...sides: unknown[]) => unknown => typeof value === "function",
  ),
};

/** Options with their callbacks resolved, but for `where`, which takes both sides. */
function resolved(plan: Plan, options: unknown): unknown {
  if (!isPlainObject(options)) return options;
  const { where, ...others } = options;
  return { ...(resolve(others, plan.columns) as object), where };
}

function joinBy(
  plan: Plan,
  other: unknown,
  how: JoinKind,
  { where, ...options }: OptionsOf<typeof CHECKS>,
): unknown {
  return asks(
    joinTo(plan, other, how, options, where && ((right) => readWhere(plan, right, where, exprOf))),
  );
}

function joining<How extends JoinKind>(how: How): JoinVerb<How> {
  return planVerb(
    `${how}Join`,
    (plan, right, given, ...more) => {
      if (more.length > 0)
        throw invalidArgument('it takes keys or options, not both. Write { on: ["a", "b"], … }.');
      const keys = isPlainObject(given) ? resolved(plan, given) : resolve(given, plan.columns);
      return joinBy(
        plan,
        right,
        how,
        readOptions(keys === undefined || isPlainObject(keys) ? keys : { on: keys }, CHECKS),
      );
    },
    { frames: 2, reusable: true },
  );
}

/**
 * Every left row, in order, with each of its matches or with nulls. With no keys, the common columns
 * are the keys. A null key matches nothing.
 *
 * @example
 * query(cars, leftJoin(markets, "origin"));
 * leftJoin(cars, markets, { on: "origin", validate: "m:1" });
 */
export const leftJoin = joining("left");

/**
 * The left rows that have a match, in order, with each of their matches.
 *
 * @example
 * query(cars, innerJoin(markets));
 * const bands = frame({ band: ["light", "heavy"], low: [0, 3000], high: [3000, 6000] });
 * innerJoin(cars, bands, { where: (l, r) => l.wt.gtEq(r.low).and(l.wt.lt(r.high)) });
 */
export const innerJoin = joining("inner");

/**
 * The rows of an inner join, and then the right rows that have no match.
 *
 * @example
 * query(cars, rightJoin(markets, "origin"));
 */
export const rightJoin = joining("right");

/**
 * The rows of a left join, and then the right rows that have no match.
 *
 * @example
 * query(cars, fullJoin(markets, "origin"));
 */
export const fullJoin = joining("full");

/**
 * The left rows that have a match, each once.
 *
 * @example
 * query(cars, semiJoin(markets, "origin"));
 */
export const semiJoin = joining("semi");

/**
 * The left rows that have no match.
 *
 * @example
 * query(cars, antiJoin(markets, "origin"));
 */
export const antiJoin = joining("anti");

/**
 * Every left row with every right row.
 *
 * @example
 * query(cars, distinct("cyl"), crossJoin(markets));
 */
export const crossJoin = joining("cross");

/**
 * Any of the joins, by `how`, which is `"inner"` by default.
 *
 * @example
 * query(cars, join(markets, { on: "origin", how: "left" }));
 */
export const join = planVerb<JoinVerb<"inner", MatchOptions & { readonly how?: JoinKind }>>(
  "join",
  (plan, right, given) => {
    const kinds = check.oneOf("inner", "left", "right", "full", "semi", "anti", "cross");
    const { how = "inner", ...options } = readOptions(resolved(plan, given), {
      ...CHECKS,
      how: kinds,
    });
    return joinBy(plan, right, how, options);
  },
  { frames: 2, arity: 2 },
);
