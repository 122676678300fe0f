import * as core from "@tidyfloe/core";
import {
  JOIN_OPTIONS,
  invalidArgument,
  isPlainObject,
  readOptions,
  type JoinKind,
} from "@tidyfloe/core/extend";
import { asks, joinTo } from "@tidyfloe/core/internal";
import { dplyrVerb, fromCore } from "../callbacks.js";
import type { JoinVerb } from "../types/join.js";

function joining<How extends JoinKind>(how: How): JoinVerb<How> {
  return dplyrVerb(
    `${how}Join`,
    (plan, right, by, ...more) => {
      if (more.length > 0)
        throw invalidArgument('it takes keys or options, not both. Write { on: ["a", "b"], … }.');
      const options = readOptions(
        by === undefined || isPlainObject(by) ? by : { on: by },
        JOIN_OPTIONS,
      );
      return asks(joinTo(plan, right, how, options));
    },
    { frames: 2 },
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
export const join = fromCore<
  JoinVerb<"inner", Pick<core.JoinOptions, "suffix" | "validate"> & { readonly how?: JoinKind }>
>(core.join);
