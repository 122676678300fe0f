import { join } from "node:path";
import { TidyfloeError } from "@tidyfloe/core";
import {
  convert,
  distinctRows,
  DTYPES,
  extend,
  fetchColumns,
  fetchTable,
  formatDtype,
  helperName,
  invalidArgument,
  is,
  keepColumns,
  lazyFrameOf,
  numberRows,
  planOf,
  regroup,
  show,
  sliceRows,
  sortByColumns,
  termOf,
  type Plan,
  type Term,
  type Work,
} from "@tidyfloe/core/extend";
import { temporalText } from "../write/text-columns.js";
import { folderName } from "./hive-names.js";

const MAX_PARTITIONS = 100_000;
const MAX_NAME_BYTES = 255;
const MAX_ROWS = 2 ** 32 - 1;

/** The rows that go into one folder, which is given from the data set's own. */
export interface Partition {
  readonly folder: string;
  rows(): Plan;
}

function keyText(plan: Plan, key: string): Term {
  const term = termOf(plan, key);
  if (is.nested(term.dtype) || term.dtype.kind === "Binary" || key === "")
    throw invalidArgument(
      `column ${show(key)}, of ${formatDtype(term.dtype)}, cannot name a folder. Partition by text, numbers, dates or booleans, under a name.`,
    );
  return convert(temporalText(term, " "), DTYPES.string);
}

function folderOf(keys: readonly string[], values: readonly unknown[]): string {
  const names = keys.map((key, level) => {
    const name = folderName(key, values[level] as string | null);
    if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
    throw new TidyfloeError(
      "limit-exceeded",
      `column ${show(key)} has ${show(values[level])}, which is too long to name a folder. Partition by another column.`,
    );
  });
  return join(...names);
}

/** Runs a plan, and parts its rows by some columns, which the parts then lack. Each keeps its rows' order. */
export function* partitionsOf(input: Plan, keys: readonly string[]): Work<Partition[]> {
  const others = [...input.columns.keys()].filter((name) => !keys.includes(name));
  if (keys.length === 0 || others.length === 0)
    throw invalidArgument(
      "partitionBy must name at least one column, and leave at least one for the files.",
    );
  const texts = keys.map((key) => ({ name: helperName(), term: keyText(input, key) }));
  const helpers = texts.map(({ name }) => name);
  const sorted = yield* fetchTable(
    sortByColumns(keepColumns(extend(regroup(input, []), texts), [...others, ...helpers]), helpers),
  );
  const [numbered, number] = numberRows(keepColumns(sorted, helpers));
  const firsts = sliceRows(distinctRows(numbered, helpers), "start", MAX_PARTITIONS + 1);
  const [starts = [], ...values] = (yield* fetchColumns(
    keepColumns(firsts, [number, ...helpers]),
  )).map(([, column]) => column);
  if (starts.length > MAX_PARTITIONS)
    throw new TidyfloeError(
      "limit-exceeded",
      "a data set may have 100,000 partitions at most. Partition by columns with fewer values.",
    );
  const data = keepColumns(sorted, others);
  // Without any rows, one empty file keeps the columns.
  if (starts.length === 0)
    return [
      {
        folder: folderOf(
          keys,
          keys.map(() => null),
        ),
        rows: () => data,
      },
    ];
  const lazy = lazyFrameOf(yield* fetchTable(data));
  return starts.map((start, position) => ({
    folder: folderOf(
      keys,
      values.map((column) => column[position]),
    ),
    rows: () =>
      planOf(
        lazy.slice(Number(start) - 1, Number(starts[position + 1] ?? MAX_ROWS) - Number(start)),
      ),
  }));
}
