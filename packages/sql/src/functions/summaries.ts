import { DTYPES, at, is, type Dtype, type Term } from "@tidyfloe/core/extend";
import type { Interpolation } from "@tidyfloe/core/internal";
import { castTo, floatOf, literalOf, textOf } from "../dialects/constants.js";
import { Cannot, canSpell, spell, type Dialect } from "../dialects/dialect.js";
import {
  chain,
  fragment,
  listOf,
  marked,
  orderBy,
  raw,
  reversed,
  sql,
  upwards,
  type OrderKey,
  type Sql,
} from "../text/fragment.js";
import { atTicks, microsOf, ticksOf } from "./clocks.js";
import {
  choose,
  fromOrderable,
  isFiniteFloat,
  mayBeOdd,
  orderable,
  when,
  withoutNan,
  type Context,
} from "./context.js";
import {
  WHOLE_GROUP,
  counted,
  orderOf,
  over,
  perRow,
  positionOf,
  sizeOf,
  summary,
  type OverRows,
  type OverRowsTable,
  type Scope,
  type Values,
} from "./scope.js";

type Summarising = Context & { readonly scope: Scope };

const aggregate = (scope: Scope, name: string, x: Sql): Sql =>
  summary(scope, sql`${raw(name)}(${x})`);
const countOf = (scope: Scope, values: Values): Sql => aggregate(scope, "count", counted(values));

/** The first of some values in an order, null or not. */
function firstOf(scope: Scope, values: Values, order: readonly OrderKey[]): Sql {
  const { value, only } = values;
  if (scope.grouped)
    return marked(
      "aggregate",
      spell(
        scope.dialect,
        "first",
        value,
        orderBy(order),
        only ? fragment([" filter (where ", only, ")"]) : raw(""),
      ),
    );
  const countsFirst = only ? [{ value: only, descending: true, nullsLast: true }] : [];
  return over(scope, sql`first_value(${counted(values)})`, [...countsFirst, ...order]);
}

/** The greatest or the least value, by a function that makes an aggregate or a window of a call. */
export function extremeBy(
  dialect: Dialect,
  x: Sql,
  term: Term,
  name: string,
  finish: (call: Sql) => Sql,
): Sql {
  const { dtype } = term;
  const pick = ([value]: readonly Sql[]): Sql => finish(sql`${raw(name)}(${value ?? x})`);
  if (dtype.kind === "Bool")
    return finish(sql`${raw(name === "max" ? "bool_or" : "bool_and")}(${x})`);
  // NaN sorts last, so the least value passes over it unaided.
  if (mayBeOdd(term) && name === "max" && !dialect.nanIsUnordered)
    return withoutNan(dialect, [x], pick);
  return fromOrderable(dialect, pick([orderable(dialect, x, dtype)]), dtype);
}

const extremeOf = (name: string, values: Values, { scope, dialect, call }: Summarising): Sql =>
  extremeBy(dialect, counted(values), at(call.args, 0), name, (inner) => summary(scope, inner));

const placeOf =
  (name: string): OverRows =>
  ([values], _, context) => {
    const { scope } = context;
    const extreme = extremeOf(name, values, { ...context, scope: perRow(scope) });
    const isThere = sql`${counted(values)} is not distinct from ${extreme} and ${extreme} is not null`;
    return aggregate(scope, "min", when(isThere, sql`${positionOf(scope, values)} - 1`));
  };

/** A mean or a quantile, which is found in floats and may be of dates or durations. */
function measured(values: Values, { dialect, call }: Summarising, compute: (x: Sql) => Sql): Sql {
  const { dtype } = at(call.args, 0);
  const x = counted(values);
  if (!is.temporal(dtype)) {
    const result = compute(dtype.kind === "Float64" ? x : castTo(dialect, x, DTYPES.float));
    return call.dtype.kind === "Float64" ? result : castTo(dialect, result, call.dtype);
  }
  const ticks = dtype.kind === "Date" ? microsOf(dialect, x, dtype) : ticksOf(dialect, x, dtype);
  return atTicks(
    dialect,
    spell(dialect, "truncate", compute(castTo(dialect, ticks, DTYPES.float))),
    call.dtype,
  );
}

