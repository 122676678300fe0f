import { is, type Dtype } from "@tidyfloe/core/extend";
import { castTo, constantOf, textOf } from "../dialects/constants.js";
import { Cannot, spell, type Dialect } from "../dialects/dialect.js";
import { raw, sql, type Sql } from "../text/fragment.js";
import {
  asInteger,
  choose,
  dtypeAt,
  orderable,
  spelled,
  when,
  type Context,
  type Scalar,
  type Scalars,
} from "./context.js";
import { sliceBounds } from "./texts.js";

const elementOf = (context: Context): Dtype => {
  const dtype = dtypeAt(context);
  return "inner" in dtype ? dtype.inner : dtype;
};

const ofList = (x: Sql, value: Sql): Sql => when(sql`${x} is not null`, value);
const lengthOf = (dialect: Dialect, x: Sql): Sql => spell(dialect, "listLength", x);

/** A list's elements that are not null, upwards. */
export function sortedValues(dialect: Dialect, x: Sql, element: Dtype): Sql {
  if (element.kind === "Enum") throw new Cannot("a list of factors");
  return spell(
    dialect,
    "listSort",
    spell(dialect, "listWithoutNulls", x),
    orderable(dialect, raw("e"), element),
  );
}

function extremeOf(x: Sql, context: Context, greatest: boolean): Sql {
  const { dialect } = context;
  const pick = ([list]: readonly Sql[]): Sql => {
    const sorted = sortedValues(dialect, list ?? x, elementOf(context));
    return spell(dialect, "listGet", greatest ? spell(dialect, "listReverse", sorted) : sorted, 1);
  };
  if (!is.float(elementOf(context))) return pick([x]);
  const numbers = spell(
    dialect,
    "listMap",
    x,
    when(sql`not ${spell(dialect, "isNan", raw("e"))}`, raw("e")),
  );
  return sql`coalesce(${pick([numbers])}, ${pick([x])})`;
}

const placeOf =
  (greatest: boolean): Scalar =>
  ([x], _, context) => {
    const extreme = extremeOf(x, context, greatest);
    return when(
      sql`${extreme} is not null`,
      asInteger(sql`${spell(context.dialect, "listPosition", x, extreme)} - 1`),
    );
  };

function sumOf(x: Sql, { dialect, call }: Context): Sql {
  const zero = castTo(dialect, raw("0"), call.dtype);
  return ofList(
    x,
    castTo(dialect, sql`coalesce(${spell(dialect, "listSum", x, zero)}, 0)`, call.dtype),
  );
}

export const LISTS = {
  repeatBy: ([x, times], _, { dialect, call }) =>
    castTo(dialect, ofList(times, spell(dialect, "listRepeat", x, times)), call.dtype),
  "list.length": ([x], _, { dialect }) => asInteger(lengthOf(dialect, x)),
  "list.get": ([x, index], _, { dialect }) => {
    const place = choose(
      sql`${index} < 0`,
      sql`${lengthOf(dialect, x)} + ${index} + 1`,
      sql`${index} + 1`,
    );
    return spell(dialect, "listGet", x, sql`cast(${when(sql`${place} > 0`, place)} as integer)`);
  },
  "list.contains": ([x, value], _, { dialect }) =>
    ofList(x, sql`${spell(dialect, "listPosition", x, value)} > 0`),
  "list.join": ([x], { sep }, { dialect }) =>
    ofList(
      x,
      spell(dialect, "listJoin", spell(dialect, "listWithoutNulls", x), textOf(dialect, sep)),
    ),
  "list.sum": ([x], _, context) => sumOf(x, context),
  "list.mean": ([x], _, context) =>
    sql`${sumOf(x, context)} / nullif(${lengthOf(context.dialect, spell(context.dialect, "listWithoutNulls", x))}, 0)`,
  "list.min": ([x], _, context) => extremeOf(x, context, false),
  "list.max": ([x], _, context) => extremeOf(x, context, true),
  "list.argMin": placeOf(false),
  "list.argMax": placeOf(true),
  "list.reverse": ([x], _, { dialect }) => ofList(x, spell(dialect, "listReverse", x)),
  "list.unique": spelled("listUnique"),
  "list.slice": ([x], { offset, length }, { dialect }) => {
    const bounds = sliceBounds(
      lengthOf(dialect, x),
      sql`${offset}`,
      length === Infinity ? undefined : sql`${length}`,
    );
    return spell(dialect, "listSlice", x, ...bounds);
  },
  "list.sort": ([x], { descending }, context) => {
    const { dialect } = context;
    const values = sortedValues(dialect, x, elementOf(context));
    const nulls = spell(
      dialect,
      "listRepeat",
      constantOf(dialect, null, elementOf(context)),
      sql`${lengthOf(dialect, x)} - ${lengthOf(dialect, values)}`,
    );
    return ofList(
      x,
      spell(
        dialect,
        "listConcat",
        descending ? spell(dialect, "listReverse", values) : values,
        nulls,
      ),
    );
  },
  "list.concat": (args, _, { dialect }) =>
    args.reduce((a, b) => ofList(a, ofList(b, spell(dialect, "listConcat", a, b)))),
} satisfies Scalars;
