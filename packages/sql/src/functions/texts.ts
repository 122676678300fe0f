import { DTYPES, type Dtype } from "@tidyfloe/core/extend";
import { readRegExp } from "@tidyfloe/core/internal";
import { castTo, textOf } from "../dialects/constants.js";
import { Cannot, spell } from "../dialects/dialect.js";
import { chain, listOf, raw, sql, type Sql } from "../text/fragment.js";
import { convertSql, floatAsText } from "./casts.js";
import {
  asInteger,
  choose,
  constantAt,
  dtypeAt,
  spelled,
  when,
  type Scalar,
  type Scalars,
} from "./context.js";
import { matchesPattern } from "./patterns.js";

/** Unicode's white space, which is what a frame strips. */
const WHITE_SPACE =
  "\t\n\v\f\r \x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000";
const TEXTS_LIST: Dtype = { kind: "List", inner: DTYPES.string };

const strip =
  (...ends: ("trimStart" | "trimEnd")[]): Scalar =>
  ([x, given], _, context) => {
    const characters =
      constantAt(context, 1) === null ? textOf(context.dialect, WHITE_SPACE) : given;
    return ends.reduce((text, end) => spell(context.dialect, end, text, characters), x);
  };

/** SQL's own `lpad` cuts text that is too long. */
const padded = (name: "lpad" | "rpad", x: Sql, length: number, fill: Sql): Sql =>
  choose(
    sql`length(${x}) < ${length}`,
    sql`${raw(name)}(${x}, ${Math.max(length, 0)}, ${fill})`,
    x,
  );

/** Where a slice starts, from 1, and how long it is, as a frame cuts it from `size` things. */
export function sliceBounds(
  size: Sql,
  start: Sql,
  length: Sql | undefined,
): [first: Sql, count: Sql] {
  const from = choose(sql`${start} < 0`, sql`${size} + ${start}`, start);
  const first = sql`greatest(${from}, 0)`;
  const end = length ? sql`least(${from} + coalesce(${length}, ${size} - ${from}), ${size})` : size;
  return [sql`${first} + 1`, sql`greatest(${end} - ${first}, 0)`];
}

const ENCODINGS = {
  hex: { to: "toHex", from: "fromHex", shape: /^(?:[\da-fA-F]{2})*$/u },
  base64: { to: "toBase64", from: "fromBase64", shape: /^(?:[\w+/]{4})*(?:[\w+/]{2}[\w+/=]=)?$/u },
} as const;

export const TEXTS = {
  "str.contains": ([x, part], _, { dialect }) => sql`${spell(dialect, "position", x, part)} > 0`,
  "str.startsWith": ([x, part]) => sql`starts_with(${x}, ${part})`,
  "str.endsWith": spelled("endsWith"),
  "str.toUpperCase": ([x]) => sql`upper(${x})`,
  "str.toLowerCase": ([x]) => sql`lower(${x})`,
  "str.stripChars": strip("trimStart", "trimEnd"),
  "str.stripCharsStart": strip("trimStart"),
  "str.stripCharsEnd": strip("trimEnd"),
  "str.length": ([x]) => asInteger(sql`length(${x})`),
  "str.padStart": ([x], { length, fill }, { dialect }) =>
    padded("lpad", x, length, textOf(dialect, fill)),
  "str.padEnd": ([x], { length, fill }, { dialect }) =>
    padded("rpad", x, length, textOf(dialect, fill)),
  "str.zFill": ([x], { length }) =>
    choose(
      sql`substr(${x}, 1, 1) in ('-', '+')`,
      sql`substr(${x}, 1, 1) || ${padded("lpad", sql`substr(${x}, 2)`, length - 1, raw("'0'"))}`,
      padded("lpad", x, length, raw("'0'")),
    ),
  "str.slice": ([x, start, length], _, context) => {
    const [from, count] = [constantAt(context, 1), constantAt(context, 2)];
    if (typeof from === "number" && from >= 0 && count !== undefined)
      return count === null
        ? sql`substr(${x}, ${from + 1})`
        : sql`substr(${x}, ${from + 1}, ${Number(count)})`;
    const bounds = sliceBounds(sql`length(${x})`, start, count === null ? undefined : length);
    return when(sql`${start} is not null`, spell(context.dialect, "substring", x, ...bounds));
  },
  "str.split": ([x, by], _, context) => {
    const { dialect } = context;
    if (constantAt(context, 1) === "") throw new Cannot("an empty separator");
    return castTo(
      dialect,
      when(sql`${by} is not null`, spell(dialect, "split", x, by)),
      TEXTS_LIST,
    );
  },
  "str.encode": ([x], { encoding }, { dialect }) =>
    spell(dialect, ENCODINGS[encoding].to, spell(dialect, "toBytes", x)),
  "str.decode": ([x], { encoding, strict }, { dialect }) => {
    const { from, shape } = ENCODINGS[encoding];
    const valid = strict ? x : when(matchesPattern(dialect, x, readRegExp(shape)), x);
    return spell(dialect, "fromBytes", spell(dialect, from, valid));
  },
  concatStr: (args, { sep, skipNulls }, context) => {
    const { dialect } = context;
    const pieces = args.map((x, place) => {
      const dtype = dtypeAt(context, place);
      return dtype.kind === "Float64"
        ? floatAsText(dialect, x)
        : convertSql(dialect, x, dtype, DTYPES.string);
    });
    const separator = textOf(dialect, sep);
    if (skipNulls) return sql`concat_ws(${separator}, ${listOf(pieces)})`;
    return chain(
      sep === "" ? pieces : pieces.flatMap((piece) => [separator, piece]).slice(1),
      "||",
    );
  },
} satisfies Scalars;
