import { sql } from "../text/fragment.js";
import {
  COMMON_DTYPES,
  COMMON_TYPES,
  EDGES_BY_LOOKAROUND,
  quoteStandardText,
  type Dialect,
} from "./dialect.js";

/** A fraction of a second, from the digits after the point. Trino's own functions stop at milliseconds. */
const fraction = (type: string, digits: number): string =>
  `cast(substr(cast(cast($1 as ${type}(${digits})) as varchar), -${digits}) as bigint)`;
const spareMicros = "(cast($1 as bigint) % 1000 + 1000) % 1000";
const seconds = `date_diff('second', timestamp '1970-01-01', date_trunc('second', $1))`;

export const TRINO: Dialect = {
  name: "Trino",
  hasTransactions: false,
  ignoresCase: true,
  listsEachCatalog: true,
  nanIsUnordered: true,
  sendsWideAsText: true,
  types: {
    ...COMMON_TYPES,
    Int8: "tinyint",
    Float64: "double",
    String: "varchar",
    Binary: "varbinary",
    Time: "time(6)",
    Datetime: "timestamp(6)",
    Instant: "timestamp(6) with time zone",
    Nanoseconds: "timestamp(9)",
    List: "array($1)",
  },
  dtypes: COMMON_DTYPES,
  quoteText: quoteStandardText,
  quoteFloat: (digits) => (/^\d+(\.\d+)?$/.test(digits) ? `${digits}e0` : `double '${digits}'`),
  asText: (value, type) =>
    /^(json|map|row|array)/.test(type)
      ? sql`json_format(cast(${value} as json))`
      : sql`cast(${value} as varchar)`,
  regex: {
    escape: (code) =>
      code < 128 ? `\\x${code.toString(16).padStart(2, "0")}` : String.fromCodePoint(code),
    edges: { start: "\\A", end: "\\z", ...EDGES_BY_LOOKAROUND },
    reference: (group) => `$${group}`,
    // After a group's number, a digit would be read as more of it.
    plain: (text) => text.replace(/[\\$]|^\d/g, "\\$&"),
  },
  spellings: {
    fail: "cast(fail($1) as boolean)",
    // It would compare every pair of rows.
    sameKey: null,
    first: "element_at(array_agg($1 $2)$3, 1)",
    // It counts every row for a value that it can tell is constant (trinodb/trino#18562).
    countDistinct: "count(distinct if(random() < 2, $1))",
    freshSum: "reduce($1, 0e0, (s, e) -> s + coalesce(e, 0), s -> s)",
    hash: "bitwise_right_shift(from_big_endian_64(xxhash64(to_utf8($1))), 4)",
    isNan: "is_nan($1)",
    truncate: "truncate($1)",
    greatest: "array_max(filter(array[$1], e -> e is not null))",
    least: "array_min(filter(array[$1], e -> e is not null))",
    floatText:
      "regexp_replace(cast(cast(format('%s', $1) as decimal(38, 22)) as varchar), '\\.?0*$', '')",
    endsWith: "starts_with(reverse($1), reverse($2))",
    repeat: "array_join(repeat($1, cast($2 as integer)), '')",
    toBytes: "to_utf8($1)",
    fromBytes: "from_utf8($1)",
    toHex: "lower(to_hex($1))",
    fromHex: "from_hex($1)",
    toBase64: "to_base64($1)",
    fromBase64: "from_base64($1)",
    split: "split($1, $2)",
    matches: "regexp_like($1, $2)",
    extract: "regexp_extract($1, $2, $3)",
    replaceAll: "regexp_replace($1, $2, $3)",
    splitPattern: "regexp_split($1, $2)",
    clockIn: "cast(at_timezone($1, $2) as timestamp(6))",
    fromUtc: "with_timezone($1, 'UTC')",
    toMicros: `${seconds} * 1000000 + ${fraction("timestamp", 6)}`,
    // `date_add` takes no more than 32 bits, so the days and the rest are added apart.
    fromMicros: `date_add('day', cast($1 as bigint) / 86400000000, date_add('millisecond', (cast($1 as bigint) % 86400000000 - ${spareMicros}) / 1000, cast('1970-01-01 00:00:00.000' || lpad(cast(${spareMicros} as varchar), 3, '0') as timestamp(6))))`,
    toNanos: `${seconds} * 1000000000 + ${fraction("timestamp", 9)}`,
    toDays: "date_diff('day', date '1970-01-01', $1)",
    // Its own cast is a second short before 1970.
    timeOfDay: "cast(substr(cast(cast($1 as timestamp(6)) as varchar), -15) as time(6))",
    timeToMicros: `(hour($1) * 3600 + minute($1) * 60 + second($1)) * 1000000 + ${fraction("time", 6)}`,
    addMonths: "date_add('month', $2, $1)",
    weekday: "day_of_week($1)",
    listGet: "element_at($1, $2)",
    listSlice: "slice($1, $2, $3)",
    listJoin: "array_join($1, $2)",
    listReverse: "reverse($1)",
    listSort: "array_sort($1)",
    listUnique: "array_distinct($1)",
    listPosition: "array_position(transform($1, e -> e is not distinct from $2), true)",
    listSum: "reduce($1, $2, (s, e) -> s + coalesce(e, 0), s -> s)",
    product: "reduce($1, $2, (s, e) -> s * e, s -> s)",
    listWithoutNulls: "filter($1, e -> e is not null)",
    listMap: "transform($1, e -> $2)",
    listRepeat: "repeat($1, cast($2 as integer))",
  },
};
