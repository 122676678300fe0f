import { bitsOf, is, type Dtype } from "../dtype/dtype.js";

/** What a row costs in each kind of work, as a multiple of the cheapest, which is about 3 ns. */
export const COSTS = {
  /** Finding a whole number in an array. */
  lookUp: 1,
  /** Putting a row in such an array, or taking its columns from there. */
  place: 2,
  /** Finding a key in a hash table. */
  probe: 5,
  /** Putting a row in a hash table, or taking its columns from there. */
  hash: 10,
  /** Testing a condition on text. */
  text: 2,
  group: 12,
  sort: 20,
  /** One more run of the engine, however few its rows. */
  run: 200_000,
};

/** A plan of up to this many rows may be kept in memory, to be read twice. */
export const MOST_HELD = 4_000_000;

/** Whether a key's values can serve as places in an array. */
export const isIndex = (dtype: Dtype): boolean =>
  dtype.kind === "Date" || (is.integer(dtype) && bitsOf(dtype) <= (is.signed(dtype) ? 64 : 32));

/** What it costs to test whether a row's key is among those of another table. */
export const costOfTest = (key: Dtype): number => (isIndex(key) ? COSTS.lookUp : COSTS.probe);
