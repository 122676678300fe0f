import { DTYPES, at, is, type Call, type Dtype, type Term } from "@tidyfloe/core/extend";
import {
  levelsOf,
  type PrimitiveName,
  type PrimitiveParams,
  type Refusal,
} from "@tidyfloe/core/internal";
import { floatOf, literalOf, textOf } from "../dialects/constants.js";
import { spell, type Dialect } from "../dialects/dialect.js";
import type { Spelling } from "../dialects/spellings.js";
import { fragment, raw, sql, type Sql } from "../text/fragment.js";

/** What a lowering knows beside its arguments. */
export interface Context {
  readonly dialect: Dialect;
  readonly call: Call;
}

type Operands = readonly [Sql, Sql, Sql, ...Sql[]];

/** Writes a call of a function that goes row by row. It reads as many operands as the function takes. */
export type Scalar<Params = object> = (args: Operands, params: Params, context: Context) => Sql;

/** The lowerings of some functions that go row by row. */
export type Scalars = { readonly [Name in PrimitiveName]?: Scalar<PrimitiveParams<Name>> };

/** The dtype of a call's argument. */
export const dtypeAt = ({ call }: Context, position = 0): Dtype => at(call.args, position).dtype;

/** The value of a call's argument, if it is a constant. */
export function constantAt({ call }: Context, position: number): unknown {
  const arg = call.args[position];
  return arg?.kind === "literal" ? arg.value : undefined;
}

/** A function that is one of a dialect's small operations. */
export const spelled =
  (name: Spelling): Scalar =>
  (args, _, { dialect }) =>
    spell(dialect, name, ...args);

export const when = (condition: Sql, value: Sql | number): Sql =>
  sql`case when ${condition} then ${value} end`;

export const choose = (condition: Sql, yes: Sql | number, no: Sql | number): Sql =>
  sql`case when ${condition} then ${yes} else ${no} end`;

export const asInteger = (value: Sql): Sql => sql`cast(${value} as bigint)`;

/** A refusal as it is written in a query, between marks by which it is found again in the server's error. */
const marked = ({ code, message }: Refusal): string => `[tidyfloe:${code} ${message}:end]`;

/** The refusal of ours that a server's error reports, if there is one. */
export function refusalIn(error: string): Refusal | undefined {
  const [, code, message] = /\[tidyfloe:([a-z-]+) ([^]*?):end\]/.exec(error) ?? [];
  return code && message ? { code: code as Refusal["code"], message } : undefined;
}

/** `value`, unless `failing` is true in some row: then the query fails with this refusal. */
export function failWhen(dialect: Dialect, failing: Sql, refusal: Refusal, value: Sql): Sql {
  const text = textOf(dialect, marked(refusal));
  return when(choose(failing, spell(dialect, "fail", text, failing), raw("true")), value);
}

/** A value as what sorts as it does in a frame: text by code point, and a factor by its levels. */
export function orderable(dialect: Dialect, value: Sql, dtype: Dtype): Sql {
  if (dtype.kind === "Enum") {
    const levels = levelsOf(dtype).map(
      (level, place) => sql`when ${textOf(dialect, level)} then ${place}`.parts,
    );
    return levels.length === 0
      ? value
      : fragment(["case ", value, ...levels.flatMap((parts) => [" ", ...parts]), " end"]);
  }
  return is.text(dtype) ? spell(dialect, "byCodePoint", value) : value;
}

/** The value for which `orderable` gave this. */
export function fromOrderable(dialect: Dialect, key: Sql, dtype: Dtype): Sql {
  if (dtype.kind !== "Enum" || levelsOf(dtype).length === 0) return key;
  return spell(
    dialect,
    "listGet",
    literalOf(dialect, levelsOf(dtype), { kind: "List", inner: DTYPES.string }),
    sql`${key} + 1`,
  );
}

/** Whether a term may be NaN or infinite. An integer that was made a float is not. */
export function mayBeOdd(term: Term): boolean {
  if (term.kind === "literal")
    return typeof term.value === "number" && !Number.isFinite(term.value);
  return is.float(term.dtype) && (term.kind !== "cast" || mayBeOdd(at(term.args, 0)));
}

export const isFiniteFloat = (dialect: Dialect, x: Sql): Sql =>
  sql`abs(${x}) < ${floatOf(dialect, Infinity)}`;

/** The greatest or the least of some floats, which `extreme` finds. NaN counts only if there is nothing else. */
export function withoutNan(
  dialect: Dialect,
  values: readonly Sql[],
  extreme: (values: readonly Sql[]) => Sql,
): Sql {
  const numbers = values.map((x) => when(sql`not ${spell(dialect, "isNan", x)}`, x));
  return sql`coalesce(${extreme(numbers)}, ${extreme(values)})`;
}

/** A division of integers that rounds down. */
export function floorDivide(dialect: Dialect, a: Sql, b: Sql | number): Sql {
  return spell(dialect, "quotient", sql`${a} - ${floorRemainder(a, b)}`, b);
}

/** The remainder of that, which has the sign of the divisor. */
export function floorRemainder(a: Sql, b: Sql | number): Sql {
  if (typeof b === "number") return sql`(${a} % ${b} + ${b}) % ${b}`;
  const rest = sql`${a} % nullif(${b}, 0)`;
  return choose(sql`${rest} <> 0 and (${rest} < 0) <> (${b} < 0)`, sql`${rest} + ${b}`, rest);
}
