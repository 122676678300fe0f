import { DTYPES, type Dtype } from "../../dtype/dtype.js";
import { at } from "../../graph/fold.js";
import { cast, column, compile, nothing, ternary, type Code } from "../binding/code.js";
import { callEngine } from "../binding/failure.js";
import { binding, type NativeFrame, type NativeSeries } from "../binding/native.js";

/** The name of a column while it is being built. */
export const VALUES = "values";
const PRESENT = "present";

/** Evaluates code over some columns. */
export function compute(code: Code, ...columns: NativeSeries[]): NativeSeries {
  const frame = new binding.JsDataFrame(columns).lazy().select([compile(code)]);
  return at(callEngine(() => frame.collectSync("in-memory")).getColumns(), 0);
}

/** Evaluates code over some columns, and gives null for each row that is not `present`. */
export function masked(
  code: Code,
  dtype: Dtype,
  present: Uint8Array,
  ...columns: NativeSeries[]
): NativeSeries {
  if (dtype.kind === "Null" || !present.includes(0)) return compute(code, ...columns);
  return compute(
    ternary(cast(column(PRESENT), DTYPES.bool), code, nothing(dtype)),
    ...columns,
    binding.JsSeries.newUint8Array(PRESENT, present),
  );
}

export function renamed(series: NativeSeries, name: string): NativeSeries {
  series.rename(name);
  return series;
}

/** Some rows of a frame, by position. */
export function takeRows(frame: NativeFrame, rows: Uint32Array): NativeFrame {
  return frame.takeWithSeries(binding.JsSeries.newUint32Array("rows", rows));
}
