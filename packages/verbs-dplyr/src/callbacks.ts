import { col } from "@tidyfloe/col";
import { exprOf } from "@tidyfloe/col/extend";
import {
  adaptVerb,
  invalidArgument,
  isArray,
  isPlainObject,
  isPolarsDtype,
  nodes,
  planVerb,
  type Build,
  type ColumnTypes,
} from "@tidyfloe/core/extend";
import { By } from "./types/by.js";

/** `col`, on which a column named `all` or `then` is a column too. */
function columnsOf(columns: ColumnTypes): unknown {
  return new Proxy(col, {
    get: (target, name): unknown =>
      typeof name === "string" && columns.has(name)
        ? exprOf(nodes.exactColumn(name))
        : Reflect.get(target, name),
  });
}

/** An argument with each callback in it replaced by what it gives. */
export function resolve(arg: unknown, columns: ColumnTypes = new Map()): unknown {
  if (typeof arg === "function" && !isPolarsDtype(arg)) {
    return resolve((arg as (c: unknown) => unknown)(columnsOf(columns)), columns);
  }
  if (isArray(arg)) return arg.map((each) => resolve(each, columns));
  return isPlainObject(arg)
    ? Object.fromEntries(
        Object.entries(arg).map(([name, value]) => [name, resolve(value, columns)]),
      )
    : arg;
}

function takingCallbacks(build: Build, isFree?: (arg: unknown) => boolean): Build {
  return (plan, ...args) => {
    if (args.some((arg) => arg instanceof By && !isFree?.(arg)))
      throw invalidArgument(
        "by() is for mutate, transmute, summarise, reframe, where, filterOut, fill and the slice verbs. Here, name the columns themselves, or use groupBy.",
      );
    return build(plan, ...args.map((arg) => resolve(arg, plan.columns)));
  };
}

/** Makes a verb in which a callback may stand for any argument. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function dplyrVerb<Calls>(
  name: string,
  build: Build,
  options?: { frames?: 2; arity?: number; reusable?: boolean; isFree?: (arg: unknown) => boolean },
): Calls {
  return planVerb(name, takingCallbacks(build, options?.isFree), options);
}

/** One of core's verbs, with callbacks and a new type. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function fromCore<Calls>(verb: object): Calls {
  return adaptVerb(verb, (build) => takingCallbacks(build));
}
