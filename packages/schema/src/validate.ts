import type { AnyRow, Frame, RowOf, Verb } from "@tidyfloe/core";
import { planVerb, type Like } from "@tidyfloe/core/extend";
import { asks, refuseSurplus } from "@tidyfloe/core/internal";
import { conform } from "./check/conform.js";
import { definitionOf, type Schema } from "./schema.js";
import type { Overlaid } from "./types.js";

/** The two calls of `validate`. */
export interface Validate {
  <F extends Frame, Checked>(
    frame: F,
    schema: Schema<Checked>,
  ): Like<F, Overlaid<RowOf<F>, Checked>>;
  <Checked, Row = AnyRow>(schema: Schema<Checked>): Verb<Row, Overlaid<Row, Checked>>;
}

/**
 * Throws a `SchemaError` with every issue, or passes the frame on, typed by the schema. If there are
 * values to check, the steps before it run when it is reached, on a lazy frame too.
 *
 * @example
 * query(cars, validate(schema({ name: field.string(), cyl: field.int({ min: 2 }) })), select("name"));
 */
export const validate = planVerb<Validate>("validate", (plan, schema, ...surplus) => {
  refuseSurplus(surplus, "validate(schema)");
  return asks(conform(plan, definitionOf(schema)));
});
