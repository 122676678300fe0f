import type { DataFrame, LazyDataFrame, Series } from "nodejs-polars";
import { DTYPES, type ColumnTypes } from "../../dtype/dtype.js";
import { helperName } from "../../plan/helper-name.js";
import { alias, compile, integer } from "./code.js";
import { dtypeFromJson, type DtypeJson } from "./dtypes.js";
import { callEngine } from "./failure.js";
import { binding, polars, type NativeFrame, type NativeLazy, type NativeSeries } from "./native.js";

const MAX_COMPACTED = 1 << 20;

/** A column named `_df` hides that member of its frame, so we remember the handles that we wrap. */
const handles = new WeakMap<object, NativeFrame>();

const tagOf = (value: unknown): unknown =>
  typeof value === "object" && value !== null ? Reflect.get(value, Symbol.toStringTag) : undefined;

/** Whether a value is an eager Polars frame. */
export const isEager = (value: unknown): value is DataFrame => tagOf(value) === "DataFrame";
/** The tag of a table on another back end, which our verbs take for a lazy frame. */
export const REMOTE_TAG = "RemoteTable";
/** Whether a value is a lazy frame: one of Polars', or a remote table. */
export const isLazy = (value: unknown): value is LazyDataFrame =>
  tagOf(value) === "LazyDataFrame" || tagOf(value) === REMOTE_TAG;
/** Whether a value is a Polars frame of either kind. */
export const isFrame = (value: unknown): value is DataFrame | LazyDataFrame =>
  isEager(value) || isLazy(value);
export const isSeries = (value: unknown): value is Series => tagOf(value) === "Series";

/** A frame's native handle. One from another copy of the library is converted. */
export function eagerHandle(frame: DataFrame): NativeFrame {
  const member: unknown = handles.get(frame) ?? frame._df;
  const handle = (
    isSeries(member) ? (frame as unknown as { inner(): unknown }).inner() : member
  ) as NativeFrame;
  const ours: boolean = handle instanceof binding.JsDataFrame;
  return ours
    ? handle
    : callEngine(() =>
        binding.JsDataFrame.deserialize(handle.rechunk().serialize("bincode"), "bincode"),
      );
}

export function lazyHandle(frame: LazyDataFrame): NativeLazy {
  const handle = frame._ldf as NativeLazy;
  const ours: boolean = handle instanceof binding.JsLazyFrame;
  // Plans do not carry over between versions, but data does.
  return ours ? handle : eagerHandle(callEngine(() => frame.collectSync())).lazy();
}

/** A small frame in one piece. Threads leave a piece each, and every later query would pay for the seams. */
export function compact(handle: NativeFrame): NativeFrame {
  return handle.nChunks() > 1 && handle.estimatedSize() < MAX_COMPACTED ? handle.rechunk() : handle;
}

const displays: Record<symbol, (this: never) => unknown> = {};

/** Gives each eager frame that we make from now on a method for a host, such as a notebook, to show it by. */
export function displayFramesBy(symbol: symbol, method: (this: never) => unknown): void {
  displays[symbol] = method;
}

export function wrapEager(handle: NativeFrame): DataFrame {
  const frame = Object.assign(polars._DataFrame(handle), displays);
  handles.set(frame, handle);
  return frame;
}

export const wrapLazy = (handle: NativeLazy): LazyDataFrame => polars._LazyDataFrame(handle);
export const wrapSeries = (handle: NativeSeries): Series => polars._Series(handle);

/** The dtypes of an eager frame. `dtypes()` gets some wrong and panics on others; the plan of an empty twin has them all. */
export function eagerTypes(handle: NativeFrame): ColumnTypes {
  const plan = handle.head(0).lazy().serialize("json");
  const start = plan.indexOf('"schema":') + '"schema":'.length;
  const { fields } = JSON.parse(plan.toString("utf8", start, plan.length - "}}".length)) as {
    fields: Record<string, DtypeJson>;
  };
  return new Map(
    handle.columns.map((name) => [name, dtypeFromJson(fields[name] ?? DTYPES.null.kind)]),
  );
}

/**
 * The dtypes of a lazy frame, without running it. There is no call for that, but a union first gives
 * each input the others' columns, and stops as soon as a limit is met.
 */
export function lazyTypes(handle: NativeLazy): ColumnTypes {
  return callEngine(() => {
    const filler = helperName();
    const oneRow = new binding.JsDataFrame([]).lazy().select([compile(alias(integer(0), filler))]);
    const union = binding.concatLf([oneRow, handle], "diagonal", false, false, false, true);
    return new Map(
      [...eagerTypes(union.slice(0, 1).collectSync("in-memory"))].filter(
        ([name]) => name !== filler,
      ),
    );
  });
}
