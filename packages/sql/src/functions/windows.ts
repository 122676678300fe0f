import { DTYPES, at, is } from "@tidyfloe/core/extend";
import type { RankMethod } from "@tidyfloe/core/internal";
import { castTo, floatOf } from "../dialects/constants.js";
import { Cannot, spell } from "../dialects/dialect.js";
import {
  chain,
  listOf,
  raw,
  reversed,
  sql,
  upwards,
  type OrderKey,
  type Sql,
} from "../text/fragment.js";
import { compare } from "./conditions.js";
import { dtypeAt, orderable, when, type Context } from "./context.js";
import { addOrSubtract } from "./numbers.js";
import {
  asColumn,
  counted,
  orderOf,
  over,
  perRow,
  positionOf,
  sizeOf,
  type OverRows,
  type OverRowsTable,
  type Scope,
  type Values,
} from "./scope.js";
import { extremeBy, productBy } from "./summaries.js";

type Windowing = Context & { readonly scope: Scope };

const SO_FAR = "rows unbounded preceding";

/** A window over a value for each row. */
const windowed =
  <Params = object>(lower: (x: Sql, params: Params, context: Windowing) => Sql): OverRows<Params> =>
  ([values], params, context) =>
    lower(asColumn(context.scope, values), params, context);

const soFar = (scope: Scope, reverse: boolean) => (call: Sql) =>
  over(scope, call, reverse ? reversed(orderOf(scope)) : orderOf(scope), SO_FAR);

/** A running value. As on a frame, a null stays null. */
const running = (
  compute: (x: Sql, finish: (call: Sql) => Sql, context: Context) => Sql,
): OverRows<{ reverse: boolean }> =>
  windowed((x, { reverse }, context) =>
    when(sql`${x} is not null`, compute(x, soFar(context.scope, reverse), context)),
  );

const runningExtreme = (name: string): OverRows<{ reverse: boolean }> =>
  running((x, finish, { dialect, call }) => extremeBy(dialect, x, at(call.args, 0), name, finish));

function shifted(scope: Scope, x: Sql, n: number, fill?: Sql): Sql {
  const operands = [
    x,
    ...(Math.abs(n) === 1 && !fill ? [] : [raw(String(Math.abs(n)))]),
    ...(fill ? [fill] : []),
  ];
  return over(scope, sql`${raw(n < 0 ? "lead" : "lag")}(${listOf(operands)})`, orderOf(scope));
}

/** The nearest value that is not null, at or before each row, or with `reverse` at or after. */
function filled(scope: Scope, x: Sql, reverse: boolean, of: Sql = x): Sql {
  const order = reverse ? reversed(orderOf(scope)) : orderOf(scope);
  const run = soFar(scope, reverse)(sql`count(${x})`);
  return over(
    scope,
    sql`first_value(${when(sql`${x} is not null`, of)})`,
    [upwards(sql`${x} is null`), ...order],
    "",
    [run],
  );
}

const keyOf = (
  x: Sql,
  context: Context,
  descending: boolean,
  nullsLast = true,
  position = 0,
): OrderKey => ({
  value: orderable(context.dialect, x, dtypeAt(context, position)),
  descending,
  nullsLast,
});

const copiesOf = (scope: Scope, x: Sql): Sql => over(scope, raw("count(*)"), [], "", [x]);

const peak = (operator: "<" | ">"): OverRows =>
  windowed((x, _, { scope, dialect, call }) => {
    const edge = castTo(dialect, raw("0"), at(call.args, 0).dtype);
    const terms = [at(call.args, 0), at(call.args, 0)];
    return chain(
      [1, -1].map((n) => compare(dialect, operator, [x, shifted(scope, x, n, edge)], terms)),
      "and",
    );
  });

const both = (a: Sql | undefined, b: Sql): Sql => (a ? sql`${a} and ${b}` : b);

/** The values that also pass a test of their position, from 0. */
function atPositions(scope: Scope, values: Values, test: (position: Sql) => Sql): Values {
  return { ...values, only: both(values.only, test(sql`${positionOf(scope, values)} - 1`)) };
}

function firstOfEach(scope: Scope, values: Values): Sql {
  const more = [values.value, ...(values.only ? [sql`coalesce(${values.only}, false)`] : [])];
  return both(
    values.only,
    sql`${over(scope, raw("row_number()"), values.order ?? scope.order ?? [], "", more)} = 1`,
  );
}

