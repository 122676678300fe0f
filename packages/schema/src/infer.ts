import type { Frame, RowOf } from "@tidyfloe/core";
import {
  aggregate,
  callTerm,
  fetchRecords,
  inVerb,
  outputsOf,
  planOf,
  toPolarsDtype,
  type Ungrouped,
} from "@tidyfloe/core/extend";
import { finishNow, refuseSurplus } from "@tidyfloe/core/internal";
import { EMPTY } from "./definition.js";
import { Field } from "./fields/field.js";
import { KINDS, kindOf, type Kind } from "./fields/kinds.js";
import { Schema } from "./schema.js";

/** A column of nothing but nulls does not say what it is for. */
const ANYTHING: Kind = { label: "anything", accepts: () => true, target: undefined };

/**
 * The schema of a frame as it is: a field of each column's kind, nullable if the column has a null.
 * It guesses no bounds.
 *
 * @example
 * inferSchema(cars).check(head(cars, 10));
 */
export function inferSchema<F extends Frame>(frame: F): Schema<Ungrouped<RowOf<F>>>;
export function inferSchema(frame: Frame, ...surplus: unknown[]): Schema<unknown> {
  return inVerb("inferSchema", () => {
    refuseSurplus(surplus, "inferSchema(frame)");
    const plan = planOf(frame);
    const counts = outputsOf(plan).map(({ name, term }) => ({
      name,
      term: callTerm("nullCount", [term]),
    }));
    const [nulls] = finishNow(fetchRecords(aggregate(plan, [], counts)));
    const fields = Array.from(plan.columns, ([name, dtype]): [string, Field] => {
      if (dtype.kind === "Null") return [name, new Field(ANYTHING, { nullable: true })];
      const kind = Object.values(KINDS).find((each) => each.accepts(dtype));
      const nullable = nulls?.[name] !== 0;
      return [name, new Field(kind ?? kindOf(toPolarsDtype(dtype)), { nullable })];
    });
    return new Schema({ ...EMPTY, fields: new Map(fields) });
  });
}
