import { TidyfloeError } from "../../errors/error.js";
import { at } from "../../graph/fold.js";
import type { Work } from "../../plan/plan.js";
import { weigh } from "../binding/ballast.js";
import { binding, type NativeFrame } from "../binding/native.js";
import { renamed } from "../values/series.js";
import { gatherRows } from "./collect.js";

// The engine's own pivot keeps the first of several values, and fills the gaps of a sum with 0.

const MAX_CELLS = 2 ** 31;

/** The distinct values of some keys, in order of appearance. */
export interface Appearances {
  /** For each row, the place of its value among them. */
  readonly places: Uint32Array;
  /** For each value, the first row that has it. */
  readonly leaders: Uint32Array;
}

/** Numbers the values of some keys, given for each row a code below `codes` that only rows of its value have. */
export function appearancesOf(ofRows: Uint32Array | Int32Array, codes: number): Appearances {
  const [places, leaders] = [new Uint32Array(ofRows.length), new Uint32Array(ofRows.length)];
  // From 1, so that 0 is a code that has not appeared.
  const numbers = new Uint32Array(codes);
  let count = 0;
  for (let row = 0; row < ofRows.length; row++) {
    const code = ofRows[row] ?? 0;
    if (numbers[code] === 0) {
      leaders[count] = row;
      numbers[code] = ++count;
    }
    places[row] = (numbers[code] ?? 0) - 1;
  }
  return { places, leaders: leaders.subarray(0, count) };
}

/**
 * For each new column, the row that each of its cells comes from; for a missing cell, the row after the
 * last. If two rows share a cell there is no result.
 */
export function locateCells(rows: Appearances, columns: Appearances): Uint32Array[] | undefined {
  const [height, width, missing] = [
    rows.leaders.length,
    columns.leaders.length,
    rows.places.length,
  ];
  if (height * width > MAX_CELLS) {
    throw new TidyfloeError(
      "limit-exceeded",
      `the result would have ${height} rows and ${width} new columns. Check that the names come from a column with few values.`,
    );
  }
  const sources = new Uint32Array(height * width).fill(missing);
  for (let source = 0; source < missing; source++) {
    const cell = (columns.places[source] ?? 0) * height + (rows.places[source] ?? 0);
    if (sources[cell] !== missing) return undefined;
    sources[cell] = source;
  }
  return Array.from({ length: width }, (_, column) =>
    sources.subarray(column * height, (column + 1) * height),
  );
}

/** Some rows of a frame, by position. */
export function rowsAt(frame: NativeFrame, rows: Uint32Array): Work<NativeFrame> {
  return gatherRows(frame, binding.JsSeries.newUint32Array("rows", rows));
}

/** The wide frame: `heads`, and then for each one-column frame of `values` a column for each of `sources`. */
export function* spreadCells(
  heads: NativeFrame | undefined,
  values: readonly NativeFrame[],
  sources: readonly Uint32Array[],
  names: readonly string[][],
): Work<NativeFrame> {
  const columns = heads?.getColumns() ?? [];
  for (const [value, frame] of values.entries()) {
    const whole = frame.rechunk();
    for (const [column, rows] of sources.entries()) {
      const cells = yield* rowsAt(whole, rows);
      columns.push(renamed(at(cells.getColumns(), 0), at(at(names, value), column)));
    }
  }
  return weigh(new binding.JsDataFrame(columns));
}
