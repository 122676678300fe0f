import { n, type Expr } from "@tidyfloe/col";
import { query, toRecords, type LazyFrame } from "@tidyfloe/core";
import { summarise } from "@tidyfloe/verbs-dplyr";

/** PostgreSQL selects at most 1,664 values, and a column may have a dozen summaries. */
const COLUMNS_AT_ONCE = 100;

/** Some columns, in batches that one query can summarise. */
export const batchesOf = <T>(columns: readonly T[]): T[][] =>
  Array.from({ length: Math.ceil(columns.length / COLUMNS_AT_ONCE) }, (_, batch) =>
    columns.slice(batch * COLUMNS_AT_ONCE, (batch + 1) * COLUMNS_AT_ONCE),
  );

/** The values of some numeric summaries for each of some columns, worked out where the table is. */
export async function fetchMeasures(
  table: LazyFrame,
  summaries: readonly (readonly Expr[])[],
): Promise<(number | null)[][]> {
  const measures: (number | null)[][] = [];
  const key = (column: number, place: number): string => `measure ${column}.${place}`;
  for (const batch of batchesOf(summaries)) {
    const entries = batch.flatMap((each, column) =>
      each.map((summary, place) => [key(column, place), summary] as const),
    );
    // With the count, there is a summary even if no column has one.
    const step = summarise({ rows: n(), ...Object.fromEntries(entries) });
    const [row = {}] = toRecords(await query.async(table, step)) as Record<string, number | null>[];
    measures.push(
      ...batch.map((each, column) => each.map((_, place) => row[key(column, place)] ?? null)),
    );
  }
  return measures;
}
