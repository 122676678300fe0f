import { stackRows, type ColumnTypes, type Plan } from "@tidyfloe/core/extend";
import type { Batch } from "../drivers/driver.js";
import { planOfBatch } from "./fetching.js";

/** JavaScript's values take several times the room of a frame's, so rows go to Polars in parts of about this many. */
const ROWS_A_PART = 20_000;

/** A driver's batches as plans on Polars, each of `size` rows but for the last. */
export async function* inTablesOf(
  size: number,
  columns: ColumnTypes,
  batches: AsyncIterable<Batch>,
): AsyncGenerator<Plan> {
  let [parts, waiting, rows, rowsWaiting] = [[] as Plan[], [] as Batch[], 0, 0];
  const endPart = (): void => {
    const [first = [], ...others] = waiting;
    const whole = first.map((values, place) =>
      values.concat(...others.map((batch) => batch[place])),
    );
    if (rowsWaiting > 0) parts.push(planOfBatch(columns, whole));
    [waiting, rowsWaiting] = [[], 0];
  };
  const endTable = (): Plan => {
    endPart();
    const table = stackRows(parts);
    [parts, rows] = [[], 0];
    return table;
  };

  for await (const batch of batches) {
    const height = batch[0]?.length ?? 0;
    for (let start = 0; start < height;) {
      const count = Math.min(height - start, size - rows);
      waiting.push(
        count === height ? batch : batch.map((values) => values.slice(start, start + count)),
      );
      [start, rows, rowsWaiting] = [start + count, rows + count, rowsWaiting + count];
      if (rows === size) yield endTable();
      else if (rowsWaiting >= ROWS_A_PART) endPart();
    }
  }
  if (rows > 0) yield endTable();
}
