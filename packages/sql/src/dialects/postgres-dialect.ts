import { invalidArgument, show } from "@tidyfloe/core/extend";
import { sql } from "../text/fragment.js";
import {
  COMMON_DTYPES,
  COMMON_TYPES,
  EDGES_BY_LOOKAROUND,
  quoteStandardText,
  type Dialect,
} from "./dialect.js";

const elements = (list: string): string => `unnest(${list}) with ordinality as u(e, i)`;
const listFrom = (select: string): string => `case when $1 is not null then array(${select}) end`;

export const POSTGRES: Dialect = {
  name: "PostgreSQL",
  hasTransactions: true,
  longestName: 63,
  // Otherwise its planner's memory grows exponentially with a chain of them.
  fence: "offset 0",
  types: {
    ...COMMON_TYPES,
    Int128: "decimal(39, 0)",
    Float64: "double precision",
    String: "text",
    Binary: "bytea",
    Time: "time",
    Datetime: "timestamp",
    Instant: "timestamptz",
    Nanoseconds: "timestamp",
    List: "$1[]",
  },
  dtypes: COMMON_DTYPES,
  quoteText(text) {
    if (text.includes("\0"))
      throw invalidArgument(
        `PostgreSQL's text cannot hold the NUL in ${show(text)}. Remove it first.`,
      );
    // An escape string means the same whatever `standard_conforming_strings` is.
    return text.includes("\\")
      ? `E${quoteStandardText(text.replaceAll("\\", "\\\\"))}`
      : quoteStandardText(text);
  },
  quoteFloat: (digits) =>
    /^\d+(\.\d+)?$/.test(digits) ? `${digits}::float8` : `'${digits}'::float8`,
  asText: (value) => sql`cast(${value} as text)`,
  regex: {
    escape: (code) =>
      code > 0xffff
        ? `\\U${code.toString(16).padStart(8, "0")}`
        : `\\u${code.toString(16).padStart(4, "0")}`,
    edges: { start: "^", end: "$", ...EDGES_BY_LOOKAROUND },
    reference: (group) => (group === 0 ? "\\&" : `\\${group}`),
    plain: (text) => text.replaceAll("\\", "\\\\"),
    prefersLongest: true,
  },
  spellings: {
    // SQL itself has no way to raise an error. The message depends on the row, or the planner would fail on it at once.
    fail: "cast($1 || left(cast($2 as text), 0) as boolean)",
    sameKey: "array[$1] = array[$2]",
    byCodePoint: '$1 collate "C"',
    quantile: "percentile_cont($2) within group (order by $1)",
    hash: "cast(cast('x' || left(md5($1), 15) as bit(60)) as bigint)",
    divide: "case when $2 <> 0 then $1 / nullif($2, 0) when $2 = 0 then $1 * $INFINITY end",
    quotient: "div(cast($1 as numeric), cast($2 as numeric))",
    power:
      "case when $1 = 0 and $2 < 0 then $INFINITY when $1 < 0 and $2 <> trunc($2) then $NAN else power($1, $2) end",
    exp: "case when $1 > 709.782712893384 then $1 * $INFINITY when $1 < -745.13 then 0 else exp($1) end",
    halfToEven: "round($1)",
    substring: "substr($1, cast($2 as integer), cast($3 as integer))",
    repeat: "repeat($1, cast($2 as integer))",
    toBytes: "convert_to($1, 'UTF8')",
    fromBytes: "convert_from($1, 'UTF8')",
    toHex: "encode($1, 'hex')",
    fromHex: "decode($1, 'hex')",
    toBase64: "replace(encode($1, 'base64'), chr(10), '')",
    fromBase64: "decode($1, 'base64')",
    split: "case when $1 = '' then array[''] else string_to_array($1, $2) end",
    matches: "$1 ~ $2",
    extract: "(regexp_match($1, $2))[$3]",
    replaceFirst: "regexp_replace($1, $2, $3)",
    replaceAll: "regexp_replace($1, $2, $3, 'g')",
    splitPattern: "regexp_split_to_array($1, $2)",
    toMicros: "cast(extract(epoch from $1) * 1000000 as bigint)",
    // An interval is multiplied by a float, so the days and the rest are added apart.
    fromMicros:
      "timestamp '1970-01-01' + (cast($1 as bigint) / 86400000000) * interval '1 day' + (cast($1 as bigint) % 86400000000) * interval '1 microsecond'",
    toNanos: "cast(extract(epoch from $1) * 1000000000 as bigint)",
    timeToMicros: "cast(extract(epoch from $1) * 1000000 as bigint)",
    listSlice: "($1)[$2 : $2 + $3 - 1]",
    listConcat: "case when $1 is not null and $2 is not null then $1 || $2 end",
    listReverse: listFrom(`select e from ${elements("$1")} order by i desc`),
    listSort: listFrom(`select e from ${elements("$1")} order by $2`),
    listUnique: listFrom(`select e from ${elements("$1")} group by e order by min(i)`),
    listPosition: "coalesce(array_position($1, $2), 0)",
    listSum: `(select sum(e) from ${elements("$1")})`,
    product:
      "(with recursive p(i, s) as (select 0, $2 union all select i + 1, s * ($1)[i + 1] from p where i < cardinality($1)) select s from p order by i desc limit 1)",
    listWithoutNulls: "array_remove($1, null)",
    listMap: listFrom(`select $2 from ${elements("$1")} order by i`),
    listRepeat: "array_fill($1, array[cast(coalesce($2, 0) as integer)])",
    listOut: "to_json($1)",
  },
};
