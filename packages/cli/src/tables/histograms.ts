import { col, ifElse } from "@tidyfloe/col";
import { pl, type LazyFrame } from "@tidyfloe/core";
import { at } from "@tidyfloe/core/extend";
import { fetchMeasures } from "./measure.js";

const BINS = 10;
/** An empty bin is blank, and one with any value is not. */
const BARS = " ▁▂▃▄▅▆▇█";

function barsOf(counts: readonly number[]): string {
  const most = Math.max(1, ...counts);
  return counts.map((count) => BARS[Math.ceil((count / most) * (BARS.length - 1))]).join("");
}

/** Where equal bins between two numbers meet. Dividing first keeps the width finite. */
const innerEdges = (min: number, max: number): number[] =>
  Array.from(
    { length: min < max ? BINS - 1 : 0 },
    (_, bin) => min + (max / BINS - min / BINS) * (bin + 1),
  );

/** A histogram of the finite values of each of some columns, a character to a bin. */
export async function fetchHistograms(
  table: LazyFrame,
  names: readonly string[],
): Promise<string[]> {
  const values = names
    .map((name) => col(name).cast(pl.Float64))
    .map((x) => ifElse(x.isFinite(), x, null));
  const ranges = await fetchMeasures(
    table,
    values.map((x) => [x.min(), x.max()]),
  );
  const runningCounts = await fetchMeasures(
    table,
    values.map((x, column) => {
      const [min, max] = at(ranges, column);
      return [...innerEdges(min ?? 0, max ?? 0).map((edge) => x.lt(edge).sum()), x.count()];
    }),
  );
  return runningCounts.map((running) =>
    barsOf(running.map((count, bin) => (count ?? 0) - (running[bin - 1] ?? 0))),
  );
}
