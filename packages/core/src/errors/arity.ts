import { isArray, isPlainObject } from "./arguments.js";
import { TidyfloeError, invalidArgument } from "./error.js";
import { show } from "./wording.js";

/**
 * Whether a function that takes `arity` arguments was called for an element, by `map` or `Array.from`.
 * They pass the element's position, and `map` the array too.
 */
export function isCallback(args: readonly unknown[], arity: number): boolean {
  const [element, position, array] = args;
  if (typeof position !== "number" || !Number.isInteger(position) || position < 0) return false;
  if (args.length === 2) return arity === 1;
  return args.length === 3 && isArray(array) && Object.is(array[position], element);
}

/** Refuses arguments past the first `arity`. `fix` says what to write in their place. */
export function assertArity(
  name: string,
  args: readonly unknown[],
  arity: number,
  fix?: string,
): void {
  const extra = args.slice(arity).find((arg) => arg !== undefined);
  if (extra === undefined) return;
  const takes = arity === 0 ? "no argument" : `at most ${arity} argument${arity === 1 ? "" : "s"}`;
  const [option] = isPlainObject(extra) ? Object.keys(extra) : [];
  const skipsNulls =
    option !== undefined && /^(na[._]?rm|skip_?n(a|ulls)|ignore_?nulls)$/i.test(option);
  const advice = skipsNulls
    ? "Aggregations always skip nulls. For null where one is missing, write ifElse(x.nullCount().gt(0), null, …)."
    : "Leave it out.";
  throw new TidyfloeError(
    option === undefined ? "invalid-argument" : "unknown-option",
    `${name} takes ${takes}, but ${arity === 0 ? "got" : "also got"} ${show(extra)}. ${fix ?? advice}`,
  );
}

/** A function that refuses arguments past the first `arity`. As a callback of `map`, it has no `this`, and takes them. */
export function withArity<F extends (...args: never[]) => unknown>(
  name: string,
  arity: number,
  fn: F,
  fix?: string,
): F {
  function checked(this: unknown, ...args: never[]): unknown {
    if (args.length > arity && !(this === undefined && isCallback(args, arity)))
      assertArity(name, args, arity, fix);
    return fn.apply(this, args);
  }
  return Object.defineProperties(checked, {
    name: { value: fn.name },
    length: { value: fn.length },
  }) as F;
}

/** Refuses arguments after the last that `usage` shows. The position and the array that `map` adds are none. */
export function refuseSurplus(surplus: readonly unknown[], usage: string): void {
  const [position, array] = surplus;
  const isFromMap =
    Number.isInteger(position) && !usage.includes(",") && (surplus.length === 1 || isArray(array));
  const extra = surplus.find((argument) => argument !== undefined);
  if (extra !== undefined && !isFromMap)
    throw invalidArgument(`it does not take the argument ${show(extra)}. Write ${usage}.`);
}
