import { at, is } from "@tidyfloe/core/extend";
import type { Rolling } from "@tidyfloe/core/internal";
import { castTo, floatOf } from "../dialects/constants.js";
import { Cannot, canSpell, spell } from "../dialects/dialect.js";
import { raw, sql, upwards, type Sql } from "../text/fragment.js";
import { choose, mayBeOdd, when, type Context } from "./context.js";
import { sortedValues } from "./lists.js";
import { asColumn, orderOf, over, type OverRows, type OverRowsTable } from "./scope.js";
import { interpolated, spreadBy } from "./summaries.js";

/** A statistic of the values in a window. `finish` makes a window of a call. */
type Statistic = (x: Sql, finish: (call: Sql) => Sql, context: Context, q?: number) => Sql;

const sum: Statistic = (x, finish, { dialect, call }) => {
  const isFresh = is.float(call.dtype) && canSpell(dialect, "freshSum");
  const total = isFresh
    ? spell(dialect, "freshSum", finish(sql`array_agg(${x})`))
    : finish(sql`sum(${x})`);
  return castTo(dialect, total, call.dtype);
};

/** As on a frame, a window that holds NaN gives NaN. */
const extreme =
  (name: string): Statistic =>
  (x, finish, { dialect, call }) => {
    const found = finish(sql`${raw(name)}(${x})`);
    if (!mayBeOdd(at(call.args, 0))) return found;
    const hasNan = finish(sql`bool_or(${spell(dialect, "isNan", x)})`);
    return choose(hasNan, castTo(dialect, floatOf(dialect, NaN), call.dtype), found);
  };

const STATISTICS = {
  sum,
  mean: (x, finish, context) =>
    sql`${sum(x, finish, context)} / nullif(${finish(sql`count(${x})`)}, 0)`,
  min: extreme("min"),
  max: extreme("max"),
  std: (x, finish, context) => spreadBy(context, "stddev_samp", [x], finish),
  var: (x, finish, context) => spreadBy(context, "var_samp", [x], finish),
  quantile: (x, finish, { dialect, call }, q = 0.5) => {
    const sorted = sortedValues(dialect, finish(sql`array_agg(${x})`), call.dtype);
    const place = sql`(${finish(sql`count(${x})`)} - 1) * ${floatOf(dialect, q)}`;
    const valueAt = (whole: Sql): Sql =>
      spell(dialect, "listGet", sorted, sql`cast(greatest(${whole}, 0) as integer) + 1`);
    return interpolated(place, "linear", valueAt, sql`${place} - floor(${place})`);
  },
} satisfies Record<string, Statistic>;

/** A statistic of the last so many rows. */
const overRows =
  (statistic: Statistic): OverRows<Rolling> =>
  ([values], { size, minPeriods, center, q }, context) => {
    const x = asColumn(context.scope, values);
    const after = center ? Math.floor((size - 1) / 2) : 0;
    const frame = `rows between ${size - 1 - after} preceding and ${after === 0 ? "current row" : `${after} following`}`;
    const finish = (call: Sql): Sql => over(context.scope, call, orderOf(context.scope), frame);
    return when(
      sql`${finish(sql`count(${x})`)} >= ${minPeriods}`,
      statistic(x, finish, context, q),
    );
  };

export const MOVING = {
  rollingSum: overRows(STATISTICS.sum),
  rollingMean: overRows(STATISTICS.mean),
  rollingMin: overRows(STATISTICS.min),
  rollingMax: overRows(STATISTICS.max),
  rollingStd: overRows(STATISTICS.std),
  rollingVar: overRows(STATISTICS.var),
  rollingQuantile: overRows(STATISTICS.quantile),
  rollingByRange: ([values, positions], { statistic, width, minPeriods, q }, context) => {
    const [x, position] = [asColumn(context.scope, values), asColumn(context.scope, positions)];
    if (statistic === "skew" || position.constant) throw new Cannot();
    const frame = `range between ${width - 1n} preceding and current row`;
    const finish = (call: Sql): Sql => over(context.scope, call, [upwards(position)], frame);
    const hasEnough = sql`${position} is not null and ${finish(sql`count(${x})`)} >= ${minPeriods}`;
    return when(hasEnough, STATISTICS[statistic](x, finish, context, q));
  },
} satisfies OverRowsTable;
