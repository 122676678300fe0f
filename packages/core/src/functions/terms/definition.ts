/**
 * How a function's result relates to the rows of its input. An elementwise one looks at one row, an
 * aggregating one gives one value for many rows, a window gives a value a row from the rows around it,
 * and a resizing one gives any number of values.
 */
export type FunctionKind = "elementwise" | "aggregating" | "window" | "resizing";

/** What a plan may know of a function without computing it. */
export interface Traits {
  /** Decides where groups apply, and what `mutate` and `summarise` accept. */
  readonly kind: FunctionKind;
  /** The result depends on the order of the rows. */
  readonly ordered?: boolean;
  /** It draws rows by a `seed`. */
  readonly random?: boolean;
  /** Some values make it fail. */
  readonly fallible?: boolean;
}

/** How many values a term gives: one whatever the data, one a group, one a row, or some other number. */
export type Shape = "constant" | "scalar" | "rows" | "resized";
