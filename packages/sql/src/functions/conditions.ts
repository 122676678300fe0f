import { DTYPES, at, isArray, type Term } from "@tidyfloe/core/extend";
import type { Refusal } from "@tidyfloe/core/internal";
import { castTo, constantOf, floatOf, literalOf } from "../dialects/constants.js";
import { Cannot, spell, type Dialect } from "../dialects/dialect.js";
import { chain, fragment, listOf, raw, sql, type Sql } from "../text/fragment.js";
import { convertSql } from "./casts.js";
import {
  choose,
  constantAt,
  dtypeAt,
  failWhen,
  isFiniteFloat,
  mayBeOdd,
  orderable,
  spelled,
  type Context,
  type Scalar,
  type Scalars,
} from "./context.js";

type Comparison = "=" | "<>" | ">" | ">=" | "<" | "<=";

/** Compares two terms of one dtype as a frame does. */
export function compare(
  dialect: Dialect,
  operator: Comparison,
  values: readonly Sql[],
  terms: readonly Term[],
): Sql {
  const { dtype } = terms.find((term) => term.dtype.kind === "Enum") ?? at(terms, 0);
  const isEquality = operator === "=" || operator === "<>";
  const plain = chain(
    isEquality ? values : values.map((x) => orderable(dialect, x, dtype)),
    operator,
  );
  if (!dialect.nanIsUnordered || !terms.some(mayBeOdd)) return plain;
  const [a, b] = terms.map((term, place) =>
    mayBeOdd(term) ? spell(dialect, "isNan", at(values, place)) : undefined,
  );
  if (isEquality) {
    if (!a || !b) return plain;
    return operator === "="
      ? sql`${plain} or (${a} and ${b})`
      : sql`${plain} and not (${a} and ${b})`;
  }
  const [upper, lower] = operator.startsWith(">") ? [a, b] : [b, a];
  if (!upper) return plain;
  const other = at(values, operator.startsWith(">") ? 1 : 0);
  const isBelow =
    lower && operator.length === 1 ? sql`not ${lower}` : sql`(${other} is not null or null)`;
  return other.constant && !lower
    ? sql`${plain} or ${upper}`
    : sql`${plain} or (${upper} and ${isBelow})`;
}

const comparison =
  (operator: Comparison): Scalar =>
  (args, _, { dialect, call }) =>
    compare(dialect, operator, args, call.args);

/** The elements of an argument that is a constant list. */
function elementsAt(context: Context, position: number): Sql[] {
  const [list, dtype] = [constantAt(context, position), dtypeAt(context, position)];
  if (!isArray(list) || !("inner" in dtype)) throw new Cannot("a list that is not a constant");
  return list.map((value) => literalOf(context.dialect, value, dtype.inner));
}

/** Whether a value is among constants. It is null for a null value, which a filter takes for false. */
export function amongConstants(x: Sql, context: Context): Sql | undefined {
  const list = constantAt(context, 1);
  if (
    !isArray(list) ||
    list.length === 0 ||
    list.some((value) => value === null || value === undefined || Number.isNaN(value))
  )
    return undefined;
  return sql`${x} in (${listOf(elementsAt(context, 1))})`;
}

function mapped(x: Sql, context: Context, otherwise: Sql): Sql {
  const [old, replacements] = [elementsAt(context, 1), elementsAt(context, 2)];
  const branches = old.map(
    (value, place) =>
      sql` when ${sql`${x} is not distinct from ${value}`} then ${at(replacements, place)}`.parts,
  );
  return old.length === 0
    ? otherwise
    : fragment(["case", ...branches.flat(), " else ", otherwise, " end"]);
}

const UNMAPPED: Refusal = {
  code: "invalid-data",
  message: "a value is not in the mapping of replaceStrict. Add it, or give a default.",
};

export const CONDITIONS = {
  eq: comparison("="),
  neq: comparison("<>"),
  gt: comparison(">"),
  gtEq: comparison(">="),
  lt: comparison("<"),
  ltEq: comparison("<="),
  same: ([a, b]) => sql`${a} is not distinct from ${b}`,
  isIn: ([x, list], _, context) => {
    const among = amongConstants(x, context);
    return among
      ? sql`coalesce(${among}, false)`
      : sql`coalesce(${spell(context.dialect, "listPosition", list, x)}, 0) > 0`;
  },
  isNull: ([x]) => sql`${x} is null`,
  isNotNull: ([x]) => sql`${x} is not null`,
  isNan: spelled("isNan"),
  isNotNan: ([x], _, { dialect }) => sql`not ${spell(dialect, "isNan", x)}`,
  isFinite: ([x], _, { dialect }) => isFiniteFloat(dialect, x),
  isInfinite: ([x], _, { dialect }) => sql`abs(${x}) = ${floatOf(dialect, Infinity)}`,
  and: (args) => chain(args, "and"),
  or: (args) => chain(args, "or"),
  xor: (args) => chain(args, "<>"),
  not: ([x]) => sql`not ${x}`,
  anyHorizontal: (args) => (args.length === 0 ? raw("false") : chain(args, "or")),
  allHorizontal: (args) => (args.length === 0 ? raw("true") : chain(args, "and")),
  ifElse: ([yes, no, condition]) => choose(condition, yes, no),
  guard: ([x, failing], refusal, { dialect }) => failWhen(dialect, failing, refusal, x),
  coalesce: (args, _, { dialect, call }) =>
    args.length > 1
      ? sql`coalesce(${listOf(args)})`
      : (args.at(0) ?? constantOf(dialect, null, call.dtype)),
  fillNull: (args) => sql`coalesce(${listOf(args)})`,
  nullIf: ([x, a, b], _, { dialect, call }) =>
    choose(compare(dialect, "=", [a, b], call.args.slice(1)), raw("null"), x),
  cast: ([x], { dtype, strict }, context) =>
    convertSql(context.dialect, x, dtypeAt(context), dtype, strict),
  replace: ([x], _, context) => mapped(x, context, x),
  replaceStrict: (args, _, context) => {
    const [x, old] = args;
    const fallback = args.at(3);
    if (fallback) return mapped(x, context, fallback);
    const isUnlisted = sql`${x} is not null and coalesce(${spell(context.dialect, "listPosition", old, x)}, 0) = 0`;
    return failWhen(
      context.dialect,
      isUnlisted,
      UNMAPPED,
      mapped(x, context, constantOf(context.dialect, null, context.call.dtype)),
    );
  },
  hash: ([x], { seed }, { dialect, call }) =>
    castTo(
      dialect,
      spell(dialect, "hash", sql`'${seed}:' || coalesce(${castTo(dialect, x, DTYPES.string)}, '')`),
      call.dtype,
    ),
} satisfies Scalars;
