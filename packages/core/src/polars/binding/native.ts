import { createRequire } from "node:module";
import type * as Polars from "nodejs-polars";

// The private surface of nodejs-polars 0.24.1, as far as we use it. Its public wrappers build some
// two hundred closures a call, so we stay on these handles and wrap once, at the end.

type Format = "json" | "bincode";

/** Polars' two ways to run a plan. */
export type Engine = "in-memory" | "streaming";

export interface NativeExpr {
  serialize(format: Format): Buffer;
  alias(name: string): NativeExpr;
  over(keys: NativeExpr[]): NativeExpr;
  gather(positions: NativeExpr): NativeExpr;
  listGet(position: NativeExpr, nullOnOutOfBounds: boolean): NativeExpr;
  structFieldByName(name: string): NativeExpr;
  toString(): string;
}

export interface NativeSeries {
  len(): number;
  nullCount(): number;
  rename(name: string): void;
  serialize(format: Format): Buffer;
  toArray(): unknown[];
  toTypedArray(): ArrayLike<number> | ArrayLike<bigint>;
}

export interface NativeFrame {
  readonly columns: string[];
  readonly height: number;
  lazy(): NativeLazy;
  clone(): NativeFrame;
  head(rows: number): NativeFrame;
  slice(offset: number, length: number): NativeFrame;
  nChunks(): number;
  rechunk(): NativeFrame;
  getColumns(): NativeSeries[];
  join(
    right: NativeFrame,
    leftKeys: string[],
    rightKeys: string[],
    how: string,
    suffix: string,
    coalesce: boolean,
  ): NativeFrame;
  toStruct(name: string): NativeSeries;
  hstack(columns: NativeSeries[]): NativeFrame;
  vstackMut(below: NativeFrame): void;
  takeWithSeries(positions: NativeSeries): NativeFrame;
  estimatedSize(): number;
  serialize(format: Format): Buffer;
}

export interface NativeLazy {
  readonly columns: string[];
  select(exprs: NativeExpr[]): NativeLazy;
  withColumns(exprs: NativeExpr[]): NativeLazy;
  withRowIndex(name: string, offset: number): NativeLazy;
  filter(condition: NativeExpr): NativeLazy;
  groupby(keys: NativeExpr[], maintainOrder: boolean): { agg(exprs: NativeExpr[]): NativeLazy };
  sortByExprs(
    keys: NativeExpr[],
    descending: boolean,
    nullsLast: boolean,
    stable: boolean,
  ): NativeLazy;
  slice(offset: number, length: number): NativeLazy;
  tail(rows: number): NativeLazy;
  unique(subset: string[] | null, keep: "first" | "any", maintainOrder: boolean): NativeLazy;
  explode(columns: NativeExpr[]): NativeLazy;
  unpivot(ids: string[], values: string[], variableName: string, valueName: string): NativeLazy;
  join(
    right: NativeLazy,
    leftKeys: NativeExpr[],
    rightKeys: NativeExpr[],
    allowParallel: boolean,
    forceParallel: boolean,
    how: string,
    suffix: string,
    coalesce: boolean,
  ): NativeLazy;
  joinAsof(
    right: NativeLazy,
    leftKey: NativeExpr,
    rightKey: NativeExpr,
    leftBy: string[] | null,
    rightBy: string[] | null,
    allowParallel: boolean,
    forceParallel: boolean,
    suffix: string,
    strategy: string,
    tolerance: null,
    toleranceText: null,
    checkSorted: boolean,
  ): NativeLazy;
  describePlan(): string;
  describeOptimizedPlan(): string;
  serialize(format: Format): Buffer;
  collectSync(engine: Engine): NativeFrame;
  collect(): Promise<NativeFrame>;
  sinkIpc(path: string, options: object): NativeLazy;
  /** Each flag that is not null switches one of the optimiser's rules. */
  optimizationToggle(
    typeCoercion: null,
    predicatePushdown: null,
    projectionPushdown: null,
    simplifyExpression: null,
    slicePushdown: null,
    commonSubplans: boolean | null,
    commonSubexpressions: boolean | null,
    streaming: null,
  ): NativeLazy;
}

interface NativeClass<Instance, Args extends unknown[] = never> {
  new (...args: Args): Instance;
  deserialize(bytes: Buffer, format: Format): Instance;
}

type SeriesFactory<Values> = (name: string, values: Values) => NativeSeries;
export type TypedArrayName =
  `${"Int" | "Uint"}${8 | 16 | 32}` | `Float${32 | 64}` | "Bigint64" | "Biguint64";

interface Binding {
  JsExpr: NativeClass<NativeExpr>;
  JsLazyFrame: NativeClass<NativeLazy>;
  JsDataFrame: NativeClass<NativeFrame, [columns: NativeSeries[]]>;
  JsSeries: NativeClass<NativeSeries> &
    Record<`new${TypedArrayName}Array`, SeriesFactory<ArrayBufferView>> &
    Record<"newOptStr" | "newOptU32", SeriesFactory<readonly unknown[]>>;
  scanIpc(path: string, options: object): NativeLazy;
  readParquet(bytes: Buffer, options: object, parallel: "auto"): NativeFrame;
  readIpc(bytes: Buffer, options: object): NativeFrame;
  readIpcStream(bytes: Buffer, options: object): NativeFrame;
  lit(value: number | NativeSeries): NativeExpr;
  litSeries(series: NativeSeries): NativeExpr;
  concatLf(
    frames: NativeLazy[],
    how: "vertical" | "diagonal" | "horizontal",
    rechunk: boolean,
    parallel: boolean,
    toSupertypes: boolean,
    maintainOrder: boolean,
  ): NativeLazy;
}

const require = createRequire(import.meta.url);

// Polars refuses a regular expression past 10 MB compiled, as `\p{L}{1,255}` is. This is the only way to
// raise that, and it is set now because the environment must not change once Polars' threads read it.
process.env.POLARS_REGEX_SIZE_LIMIT ??= String(2 ** 28);

/** The whole of the nodejs-polars module, with the functions that wrap native handles. */
export const polars = require("nodejs-polars") as typeof Polars;

/** The nodejs-polars that Tidyfloe runs on. */
export const pl: typeof Polars.pl = polars.pl;

export const binding = (
  require("nodejs-polars/bin/internals/polars_internal.js") as { default: Binding }
).default;
