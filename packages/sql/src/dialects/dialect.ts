import { TidyfloeError } from "@tidyfloe/core";
import { DTYPES, at, invalidArgument, is, show, type Dtype } from "@tidyfloe/core/extend";
import type { Edge } from "@tidyfloe/core/internal";
import { sql, type Sql } from "../text/fragment.js";
import { STANDARD_SPELLINGS, type Spelling } from "./spellings.js";

/** How regular expressions are written for an engine, and how it matches them. */
export interface RegexDialect {
  readonly escape: (code: number) => string;
  /** An edge that is left out cannot be used. */
  readonly edges: Readonly<Partial<Record<Edge, string>>>;
  /** A group's number, and plain text, in a replacement. */
  readonly reference: (group: number) => string;
  readonly plain: (text: string) => string;
  /** It prefers the longest match, as POSIX says, where JavaScript prefers the first that it finds. */
  readonly prefersLongest?: boolean;
  /** When it replaces every match, it passes over an empty one that touches the match before. */
  readonly skipsAdjacentEmpty?: boolean;
}

/** What is particular to one engine's SQL. */
export interface Dialect {
  /** Its name in messages. */
  readonly name: string;
  readonly spellings: Readonly<Partial<Record<Spelling, string | null>>>;
  /** The type that holds each dtype. `Instant` is a Datetime with a zone, and `List` has `$1` for its elements' type. */
  readonly types: Readonly<Record<TypeName, string>>;
  /** The dtypes of the engine's types, by patterns of their names. Decimals and lists need no entry. */
  readonly dtypes: readonly (readonly [pattern: RegExp, dtype: Dtype])[];
  /** Text as a constant. */
  readonly quoteText: (text: string) => string;
  /** A float as a constant, from JavaScript's digits for it, `NaN` and `Infinity` among them. */
  readonly quoteFloat: (digits: string) => string;
  /** A value of a type that we lack, as text. */
  readonly asText: (value: Sql, type: string) => Sql;
  readonly regex: RegexDialect;
  /** NaN equals nothing, as IEEE 754 says. In a frame it equals itself, and is above every number. */
  readonly nanIsUnordered?: boolean;
  /** Its driver would round a 64-bit integer, so those are sent as text. */
  readonly sendsWideAsText?: boolean;
  /** A clause that ends a select, for an engine that would copy its expressions into each use of its columns. */
  readonly fence?: string;
  /** The most bytes in a name that it stores whole. */
  readonly longestName?: number;
  /** Names that differ only in case are one name. */
  readonly ignoresCase?: boolean;
  /** Each catalog has an `information_schema` of its own. */
  readonly listsEachCatalog?: boolean;
  /** Whether a change of several statements can be undone. */
  readonly hasTransactions: boolean;
}

/** The types that a dialect names. */
export type TypeName =
  | `${"Int" | "UInt"}${8 | 16 | 32 | 64}`
  | "Int128"
  | `Float${32 | 64}`
  | "Bool"
  | "String"
  | "Binary"
  | "Date"
  | "Time"
  | "Datetime"
  | "Instant"
  | "Nanoseconds"
  | "List";

/** Thrown for what an engine cannot do. The compiler adds the function's name and the advice. */
export class Cannot extends Error {}

/** The error for what has to be done here, and not in the database. */
export function needsCollect({ name }: Dialect, what: string): TidyfloeError {
  return new TidyfloeError(
    "unsupported",
    `${name} cannot compute ${what} as a frame does. Put collect() before this step, under query.async, to go on here with the rows so far.`,
  );
}

/** A name, quoted. */
export function quoteName(name: string): string {
  if (name.includes("\0"))
    throw invalidArgument(`a database cannot have the name ${show(name)}. Rename it first.`);
  return `"${name.replaceAll('"', '""')}"`;
}

export const quoteStandardText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

const templateOf = (dialect: Dialect, name: Spelling): string | null =>
  dialect.spellings[name] === undefined ? STANDARD_SPELLINGS[name] : dialect.spellings[name];

/** Whether a dialect has a way to write an operation. */
export const canSpell = (dialect: Dialect, name: Spelling): boolean =>
  templateOf(dialect, name) !== null;

