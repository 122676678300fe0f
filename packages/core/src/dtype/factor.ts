import type { Dtype } from "./dtype.js";

/** The dtype of a factor with these levels, which are distinct: Polars' Enum. */
export function factorOf(levels: readonly string[]): Dtype {
  return { kind: "Enum", categories: levels };
}

/** A factor's levels, in order. Any other dtype has none. */
export function levelsOf(dtype: Dtype): readonly string[] {
  // An Enum is made only by `factorOf`.
  return dtype.kind === "Enum" ? (dtype.categories as readonly string[]) : [];
}
