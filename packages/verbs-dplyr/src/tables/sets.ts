import { TidyfloeError, type AnyRow, type Frame, type RowOf, type Verb } from "@tidyfloe/core";
import {
  distinctRows,
  joinPlans,
  planOf,
  planVerb,
  regroup,
  showAll,
  stackRows,
  type Build,
  type Like,
  type Plan,
} from "@tidyfloe/core/extend";
import type { Grouped, Keys, ValueIn } from "../types/row.js";

/** A verb of two frames that gives rows of the first. */
export interface FiltersByFrame {
  <F extends Frame>(left: F, right: Frame): F;
  <Row = AnyRow>(right: Frame): Verb<Row, Row>;
}

/** The row type of two frames with the same names. */
type United<Row, Other> = Grouped<{ [K in keyof Row]: Row[K] | ValueIn<Other, K> }, Keys<Row>>;

export interface Union {
  <F extends Frame, R extends Frame>(left: F, right: R): Like<F, United<RowOf<F>, RowOf<R>>>;
  <R extends Frame, Row = AnyRow>(
    right: R,
  ): Verb<Row, NoInfer<United<unknown extends Row ? AnyRow : Row, RowOf<R>>>>;
}

function onWholeRows(combine: (left: Plan, right: Plan, names: string[]) => Plan): Build {
  return (left, other) => {
    const right = planOf(other, "the right side");
    const names = [...left.columns.keys()];
    const odd = [...names, ...right.columns.keys()].filter(
      (name) => !left.columns.has(name) || !right.columns.has(name),
    );
    if (odd.length > 0)
      throw new TidyfloeError(
        "unknown-column",
        `both sides must have the same columns, but only one has ${showAll(odd)}. Select the common ones first.`,
      );
    return regroup(distinctRows(combine(left, right, names), names), left.groups);
  };
}

const matching = (how: "semi" | "anti"): Build =>
  onWholeRows((left, right, names) =>
    joinPlans(left, right, how, { left: names, right: names, nullsEqual: true }),
  );

const TWO_FRAMES = { frames: 2, arity: 1 } as const;

/**
 * The distinct rows of either frame, in order of appearance. Columns match by name, and null equals null.
 *
 * @example
 * union(head(cars, 3), sliceAt(cars, 2, 3));
 */
export const union = planVerb<Union>(
  "union",
  onWholeRows((left, right) => stackRows([left, right])),
  TWO_FRAMES,
);

/**
 * The distinct rows that both frames have.
 *
 * @example
 * intersect(head(cars, 3), sliceAt(cars, 2, 3));
 */
export const intersect = planVerb<FiltersByFrame>("intersect", matching("semi"), TWO_FRAMES);

/**
 * The distinct rows of the left frame that the right lacks.
 *
 * @example
 * setdiff(head(cars, 3), sliceAt(cars, 2, 3));
 */
export const setdiff = planVerb<FiltersByFrame>("setdiff", matching("anti"), TWO_FRAMES);