/** A small operation in a dialect. */
export function spell(
  dialect: Dialect,
  name: Spelling,
  ...operands: readonly (Sql | number)[]
): Sql {
  const template = templateOf(dialect, name)
    ?.replaceAll("$NAN", dialect.quoteFloat("NaN"))
    .replaceAll("$INFINITY", dialect.quoteFloat("Infinity"));
  if (template === undefined) throw new Cannot();
  const holes = Array.from(template.matchAll(/\$(\d)/g), ([, digit]) =>
    at(operands, Number(digit) - 1),
  );
  const [only] = holes;
  if (template === "$1" && typeof only === "object") return only;
  return sql(template.split(/\$\d/), ...holes);
}

/** The type in which a dialect holds a dtype. A Duration is a count of its unit, and a factor is text. */
export function typeOf(dialect: Dialect, dtype: Dtype): string {
  const { types } = dialect;
  if (is.text(dtype) || dtype.kind === "Null") return types.String;
  if ("inner" in dtype) return types.List.replace("$1", typeOf(dialect, dtype.inner));
  if (dtype.kind === "Decimal") return `decimal(${dtype.precision}, ${dtype.scale})`;
  if (dtype.kind === "Duration") return types.Int64;
  if (dtype.kind === "Datetime" && dtype.zone !== null) return types.Instant;
  if (dtype.kind === "Datetime" && dtype.unit === "ns") return types.Nanoseconds;
  if (dtype.kind in types) return types[dtype.kind as TypeName];
  throw new Cannot(`a ${dtype.kind}`);
}

/** The dtype of one of an engine's types, if we have it. */
export function dtypeOf(dialect: Dialect, type: string): Dtype | undefined {
  const [, inner] = /^(.*)\[\]$/.exec(type) ?? /^array\((.*)\)$/.exec(type) ?? [];
  if (inner !== undefined) {
    const element = dtypeOf(dialect, inner);
    return element && !is.nested(element) ? { kind: "List", inner: element } : undefined;
  }
  const [, precision, scale] = /^(?:decimal|numeric)\((\d+), ?(\d+)\)$/i.exec(type) ?? [];
  if (Number(precision) <= 38 && Number(scale) <= Number(precision))
    return { kind: "Decimal", precision: Number(precision), scale: Number(scale) };
  return dialect.dtypes.find(([pattern]) => pattern.test(type))?.[1];
}

/** The types that all three of our engines name alike. */
export const COMMON_DTYPES: Dialect["dtypes"] = [
  [/^boolean$/i, DTYPES.bool],
  [/^tinyint$/i, { kind: "Int8" }],
  [/^smallint$/i, { kind: "Int16" }],
  [/^integer$/i, { kind: "Int32" }],
  [/^bigint$/i, DTYPES.int],
  [/^(real|float)$/i, { kind: "Float32" }],
  [/^double( precision)?$/i, DTYPES.float],
  [/^(text|varchar|character varying)(\(\d+\))?$/i, DTYPES.string],
  [/^(blob|bytea|varbinary)$/i, DTYPES.binary],
  [/^date$/i, DTYPES.date],
  [/^time(\([0-6]\))?( without time zone)?$/i, { kind: "Time" }],
  [
    /^timestamp(_s|_ms|\([0-3]\)( without time zone)?)$/i,
    { kind: "Datetime", unit: "ms", zone: null },
  ],
  [/^timestamp(\([4-6]\))?( without time zone)?$/i, { kind: "Datetime", unit: "us", zone: null }],
  [/^timestamp(_ns|\([7-9]\))$/i, { kind: "Datetime", unit: "ns", zone: null }],
  [/^timestamp\([0-3]\) with time zone$/i, DTYPES.instant],
  [/^timestamp(\([4-6]\))? with time zone$/i, { kind: "Datetime", unit: "us", zone: "UTC" }],
];

/** The types of an engine that has only signed integers. */
export const COMMON_TYPES = {
  Int8: "smallint",
  Int16: "smallint",
  Int32: "integer",
  Int64: "bigint",
  Int128: "decimal(38, 0)",
  UInt8: "smallint",
  UInt16: "integer",
  UInt32: "bigint",
  UInt64: "decimal(20, 0)",
  Float32: "real",
  Bool: "boolean",
  Date: "date",
};

const WORD = "[0-9A-Za-z_]";

/** The edges, for an engine that has lookaround. Its own `\b` and `$` would follow its locale and its line ends. */
export const EDGES_BY_LOOKAROUND = {
  "line start": "(?<![^\\n\\r])",
  "line end": "(?![^\\n\\r])",
  word: `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`,
  "not word": `(?:(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD}))`,
};
