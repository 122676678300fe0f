import type { Columns } from "@tidyfloe/core";
import {
  at,
  check,
  invalidArgument,
  joinNearest,
  planOf,
  readKeys,
  readOptions,
  showAll,
} from "@tidyfloe/core/extend";
import { dplyrVerb } from "../callbacks.js";
import type { JoinVerb } from "../types/join.js";

/** The options of `joinAsof`, beside its key: `on`, or `leftOn` and `rightOn`. */
export interface AsofOptions {
  /** Columns that must match exactly. */
  readonly by?: Columns;
  /** Whether the match is the last key at or before, the first at or after, or the closest. `"backward"` by default. */
  readonly strategy?: "backward" | "forward" | "nearest";
  /** How far apart the keys may be: a number, which for times is milliseconds, or for dates a span such as `"2d"`. */
  readonly tolerance?: number | string;
  /** With false, an equal key is no match: the right key is strictly before, or after. */
  readonly exact?: boolean;
  /** Added to a right column whose name is taken. `"_right"` by default. */
  readonly suffix?: string;
}

const isTolerance = (value: unknown): value is number | string =>
  typeof value === "number"
    ? value >= 0
    : typeof value === "string" && /^(\d+(ns|us|ms|s|mo|m|h|d|w|q|y))+$/.test(value);

const CHECKS = {
  on: check.anything,
  leftOn: check.anything,
  rightOn: check.anything,
  by: check.anything,
  strategy: check.oneOf("backward", "forward", "nearest"),
  tolerance: check.that('a number from 0 up or a span such as "2d"', isTolerance),
  suffix: check.string,
  exact: check.boolean,
};

/**
 * Every left row, in order, with the right row whose key is nearest. Neither side need be sorted.
 *
 * @example
 * const rules = frame({ year: [1970, 1978], least_mpg: [0, 18] });
 * query(cars, joinAsof(rules, { on: "year" }));
 */
export const joinAsof = dplyrVerb<JoinVerb<"left", AsofOptions>>(
  "joinAsof",
  (plan, other, given) => {
    const right = planOf(other, "the right side");
    const {
      by,
      strategy = "backward",
      tolerance,
      exact = true,
      suffix = "_right",
      ...keys
    } = readOptions(given, CHECKS);
    const on = readKeys(plan, right, keys);
    if (on.left.length > 1)
      throw invalidArgument(
        `it needs one key as on, but has ${showAll(on.left)}. Pass those that match exactly as by.`,
      );
    if (!exact && strategy === "nearest")
      throw invalidArgument('exact: false needs the strategy "backward" or "forward".');
    const equal = by === undefined ? { left: [], right: [] } : readKeys(plan, right, { on: by });
    return joinNearest(plan, right, {
      on: [at(on.left, 0), at(on.right, 0)],
      by: equal,
      exact,
      strategy,
      tolerance,
      suffix,
    });
  },
  { frames: 2, arity: 2 },
);
