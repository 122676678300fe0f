import { DTYPES, at, is, type Dtype, type Plan, type Term } from "@tidyfloe/core/extend";
import { termsOf } from "@tidyfloe/core/internal";
import { castTo, literalOf } from "../dialects/constants.js";
import { canSpell, spell, type Dialect } from "../dialects/dialect.js";
import { mayBeOdd } from "../functions/context.js";
import { TermWriter } from "../functions/lower-term.js";
import { chain, fragment, raw, sql, upwards, type Sql } from "../text/fragment.js";
import { isBare, isOpen, seal } from "./merging.js";
import type { Select, Statement } from "./statement.js";

type Join = Plan & { kind: "join" };

const PRESENT = "\0present";

/** A side whose missing rows an outer join makes null: every value must come from its table. */
const asNullable = (statement: Statement, side: Select): Select =>
  isOpen(side) && isBare(side) && side.where.length === 0 ? side : seal(statement, side);

/** Some value of a dtype, to stand for null. */
function anyValueOf(dtype: Dtype): unknown {
  if (is.dated(dtype)) return new Date(0);
  if (is.text(dtype) || dtype.kind === "Null") return "";
  const values: Record<string, unknown> = {
    Bool: false,
    Time: "00:00",
    Binary: new Uint8Array(),
    List: [],
  };
  return values[dtype.kind] ?? 0;
}

/** The conditions under which two keys match. One is always of a form that the engine can hash. */
function sameKeys(dialect: Dialect, values: Sql[], terms: Term[], nullsEqual: boolean): Sql[] {
  // Where NaN equals nothing, its text still equals itself. Adding 0 turns -0 into 0.
  const isText = dialect.nanIsUnordered && terms.every(mayBeOdd);
  const keys = isText
    ? values.map((value) => castTo(dialect, sql`${value} + 0`, DTYPES.string))
    : values;
  if (!nullsEqual) return [chain(keys, "=")];
  if (canSpell(dialect, "sameKey")) return [spell(dialect, "sameKey", ...keys)];
  const dtype = isText ? DTYPES.string : at(terms, 0).dtype;
  const filler = literalOf(dialect, anyValueOf(dtype), dtype);
  return [
    chain(
      keys.map((key) => sql`coalesce(${key}, ${filler})`),
      "=",
    ),
    chain(
      keys.map((key) => sql`${key} is null`),
      "=",
    ),
  ];
}

function conditionsOf(statement: Statement, plan: Join, left: Select, right: Select): Sql[] {
  const { dialect } = statement;
  const writer = new TermWriter(new Map([...left.columns, ...right.columns]), {
    dialect,
    keys: [],
    order: undefined,
    grouped: false,
  });
  const keys = plan.leftKeys.flatMap((key, place) => {
    const terms = [key, at(plan.rightKeys, place)];
    return sameKeys(
      dialect,
      terms.map((term) => writer.column(term)),
      terms,
      plan.nullsEqual,
    );
  });
  const further = termsOf(plan).slice(2 * plan.leftKeys.length);
  return [...keys, ...further.flatMap((term) => writer.conditions(term))];
}

const allOf = (conditions: readonly Sql[]): Sql =>
  conditions.length === 0 ? raw("true") : fragment(chain(conditions, "and").parts);

/** Joins two selects. A chain of joins stays one `from`. */
export function joinSelects(
  statement: Statement,
  plan: Join,
  inputs: readonly Select[],
  isOrdered: boolean,
): Select {
  const { how } = plan;
  let [left, right] = [at(inputs, 0), at(inputs, 1)];
  const keepsRight = how === "right" || how === "full";
  if (keepsRight && isOrdered && left.order)
    left = { ...left, columns: new Map([...left.columns, [PRESENT, raw("true")]]) };
  if (keepsRight) left = asNullable(statement, left);
  else if (!isOpen(left)) left = seal(statement, left);

  if (how === "semi" || how === "anti") {
    if (!isOpen(right)) right = seal(statement, right);
    const matches = allOf([...right.where, ...conditionsOf(statement, plan, left, right)]);
    const exists = fragment([
      how === "anti" ? "not " : "",
      "exists (select 1 from ",
      right.from,
      " where ",
      matches,
      ")",
    ]);
    return { ...left, where: [...left.where, exists] };
  }

  if (right.isJoin || !isOpen(right) || (how === "left" && !isBare(right)))
    right = seal(statement, right);
  if (keepsRight) right = asNullable(statement, right);
  const conditions = [
    ...conditionsOf(statement, plan, left, right),
    ...(how === "left" ? right.where : []),
  ];
  const joined =
    how === "cross"
      ? ["\ncross join ", right.from]
      : [`\n${how} join `, right.from, " on ", allOf(conditions)];
  // The right rows that found no partner come last.
  const present = left.columns.get(PRESENT);
  return {
    from: fragment([left.from, ...joined]),
    isJoin: true,
    where: [...left.where, ...(how === "left" ? [] : right.where)],
    having: [],
    columns: new Map([...left.columns, ...right.columns].filter(([name]) => name !== PRESENT)),
    order: left.order && [
      ...(present ? [upwards(present)] : []),
      ...left.order,
      ...(right.order ?? []),
    ],
  };
}
