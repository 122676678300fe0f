import type { AnyRow, DataFrame, Frame, RowOf, Verb } from "@tidyfloe/core";
import { asking, check, collectFrame, planVerb } from "@tidyfloe/core/extend";
import { hold } from "@tidyfloe/core/internal";

export interface Tap {
  <F extends Frame>(frame: F, look: (df: DataFrame<RowOf<F>>) => unknown): F;
  <Row = AnyRow>(look: (df: DataFrame<NoInfer<Row>>) => unknown): Verb<Row, Row>;
}

/**
 * Runs the steps so far, shows the result to a function, and passes it on.
 *
 * @example
 * query(cars, dropNulls(), tap((df) => console.log(df.height)), count("origin"));
 */
export const tap = planVerb<Tap>(
  "tap",
  asking(function* (plan, given) {
    const look = check.function(given, "the argument");
    const held = yield* hold(plan);
    look(yield* collectFrame(held));
    return held;
  }),
  { arity: 1 },
);
