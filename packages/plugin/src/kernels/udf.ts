import { types } from "node:util";
import type { PlainOptions } from "@tidyfloe/core";
import {
  at,
  check,
  fetchColumns,
  inVerb,
  isArray,
  readOptions,
  show,
  type Kernel,
  type KernelInput,
  type Stored,
  type Unchecked,
} from "@tidyfloe/core/extend";
import { finishNow } from "@tidyfloe/core/internal";
import {
  BATCH_OPTIONS,
  KERNEL_OPTIONS,
  assertLength,
  batchUdfOf,
  kernelFailure,
  kernelThrew,
  readKind,
  readReturns,
  spansOf,
  udfOf,
} from "./define.js";
import type { BatchOptions, BatchUdf, KernelOptions, Udf } from "./types.js";

type Callback = (...args: unknown[]) => unknown;

/** The types of the values in some arrays. */
type ValuesIn<Arrays extends readonly unknown[]> = {
  [K in keyof Arrays]: Arrays[K] extends ArrayLike<infer T> ? T : Unchecked;
};

const INT64 = { int64: check.oneOf("auto", "number", "bigint") };

const arraysOf = ({ columns }: KernelInput, { int64 }: PlainOptions): unknown[][] =>
  finishNow(fetchColumns(columns, { int64 })).map(([, values]) => values);

function mapRows(name: string, fn: Callback, arrays: readonly unknown[][]): unknown[] {
  const results = new Array<unknown>(at(arrays, 0).length);
  const values = new Array<unknown>(arrays.length);
  let row = 0;
  try {
    for (; row < results.length; row++) {
      for (let input = 0; input < values.length; input++) values[input] = arrays[input]?.[row];
      results[row] = values.includes(null) ? null : fn(...values);
    }
  } catch (cause) {
    throw kernelThrew(name, ` in row ${row}, on ${values.map(show).join(", ")}`, cause);
  }
  return results;
}

function valueByValue<Values extends Unchecked[], Result>(
  fn: (...values: Values) => Result,
  options: KernelOptions & PlainOptions,
): Udf<Values, Stored<Result> | null> {
  return inVerb("udf", () => {
    const callback = check.function(fn, "the first argument");
    const read = readOptions(options, { ...KERNEL_OPTIONS, ...INT64 });
    const { name = fn.name || "udf" } = read;
    return udfOf({
      name,
      kind: "elementwise",
      returns: readReturns(read.returns),
      run: (input) => mapRows(name, callback, arraysOf(input, read)),
    });
  });
}

/** What a batch function gives for one group's arrays, as values. */
function runGroup(
  kernel: Pick<Kernel, "name" | "kind">,
  fn: (arrays: unknown[][]) => unknown,
  arrays: unknown[][],
): ArrayLike<unknown> {
  const rows = at(arrays, 0).length;
  let result: unknown;
  try {
    result = fn(arrays);
  } catch (cause) {
    throw kernelThrew(kernel.name, "", cause);
  }
  if (kernel.kind === "aggregating") return [result];
  if (!isArray(result) && !types.isTypedArray(result)) {
    const fix =
      result instanceof Promise
        ? "A kernel cannot be async."
        : "For one value a group, set { aggregate: true }.";
    throw kernelFailure(`${kernel.name} must give an array, not ${show(result)}. ${fix}`);
  }
  assertLength(kernel, rows, result.length);
  return result;
}

/**
 * Makes an expression function of a function of whole columns, which come as arrays that may hold
 * nulls. It runs once a group, unless it is `elementwise`, and gives a value a row, or with
 * `aggregate` one value.
 *
 * @example
 * const longest = udf.batch(([names]) => Math.max(...names.map((name) => name.length)), {
 *   returns: pl.Int64,
 *   aggregate: true,
 * });
 * query(cars, groupBy("origin"), summarise({ letters: longest(col.name) }));
 */
function batch<Arrays extends Unchecked[][], Result, Options = Record<string, Unchecked>>(
  fn: (arrays: Arrays, options: Options) => Result,
  options: BatchOptions & PlainOptions & { readonly aggregate: true },
): BatchUdf<ValuesIn<Arrays>, Stored<Result>, Options>;
function batch<Arrays extends Unchecked[][], Result, Options = Record<string, Unchecked>>(
  fn: (arrays: Arrays, options: Options) => ArrayLike<Result>,
  options: BatchOptions & PlainOptions & { readonly aggregate?: false },
): BatchUdf<ValuesIn<Arrays>, Stored<Result>, Options>;
function batch(given: unknown, options: unknown): unknown {
  return inVerb<unknown>("udf.batch", () => {
    const fn = check.function(given, "the first argument");
    const read = readOptions(options, { ...BATCH_OPTIONS, ...INT64 });
    const { name = fn.name || "udf.batch" } = read;
    const kernel = { name, kind: readKind(read), returns: readReturns(read.returns) };
    return batchUdfOf((bound) => ({
      ...kernel,
      run(input) {
        const whole = arraysOf(input, read);
        const call = (arrays: unknown[][]): unknown => fn(arrays, bound);
        if (input.sizes.length === 1) return runGroup(kernel, call, whole);
        return [...spansOf(input.sizes)].flatMap(([start, size]) => {
          const arrays = whole.map((values) => values.slice(start, start + size));
          // A copy, as the function may fill the same array for the next group.
          return Array.from(runGroup(kernel, call, arrays));
        });
      },
    }));
  });
}

/**
 * Makes an expression function of a JavaScript function, which runs value by value. Values come as
 * `toColumns` gives them, and a row with a null input gives null without a call. The steps before it
 * run when it is reached.
 *
 * @example
 * const initials = udf((name: string) => name.replace(/\B\w| /g, ""), { returns: pl.String });
 * query(cars, mutate({ initials: initials(col.name) }));
 */
export const udf = Object.assign(valueByValue, { batch });