export const WINDOWS = {
  rowNumber: (_, __, { scope }) => positionOf(scope),
  cumSum: running((x, finish, { dialect, call }) =>
    castTo(dialect, finish(sql`sum(${x})`), call.dtype),
  ),
  cumProd: running((x, finish, context) => productBy(context, x, finish)),
  cumMin: runningExtreme("min"),
  cumMax: runningExtreme("max"),
  cumCount: windowed((x, { reverse }: { reverse: boolean }, { scope }) =>
    soFar(scope, reverse)(sql`count(${x})`),
  ),
  shift: ([values, ...fill], { n }, { scope }) =>
    shifted(scope, asColumn(scope, values), n, fill.at(0)?.value),
  diff: windowed((x, { n }: { n: number }, context) => {
    const call = { ...context.call, args: [at(context.call.args, 0), at(context.call.args, 0)] };
    return addOrSubtract("-", x, shifted(context.scope, x, n), { ...context, call });
  }),
  pctChange: windowed((x, { n }: { n: number }, { scope, dialect }) => {
    const before = shifted(scope, x, n);
    return spell(dialect, "divide", sql`${x} - ${before}`, before);
  }),
  rank: windowed(
    (x, { method, descending }: { method: RankMethod; descending: boolean }, context) => {
      const { scope, dialect } = context;
      const rank = over(scope, raw(method === "dense" ? "dense_rank()" : "rank()"), [
        keyOf(x, context, descending),
      ]);
      const ties = sql`${copiesOf(scope, x)} - 1`;
      const ranks = {
        min: rank,
        dense: rank,
        max: sql`${rank} + ${ties}`,
        average: sql`${rank} + ${ties} / ${floatOf(dialect, 2)}`,
      };
      return when(sql`${x} is not null`, ranks[method]);
    },
  ),
  // Equal values of rows that have no order may be numbered either way.
  ordinalRank: windowed((x, { descending }: { descending: boolean }, context) =>
    when(
      sql`${x} is not null`,
      over(context.scope, raw("row_number()"), [
        keyOf(x, context, descending),
        ...(context.scope.order ?? []),
      ]),
    ),
  ),
  forwardFill: windowed((x, _, { scope }) => filled(scope, x, false)),
  backwardFill: windowed((x, _, { scope }) => filled(scope, x, true)),
  interpolate: windowed(
    (x, { method }: { method: "linear" | "nearest" }, { scope, dialect, call }) => {
      if (!is.numeric(call.dtype)) throw new Cannot("dates");
      const [row, value] = [positionOf(scope), castTo(dialect, x, call.dtype)];
      const [low, high] = [filled(scope, x, false, value), filled(scope, x, true, value)];
      const [from, to] = [filled(scope, x, false, row), filled(scope, x, true, row)];
      const between =
        method === "linear"
          ? sql`${low} + (${high} - ${low}) / nullif(${to} - ${from}, 0) * (${row} - ${from})`
          : sql`case when ${row} - ${from} < ${to} - ${row} then ${low} when ${from} < ${to} then ${high} end`;
      return sql`coalesce(${value}, ${between})`;
    },
  ),
  isDuplicated: windowed((x, _, { scope }) => sql`${copiesOf(scope, x)} > 1`),
  isUnique: windowed((x, _, { scope }) => sql`${copiesOf(scope, x)} = 1`),
  isFirstDistinct: windowed((value, _, { scope }) =>
    firstOfEach(scope, { value, order: orderOf(scope) }),
  ),
  peakMin: peak("<"),
  peakMax: peak(">"),
  reverse: ([values], _, { scope }) => ({ ...values, order: reversed(orderOf(scope, values)) }),
  shuffle: ([values], { seed }, { scope, dialect }) => {
    const ticket = sql`'${seed}:' || ${castTo(dialect, positionOf({ ...scope, keys: [] }, values), DTYPES.string)}`;
    return { ...values, order: [upwards(spell(dialect, "hash", ticket))] };
  },
  sort: ([values], { descending, nullsLast }, context) => ({
    ...values,
    order: [keyOf(values.value, context, descending, nullsLast)],
  }),
  argSort: ([values], { descending, nullsLast }, context) => ({
    only: values.only,
    value: sql`${positionOf(context.scope, values)} - 1`,
    order: [keyOf(values.value, context, descending, nullsLast), ...orderOf(context.scope, values)],
  }),
  sortBy: ([values, ...keys], { descending = [] }, context) => {
    const { scope } = context;
    const order = keys.map((key, place) =>
      keyOf(
        asColumn(scope, { ...key, only: undefined }),
        context,
        descending[place] ?? false,
        true,
        place + 1,
      ),
    );
    return {
      only: values.only,
      value: asColumn(scope, { ...values, only: undefined }),
      order: [...order, ...(scope.order ?? [])],
    };
  },

  filter: ([values, condition], _, { scope }) => ({
    only: both(values.only, asColumn(scope, { ...condition, only: undefined })),
    value: asColumn(scope, { ...values, only: undefined }),
  }),
  dropNulls: ([values]) => ({
    ...values,
    only: both(values.only, sql`${values.value} is not null`),
  }),
  unique: ([values], _, { scope }) => ({ ...values, only: firstOfEach(scope, values) }),
  argUnique: ([values], _, { scope }) => ({
    ...values,
    value: sql`${positionOf(scope, values)} - 1`,
    only: firstOfEach(scope, values),
  }),
  mode: ([values], _, { scope }) => {
    const x = counted(values);
    const copies = over(scope, sql`count(${x})`, [], "", [x]);
    const isCommonest = sql`${x} is not null and ${copies} = ${over(scope, sql`max(${copies})`)}`;
    return { ...values, only: sql`${firstOfEach(scope, values)} and ${isCommonest}` };
  },
  slice: ([values], { offset, length }, { scope }) => {
    const start = offset < 0 ? sql`${sizeOf(perRow(scope), values)} + ${offset}` : sql`${offset}`;
    return atPositions(scope, values, (position) =>
      length === Infinity
        ? sql`${position} >= ${start}`
        : sql`${position} >= ${start} and ${position} < ${start} + ${length}`,
    );
  },
  gatherEvery: ([values], { n, offset }, { scope }) =>
    atPositions(
      scope,
      values,
      (position) => sql`${position} >= ${offset} and (${position} - ${offset}) % ${n} = 0`,
    ),
} satisfies OverRowsTable;
