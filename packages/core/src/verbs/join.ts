import { pickColumns } from "../arguments/positions.js";
import { hold } from "../data/fetch.js";
import { check, readOptions, type OptionsOf } from "../errors/arguments.js";
import { TidyfloeError, invalidArgument } from "../errors/error.js";
import { showAll, unknownColumn } from "../errors/wording.js";
import { callTerm } from "../functions/call.js";
import { regroup, termOf } from "../plan/columns.js";
import { filterRows } from "../plan/compute.js";
import { joinPlans, type JoinKeys } from "../plan/join.js";
import type { JoinKind, Plan, Work } from "../plan/plan.js";
import { planOf } from "../query/frame-plans.js";
import { asks } from "../query/step.js";
import { planVerb } from "../query/verb.js";
import type { Columns } from "../types/expression.js";
import type { AnyRow, Frame, Like } from "../types/frame.js";
import type { Verb } from "../types/verb.js";
import { fetchRepeat } from "./repeats.js";

/** The options that every join takes. */
export interface JoinOptions {
  /** The keys, where both sides name them alike. By default, the columns that they have in common. */
  readonly on?: Columns;
  /** The left keys, where the names differ. */
  readonly leftOn?: Columns;
  /** The right keys, in the same order. */
  readonly rightOn?: Columns;
  /** Added to a right column whose name is taken. `"_right"` by default. */
  readonly suffix?: string;
  /** Checks that the keys are unique on each side marked 1. That side is run when the join is reached. */
  readonly validate?: "1:1" | "m:1" | "1:m";
  /** Whether a null key matches a null key. False by default. */
  readonly nullsEqual?: boolean;
}

/** The checks for `JoinOptions`. */
export const JOIN_OPTIONS = {
  on: check.anything,
  leftOn: check.anything,
  rightOn: check.anything,
  suffix: check.string,
  validate: check.oneOf("1:1", "m:1", "1:m"),
  nullsEqual: check.boolean,
};

type Options = OptionsOf<typeof JOIN_OPTIONS>;

/** The keys that a join's options name, or else the common columns. */
export function readKeys(left: Plan, right: Plan, { on, leftOn, rightOn }: Options): JoinKeys {
  if (
    (leftOn === undefined) !== (rightOn === undefined) ||
    (on !== undefined && leftOn !== undefined)
  ) {
    throw invalidArgument("pass either on, or both leftOn and rightOn.");
  }
  const given = on ?? leftOn;
  const names =
    given === undefined
      ? [...left.columns.keys()].filter((name) => right.columns.has(name))
      : pickColumns(left.columns, given);
  const others = rightOn === undefined ? names : pickColumns(right.columns, rightOn);
  if (names.length === 0) {
    throw invalidArgument(
      `${given === undefined ? "the two sides have no column in common" : "the keys pick no column"}. Name them with on, or with leftOn and rightOn.` +
        `\nLeft: ${showAll([...left.columns.keys()])}\nRight: ${showAll([...right.columns.keys()])}`,
    );
  }
  if (names.length !== others.length)
    throw invalidArgument(
      `leftOn has ${showAll(names)} but rightOn has ${showAll(others)}. Give as many on each side.`,
    );
  const missing = others.find((name) => !right.columns.has(name));
  if (missing !== undefined) throw unknownColumn(missing, right.columns.keys(), " on the right");
  return { left: names, right: others };
}

function* withUniqueKeys(
  plan: Plan,
  keys: readonly string[],
  side: string,
  { validate, nullsEqual }: Options,
): Work<Plan> {
  const table = yield* hold(plan);
  // A null key that matches nothing may come any number of times.
  const present = nullsEqual
    ? []
    : keys.map((name) => callTerm("isNotNull", [termOf(table, name)]));
  const repeat = yield* fetchRepeat(filterRows(regroup(table, []), present), keys);
  if (!repeat) return table;
  throw new TidyfloeError(
    "duplicate-keys",
    `validate is "${validate}", so the ${side} keys must be unique, but ${repeat.rows} rows have ${repeat.key}. Remove duplicates with distinct, or summarise that side first.`,
  );
}

/** Joins a plan to a frame, by options that have been read. */
export function* joinTo(
  left: Plan,
  other: unknown,
  how: JoinKind,
  options: Options,
  where?: (right: Plan) => JoinKeys["where"],
): Work<Plan> {
  const right = planOf(other, "the right side");
  const { suffix, validate = "m:m" } = options;
  if (how === "cross") {
    if (where)
      throw invalidArgument(
        "a cross join pairs every row with every row. For a condition, use innerJoin.",
      );
    if (Object.keys(options).some((name) => name !== "suffix"))
      throw invalidArgument("a cross join pairs every row with every row, so it takes no keys.");
    return joinPlans(left, right, how, { left: [], right: [] }, suffix);
  }
  if (where && options.validate)
    throw invalidArgument("validate checks keys alone, so it cannot go with where.");
  const isKeyless = where && (options.on ?? options.leftOn ?? options.rightOn) === undefined;
  const keys = {
    ...(isKeyless ? { left: [], right: [] } : readKeys(left, right, options)),
    nullsEqual: options.nullsEqual,
    where: where?.(right),
  };
  return joinPlans(
    validate.startsWith("1") ? yield* withUniqueKeys(left, keys.left, "left", options) : left,
    validate.endsWith("1") ? yield* withUniqueKeys(right, keys.right, "right", options) : right,
    how,
    keys,
    suffix,
  );
}

interface Join {
  <F extends Frame>(
    left: F,
    right: Frame,
    options?: JoinOptions & { readonly how?: JoinKind },
  ): Like<F, AnyRow>;
  (right: Frame, options?: JoinOptions & { readonly how?: JoinKind }): Verb;
}

/**
 * Joins another frame. `how` is `"inner"` by default. Rows keep the left order, and a null key
 * matches nothing.
 *
 * @example
 * query(cars, join(markets, { on: "origin", how: "left" }));
 */
export const join = planVerb<Join>(
  "join",
  (plan, right, given) => {
    const kinds = check.oneOf("inner", "left", "right", "full", "semi", "anti", "cross");
    const { how = "inner", ...options } = readOptions(given, { ...JOIN_OPTIONS, how: kinds });
    return asks(joinTo(plan, right, how, options));
  },
  { frames: 2, arity: 2 },
);
