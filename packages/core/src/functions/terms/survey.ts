import type { Term } from "./term.js";

/** A question about the data that a function must have answered before it knows its dtype. */
export interface Survey {
  /** The values whose distinct ones are wanted. */
  readonly value: Term;
  /** The same as text. */
  readonly text: Term;
  /** A summary of each value's rows to sort by, or the order of appearance. By default the values ascend. */
  readonly by?: Term | "appearance" | undefined;
  readonly descending?: boolean | undefined;
}

/** One distinct value, as text, and how many rows have it. */
export interface Tally {
  readonly level: string | null;
  readonly rows: number;
}

/** Answers a survey. */
export type Surveyor = (survey: Survey) => readonly Tally[];

/** The message for a survey that nothing is there to answer. */
export const NO_SURVEYOR =
  "a factor's levels cannot be taken from the data here. Make it a column with mutate first, or give factor its levels.";
