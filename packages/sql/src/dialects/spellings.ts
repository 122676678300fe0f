/**
 * How each small operation is written, with `$1`, `$2` and so on for its operands. A dialect overrides
 * those that its engine writes in another way. Null means that the engine has no way, and a function that
 * needs it is then an error that names `collect()`.
 */
export const STANDARD_SPELLINGS = {
  /** Fails the query with the message `$1`. It is a condition, which is never reached unless `$2` is true. */
  fail: null,
  /** Two values that are equal, or both null, as a join can hash them. Without it, nulls are filled first. */
  sameKey: "$1 is not distinct from $2",
  /** Text that compares by code point. */
  byCodePoint: "$1",
  /** The first of the values `$1` in the order `$2`, null or not. `$3` is any `filter` clause. */
  first: "(array_agg($1 $2)$3)[1]",
  /** How many distinct values `$1` has, null aside. */
  countDistinct: "count(distinct $1)",
  /** The quantile `$2` of the floats `$1`, exactly. Without it, the values are ranked by a window. */
  quantile: null,
  /** The sum of a list of floats, for an engine whose moving sums keep the rounding errors of values that have left. */
  freshSum: null,
  /** A whole number from 0 to 2⁶⁰ that text is hashed to. */
  hash: null,

  isNan: "$1 = $NAN",
  /** A division of floats that gives an infinity or NaN by zero. */
  divide: "$1 / $2",
  /** A division of integers towards zero. */
  quotient: "$1 / $2",
  truncate: "trunc($1)",
  power: "power($1, $2)",
  exp: "exp($1)",
  halfToEven: "case when abs($1 - floor($1)) = 0.5 then 2 * round($1 / 2) else round($1) end",
  /** The greatest of a list of values, nulls aside. */
  greatest: "greatest($1)",
  least: "least($1)",
  /** The shortest digits of a float from 0.0001 to 10¹⁵, without an exponent, and without a fraction if it is whole. */
  floatText: "cast($1 as text)",

  /** The position, from 1, of `$2` in the text `$1`, or 0. */
  position: "strpos($1, $2)",
  endsWith: "right($1, length($2)) = $2",
  trimStart: "ltrim($1, $2)",
  trimEnd: "rtrim($1, $2)",
  /** `$3` characters from the position `$2`, which counts from 1. */
  substring: "substr($1, $2, $3)",
  repeat: "repeat($1, $2)",
  toBytes: null,
  fromBytes: null,
  toHex: null,
  fromHex: null,
  toBase64: null,
  fromBase64: null,
  /** The pieces of `$1` between the text `$2`, which is not empty. */
  split: null,
  matches: null,
  /** Group `$3` of the first match of `$2`, whose groups count from 1. */
  extract: null,
  /** Without it, the pattern is made to start at the start of the text. */
  replaceFirst: null,
  replaceAll: null,
  splitPattern: null,

  /** A time with no zone: what the clocks of the zone `$2` showed at the instant `$1`. */
  clockIn: "$1 at time zone $2",
  /** The instant at which UTC's clock showed `$1`. */
  fromUtc: "$1 at time zone 'UTC'",
  /** The microseconds from 1970 to a time with no zone, and back. */
  toMicros: null,
  fromMicros: null,
  /** The nanoseconds from 1970 to a time that may have them. */
  toNanos: null,
  toDays: "$1 - date '1970-01-01'",
  timeOfDay: "cast($1 as time)",
  /** The microseconds from midnight to a time of day. */
  timeToMicros: null,
  addMonths: "$1 + $2 * interval '1 month'",
  weekday: "extract(isodow from $1)",

  list: "array[$1]",
  listLength: "cardinality($1)",
  /** The element at a position from 1, or null. */
  listGet: "($1)[$2]",
  /** `$3` elements from the position `$2`. */
  listSlice: null,
  listConcat: "$1 || $2",
  listJoin: "array_to_string($1, $2)",
  listReverse: null,
  /** Upwards, with nulls last. `$2` is the sort key of an element `e`. */
  listSort: null,
  listUnique: null,
  /** The position of `$2`, which may be null, or 0. */
  listPosition: null,
  /** `$2` is a zero of the sum's type. */
  listSum: null,
  /** The product of a list. `$2` is a one of the product's type. */
  product: null,
  listWithoutNulls: null,
  /** The list with `$2` computed for each element, which it calls `e`. */
  listMap: null,
  /** `$2` copies of `$1`. */
  listRepeat: null,
  /** A list of text, as the driver is to get it. */
  listOut: "$1",
} as const satisfies Record<string, string | null>;

/** The name of a small operation that dialects spell. */
export type Spelling = keyof typeof STANDARD_SPELLINGS;
