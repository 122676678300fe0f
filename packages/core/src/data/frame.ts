import { types } from "node:util";
import type { Dtype } from "../dtype/dtype.js";
import { TYPED_ARRAYS, inferDtype, isList, isRecord } from "../dtype/infer.js";
import { check, isArray, readOptions } from "../errors/arguments.js";
import { TidyfloeError, inVerb, invalidArgument } from "../errors/error.js";
import { show, unknownColumn } from "../errors/wording.js";
import { readDtype, type DtypeLike } from "../polars/binding/dtypes.js";
import { weigh } from "../polars/binding/ballast.js";
import { isFrame, isSeries, wrapEager } from "../polars/binding/frames.js";
import { binding, type NativeFrame } from "../polars/binding/native.js";
import { renamed } from "../polars/values/series.js";
import { seriesOf } from "../polars/values/series-in.js";
import type { DataFrame, RowFrom } from "../types/frame.js";

/** What `frame` takes: records, or an object of arrays or typed arrays. */
export type FrameData = readonly object[] | Readonly<Record<string, ArrayLike<unknown>>>;

/** The options of `frame`. */
export interface FrameOptions {
  /** Dtypes by column name, in place of the inferred ones. A value that does not fit is an error. */
  readonly dtypes?: Readonly<Record<string, DtypeLike>>;
}

type ColumnValues = Map<string, ArrayLike<unknown>>;

function columnsOfRecords(records: readonly unknown[]): ColumnValues {
  const columns = new Map<string, unknown[]>();
  // Most records have the keys of the one before, in the same order, and need no look-up.
  const expected: { name: string; values: unknown[] }[] = [];
  for (let row = 0; row < records.length; row++) {
    const record = records[row];
    if (!isRecord(record))
      throw invalidArgument(
        `record ${row} must be an object, not ${show(record)}. For one column, write frame({ name: values }).`,
      );
    let position = 0;
    for (const name in record) {
      if (!Object.prototype.hasOwnProperty.call(record, name)) continue;
      let column = expected[position];
      if (column?.name !== name) {
        column = expected[position] = {
          name,
          values: columns.get(name) ?? new Array<unknown>(records.length),
        };
        columns.set(name, column.values);
      }
      column.values[row] = record[name];
      position++;
    }
  }
  return columns;
}

function columnsOfArrays(data: Record<string, unknown>): ColumnValues {
  const columns: ColumnValues = new Map();
  for (const [name, values] of Object.entries(data)) {
    if (!isList(values)) {
      const fix = isSeries(values)
        ? "Use pl.DataFrame for Series."
        : "For a single record, write frame([record]).";
      throw invalidArgument(
        `column ${show(name)} must be an array, not ${isSeries(values) ? "a Series" : show(values)}. ${fix}`,
      );
    }
    const [first] = columns;
    if (first && first[1].length !== values.length) {
      throw new TidyfloeError(
        "wrong-length",
        `column ${show(name)} has ${values.length} values, but ${show(first[0])} has ${first[1].length}. Give every column the same length.`,
      );
    }
    columns.set(name, values);
  }
  return columns;
}

function dtypeOf(values: ArrayLike<unknown>, what: string): Dtype {
  const kind = types.isTypedArray(values) ? TYPED_ARRAYS[values[Symbol.toStringTag]] : undefined;
  return kind ? { kind } : inferDtype(values, what);
}

/** Plain data as a native frame. */
export function tableOf(
  data: unknown,
  dtypes: ReadonlyMap<string, Dtype> = new Map(),
): NativeFrame {
  if (!isArray(data) && !isRecord(data)) {
    throw invalidArgument(
      `the data must be an array of records or an object of arrays, not ${isFrame(data) ? "a frame" : show(data)}.`,
    );
  }
  const columns = isArray(data) ? columnsOfRecords(data) : columnsOfArrays(data);
  for (const name of dtypes.keys()) {
    // With no records, the dtypes are all that says which columns there are.
    if (isArray(data) && data.length === 0) columns.set(name, []);
    if (!columns.has(name)) throw unknownColumn(name, columns.keys(), " to give a dtype");
  }
  const series = [...columns].map(([name, values]) => {
    const what = `column ${show(name)}`;
    return renamed(seriesOf(what, values, dtypes.get(name) ?? dtypeOf(values, what)), name);
  });
  return weigh(new binding.JsDataFrame(series));
}

/**
 * Makes a DataFrame from records, or from an object of arrays or typed arrays. Dtypes are inferred
 * from every row, and no value is ever rounded, wrapped or nulled.
 *
 * @example
 * frame([{ city: "Oslo", rain: 763 }, { city: "Lima", rain: 13 }]);
 * frame({ id: [1, 2] }, { dtypes: { id: pl.Int16 } });
 */
export function frame<Data extends FrameData>(
  data: Data,
  options?: FrameOptions,
): DataFrame<RowFrom<Data>> {
  return inVerb("frame", () => {
    const { dtypes = {} } = readOptions(options, { dtypes: check.object });
    const read = Object.entries(dtypes).map(
      ([name, dtype]) => [name, readDtype(dtype, `the dtype of ${show(name)}`)] as const,
    );
    return wrapEager(tableOf(data, new Map(read))) as DataFrame<RowFrom<Data>>;
  });
}
