import { DTYPES, at, type Plan } from "@tidyfloe/core/extend";
import { termsOf } from "@tidyfloe/core/internal";
import { castTo } from "../dialects/constants.js";
import { spell } from "../dialects/dialect.js";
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

function conditionsOf(statement: Statement, plan: Join, left: Select, right: Select): Sql[] {
  const { dialect } = statement;
  const writer = new TermWriter(new Map([...left.columns, ...right.columns]), {
    dialect,
    keys: [],
    order: undefined,
    grouped: false,
  });
  const keys = plan.leftKeys.map((key, place) => {
    const terms = [key, at(plan.rightKeys, place)];
    const values = terms.map((term) => writer.column(term));
    // Only `is not distinct from` matches NaN there, and only a plain equality can be hashed.
    if (!plan.nullsEqual && dialect.nanIsUnordered && terms.every(mayBeOdd)) {
      const [a, b] = values.map((value) => castTo(dialect, sql`${value} + 0`, DTYPES.string));
      return chain([a ?? raw("null"), b ?? raw("null")], "=");
    }
    return plan.nullsEqual ? spell(dialect, "sameKey", ...values) : chain(values, "=");
  });
  const further = termsOf(plan).slice(2 * keys.length);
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
