import type { Dtype } from "@tidyfloe/core/extend";
import { sql } from "../text/fragment.js";
import { COMMON_DTYPES, COMMON_TYPES, quoteStandardText, type Dialect } from "./dialect.js";

const UNSIGNED = { UInt8: "utinyint", UInt16: "usmallint", UInt32: "uinteger", UInt64: "ubigint" };

export const DUCKDB: Dialect = {
  name: "DuckDB",
  hasTransactions: true,
  ignoresCase: true,
  types: {
    ...COMMON_TYPES,
    ...UNSIGNED,
    Int8: "tinyint",
    Int128: "hugeint",
    Float64: "double",
    String: "varchar",
    Binary: "blob",
    Time: "time",
    Datetime: "timestamp",
    Instant: "timestamptz",
    Nanoseconds: "timestamp_ns",
    List: "$1[]",
  },
  dtypes: [
    ...COMMON_DTYPES,
    ...Object.entries({ ...UNSIGNED, Int128: "hugeint" }).map(
      ([kind, type]) => [new RegExp(`^${type}$`, "i"), { kind } as Dtype] as const,
    ),
  ],
  // The parser stops at a NUL.
  quoteText: (text) =>
    text.includes("\0")
      ? `(${text.split("\0").map(quoteStandardText).join(" || chr(0) || ")})`
      : quoteStandardText(text),
  quoteFloat: (digits) => (/^\d+(\.\d+)?$/.test(digits) ? `${digits}e0` : `'${digits}'::double`),
  asText: (value) => sql`cast(${value} as varchar)`,
  regex: {
    escape: (code) => `\\x{${code.toString(16)}}`,
    edges: { start: "^", end: "$", word: "\\b", "not word": "\\B" },
    reference: (group) => `\\${group}`,
    plain: (text) => text.replaceAll("\\", "\\\\"),
    skipsAdjacentEmpty: true,
  },
  spellings: {
    fail: "error($1)",
    first: "first($1 $2)$3",
    quantile: "quantile_cont($1, $2)",
    hash: "cast(hash($1) >> 4 as bigint)",
    isNan: "isnan($1)",
    quotient: "$1 // $2",
    floatText: "regexp_replace(cast($1 as varchar), '\\.0$', '')",
    endsWith: "ends_with($1, $2)",
    toBytes: "encode($1)",
    fromBytes: "decode($1)",
    toHex: "lower(hex($1))",
    fromHex: "unhex($1)",
    toBase64: "to_base64($1)",
    fromBase64: "from_base64($1)",
    split: "string_split($1, $2)",
    matches: "regexp_matches($1, $2)",
    // `regexp_extract` gives empty text where there is no match.
    extract: "regexp_extract_all($1, $2, $3)[1]",
    replaceFirst: "regexp_replace($1, $2, $3)",
    replaceAll: "regexp_replace($1, $2, $3, 'g')",
    splitPattern: "string_split_regex($1, $2)",
    toMicros: "epoch_us($1)",
    fromMicros: "make_timestamp(cast($1 as bigint))",
    toNanos: "epoch_ns($1)",
    timeToMicros: "epoch_us($1)",
    addMonths: "$1 + to_months(cast($2 as integer))",
    list: "[$1]",
    listLength: "len($1)",
    listSlice: "list_slice($1, $2, $2 + $3 - 1)",
    listJoin: "coalesce(list_aggregate($1, 'string_agg', $2), '')",
    listReverse: "list_reverse($1)",
    listSort: "list_sort($1, 'asc', 'nulls last')",
    listUnique: "list_filter($1, lambda e, i: list_position($1, e) = i)",
    listPosition: "coalesce(list_position($1, $2), 0)",
    listSum: "list_sum($1)",
    product: "list_reduce($1, lambda s, e: s * e)",
    listWithoutNulls: "list_filter($1, lambda e: e is not null)",
    listMap: "list_transform($1, lambda e: $2)",
    listRepeat: "list_transform(range($2), lambda e: $1)",
  },
};
