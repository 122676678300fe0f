import { TidyfloeError } from "@tidyfloe/core";
import type { PrimitiveName, PrimitiveParams } from "@tidyfloe/core/internal";
import { Cannot, spell, type Dialect } from "../dialects/dialect.js";
import {
  fragment,
  listOf,
  marked,
  orderBy,
  raw,
  sql,
  type OrderKey,
  type Sql,
} from "../text/fragment.js";
import { when, type Context } from "./context.js";

/** The rows that a function of many rows works on. */
export interface Scope {
  readonly dialect: Dialect;
  /** The keys of its groups. */
  readonly keys: readonly Sql[];
  /** The order of the rows, if they have one. */
  readonly order: readonly OrderKey[] | undefined;
  /** Whether an aggregation is that of a `group by`. Otherwise it is a window, and each row gets its group's value. */
  readonly grouped: boolean;
}

/**
 * What a term gives: a value for each row, and how that is to be read. A function such as `filter` or
 * `sortBy` moves no value. It only says which rows count, or in what order, for the aggregation after it.
 */
export interface Values {
  readonly value: Sql;
  readonly only?: Sql | undefined;
  readonly order?: readonly OrderKey[] | undefined;
}

/** Writes a call of a function of many rows. It reads as many operands as the function takes. */
export type OverRows<Params = object> = (
  args: readonly [Values, Values, ...Values[]],
  params: Params,
  context: Context & { readonly scope: Scope },
) => Sql | Values;

/** The lowerings of some functions of many rows. */
export type OverRowsTable = { readonly [Name in PrimitiveName]?: OverRows<PrimitiveParams<Name>> };

/** The error for what depends on the order of rows that have none. */
export function needsOrder(what: string, { name }: Dialect): TidyfloeError {
  return new TidyfloeError(
    "unsupported",
    `${what} depends on the order of the rows, and a table on ${name} has none. Give it one with arrange first.`,
  );
}

/** Thrown for a function that needs an order. The compiler adds its name. */
export class Unordered extends Error {}

/** The order in which some values come. */
export function orderOf(scope: Scope, values?: Values): readonly OrderKey[] {
  const order = values?.order ?? scope.order;
  if (!order) throw new Unordered();
  return order;
}

export const WHOLE_GROUP = "rows between unbounded preceding and unbounded following";

/** A call as a window over a scope's groups, which `more` keys cut further. */
export function over(
  scope: Scope,
  call: Sql,
  order: readonly OrderKey[] = [],
  frame = "",
  more: readonly Sql[] = [],
): Sql {
  const keys = [...scope.keys, ...more].filter((key) => !key.constant);
  const clauses = [
    keys.length > 0 ? fragment(["partition by ", listOf(keys)]) : raw(""),
    orderBy(order),
    raw(frame),
  ];
  const given = clauses.filter(({ length }) => length > 0).flatMap((clause) => [" ", clause]);
  return fragment([...call.parts, " over (", ...given.slice(1), ")"], "window");
}

/** An aggregate's call, for each group of a scope. */
export function summary(scope: Scope, call: Sql): Sql {
  return scope.grouped ? marked("aggregate", call) : over(scope, call);
}

/** Values, with null in the rows that do not count. Every aggregate but `count(*)` then skips those. */
export const counted = ({ value, only }: Values): Sql => (only ? when(only, value) : value);

/** Each row's position, from 1, among those that count. */
export function positionOf(scope: Scope, values?: Values): Sql {
  const more = values?.only ? [sql`coalesce(${values.only}, false)`] : [];
  return over(scope, raw("row_number()"), orderOf(scope, values), "", more);
}

/** How many values there are, nulls included. */
export function sizeOf(scope: Scope, { only }: Pick<Values, "only">): Sql {
  return summary(scope, only ? sql`count(${when(only, 1)})` : raw("count(*)"));
}

/** The same scope, for a value that each row needs. */
export const perRow = (scope: Scope): Scope => ({ ...scope, grouped: false });

/** Values as a column. Those that were put in another order are picked from a list of their group's. */
export function asColumn(scope: Scope, { value, only, order }: Values): Sql {
  if (only) throw new Cannot("values of another length than their group");
  if (!order) return value;
  const all = over(scope, sql`array_agg(${value})`, order, WHOLE_GROUP);
  return spell(scope.dialect, "listGet", all, sql`cast(${positionOf(scope)} as integer)`);
}