/** The value at a place, from 0, that may fall between two. `valueAt` gives the value at a whole place. */
export function interpolated(
  place: Sql,
  method: Interpolation,
  valueAt: (place: Sql) => Sql,
  fraction: Sql,
): Sql {
  const [low, high] = [valueAt(sql`floor(${place})`), valueAt(sql`ceil(${place})`)];
  if (method === "lower" || method === "higher") return method === "lower" ? low : high;
  if (method === "nearest") return valueAt(sql`floor(${place} + 0.5)`);
  const between =
    method === "midpoint"
      ? sql`(${low} + ${high}) / 2`
      : sql`${low} + (${high} - ${low}) * ${fraction}`;
  return choose(sql`${low} = ${high}`, low, between);
}

function quantileOf(values: Values, q: number, method: Interpolation, context: Summarising): Sql {
  const { scope, dialect } = context;
  return measured(values, context, (x) => {
    if (scope.grouped && method === "linear" && canSpell(dialect, "quantile"))
      return marked("aggregate", spell(dialect, "quantile", x, floatOf(dialect, q)));
    const placeIn = (where: Scope): Sql =>
      sql`(${aggregate(where, "count", x)} - 1) * ${floatOf(dialect, q)}`;
    const rank = sql`${over(scope, raw("row_number()"), [upwards(x)])} - 1`;
    const valueAt = (place: Sql): Sql => aggregate(scope, "max", when(sql`${rank} = ${place}`, x));
    return interpolated(
      placeIn(perRow(scope)),
      method,
      valueAt,
      sql`${placeIn(scope)} - floor(${placeIn(scope)})`,
    );
  });
}

/** A spread, by a function that makes an aggregate or a window of a call. With NaN or an infinity an engine may fail, where a frame gives NaN. */
export function spreadBy(
  { dialect, call }: Context,
  name: string,
  xs: readonly Sql[],
  finish: (call: Sql) => Sql,
): Sql {
  const floats = xs.map((x, place) =>
    at(call.args, place).dtype.kind === "Float64" ? x : castTo(dialect, x, DTYPES.float),
  );
  const of = (operands: readonly Sql[]): Sql => finish(sql`${raw(name)}(${listOf(operands)})`);
  if (!call.args.some(mayBeOdd)) return of(floats);
  const sum = chain(
    floats.map((x) => sql`${x} * 0`),
    "+",
  );
  const isOdd = sql`${finish(sql`count(${sum})`)} > 1 and ${finish(sql`bool_or(${spell(dialect, "isNan", sum)})`)}`;
  return choose(
    isOdd,
    floatOf(dialect, NaN),
    of(floats.map((x) => when(isFiniteFloat(dialect, x), x))),
  );
}

const spread =
  (name: string): OverRows =>
  (args, _, context) =>
    spreadBy(context, name, args.map(counted), (call) => summary(context.scope, call));

/** The count, and the central moments 2 to 4. */
function momentsOf(
  values: Values,
  { scope, dialect }: Summarising,
): [n: Sql, m2: Sql, m3: Sql, m4: Sql] {
  const x = castTo(dialect, counted(values), DTYPES.float);
  const gap = sql`${x} - ${aggregate(perRow(scope), "avg", x)}`;
  const moment = (power: number): Sql => aggregate(scope, "avg", sql`power(${gap}, ${power})`);
  return [
    castTo(dialect, aggregate(scope, "count", x), DTYPES.float),
    moment(2),
    moment(3),
    moment(4),
  ];
}

/** A product, which SQL has no aggregate for. `finish` makes an aggregate or a window of a call. */
export function productBy({ dialect, call }: Context, x: Sql, finish: (call: Sql) => Sql): Sql {
  if (!canSpell(dialect, "product")) throw new Cannot();
  const list = finish(sql`array_agg(${sql`coalesce(${x}, 1)`})`);
  return castTo(
    dialect,
    sql`coalesce(${spell(dialect, "product", list, castTo(dialect, raw("1"), call.dtype))}, 1)`,
    call.dtype,
  );
}

function listOfValues(values: Values, { scope, dialect }: Summarising, dtype: Dtype): Sql {
  const { value, only } = values;
  const order = values.order ?? scope.order ?? [];
  const filter = only ? fragment([" filter (where ", only, ")"]) : raw("");
  if (only && !scope.grouped) throw new Cannot("a filtered list for each row");
  const list = scope.grouped
    ? fragment(["array_agg(", value, " ", orderBy(order), ")", filter], "aggregate")
    : over(scope, sql`array_agg(${value})`, order, WHOLE_GROUP);
  return sql`coalesce(${list}, ${literalOf(dialect, [], dtype)})`;
}

export const SUMMARIES = {
  n: (_, __, { scope }) => sizeOf(scope, {}),
  count: ([values], _, { scope }) => countOf(scope, values),
  nullCount: ([values], _, { scope }) => sql`${sizeOf(scope, values)} - ${countOf(scope, values)}`,
  nUnique: ([values], _, { scope, dialect }) => {
    const x = counted(values);
    const isFirst = sql`${over(scope, raw("row_number()"), [], "", [x])} = 1`;
    const distinct = scope.grouped
      ? summary(scope, spell(dialect, "countDistinct", x))
      : aggregate(scope, "count", when(isFirst, x));
    return sql`${distinct} + ${choose(sql`${sizeOf(scope, values)} > ${countOf(scope, values)}`, 1, 0)}`;
  },
  sum: ([values], _, { scope, dialect, call }) => {
    const sum = sql`coalesce(${aggregate(scope, "sum", counted(values))}, 0)`;
    return call.dtype.kind === "Float64" ? sum : castTo(dialect, sum, call.dtype);
  },
  product: ([values], _, context) =>
    productBy(context, counted(values), (call) => summary(context.scope, call)),
  mean: ([values], _, context) =>
    measured(values, context, (x) => aggregate(context.scope, "avg", x)),
  median: ([values], _, context) => quantileOf(values, 0.5, "linear", context),
  quantile: ([values], { q, method }, context) => quantileOf(values, q, method, context),
  min: ([values], _, context) => extremeOf("min", values, context),
  max: ([values], _, context) => extremeOf("max", values, context),
  argMin: placeOf("min"),
  argMax: placeOf("max"),
  std: spread("stddev_samp"),
  var: spread("var_samp"),
  cov: spread("covar_samp"),
  corr: spread("corr"),
  skew: ([values], { bias }, context) => {
    const [n, m2, m3] = momentsOf(values, context);
    const skew = spell(context.dialect, "divide", m3, sql`power(${m2}, 1.5)`);
    return bias ? skew : when(sql`${n} > 2`, sql`${skew} * sqrt(${n} * (${n} - 1)) / (${n} - 2)`);
  },
  kurtosis: ([values], { fisher, bias }, context) => {
    const [n, m2, , m4] = momentsOf(values, context);
    const plain = spell(context.dialect, "divide", m4, sql`${m2} * ${m2}`);
    const corrected = sql`(${n} - 1) / ((${n} - 2) * (${n} - 3)) * ((${n} + 1) * ${plain} - 3 * (${n} - 1)) + 3`;
    return sql`${bias ? plain : when(sql`${n} > 3`, corrected)} - ${fisher ? 3 : 0}`;
  },
  any: ([values], _, { scope }) =>
    sql`coalesce(${aggregate(scope, "bool_or", counted(values))}, false)`,
  all: ([values], _, { scope }) =>
    sql`coalesce(${aggregate(scope, "bool_and", counted(values))}, true)`,
  first: ([values], _, { scope }) =>
    firstOf(scope, values, values.value.constant ? [] : orderOf(scope, values)),
  last: ([values], _, { scope }) => firstOf(scope, values, reversed(orderOf(scope, values))),
  implode: ([values], _, context) => listOfValues(values, context, context.call.dtype),
  "str.concat": ([values], { sep }, context) => {
    const { dialect, scope } = context;
    const all = { value: counted(values), order: orderOf(scope, values) };
    const list = listOfValues(all, context, { kind: "List", inner: DTYPES.string });
    return spell(
      dialect,
      "listJoin",
      spell(dialect, "listWithoutNulls", list),
      textOf(dialect, sep),
    );
  },
} satisfies OverRowsTable;
