import type { DataFrame, Frame, LazyFrame } from "@tidyfloe/core";
import {
  check,
  inVerb,
  invalidArgument,
  isPlainObject,
  planOf,
  type Unchecked,
} from "@tidyfloe/core/extend";
import { finishNow, refuseSurplus } from "@tidyfloe/core/internal";
import { conform, frameLike } from "./check/conform.js";
import { definitionOf, type Schema } from "./schema.js";

type Callable = (this: unknown, ...args: unknown[]) => unknown;

let isOn = true;

/**
 * Turns `guard` and `@accepts` off or on, for the whole process. Off, they pass a frame on as it is,
 * uncast. `validate`, `check` and `split` always run.
 *
 * @example
 * setValidation(process.env.NODE_ENV !== "production");
 */
export function setValidation(on: boolean): void;
export function setValidation(on: unknown, ...surplus: unknown[]): void {
  isOn = inVerb("setValidation", () => {
    refuseSurplus(surplus, "setValidation(on)");
    return check.boolean(on, "the argument");
  });
}

function guarded(schema: unknown, fn: Callable, name: string): Callable {
  const definition = definitionOf(schema);
  const checked = (frame: unknown): Frame =>
    inVerb(name, () =>
      frameLike(frame, finishNow(conform(planOf(frame, "the first argument"), definition))),
    );
  function call(this: unknown, frame: unknown, ...rest: unknown[]): unknown {
    return fn.call(this, isOn ? checked(frame) : frame, ...rest);
  }
  return Object.defineProperty(call, "name", { value: name });
}

/**
 * A function that validates its first argument, and passes it on to `fn`: lazy if it came lazy.
 *
 * @example
 * const heaviest = guard(schema({ wt: field.int({ min: 0 }) }), (df, n: number) => sliceMax(df, "wt", n));
 * heaviest(cars, 3);
 */
export function guard<Row, Args extends unknown[], Result>(
  schema: Schema<Row>,
  fn: (frame: DataFrame<Row>, ...args: Args) => Result,
): (frame: DataFrame<Unchecked>, ...args: Args) => Result;
export function guard<Row, Args extends unknown[], Result>(
  schema: Schema<Row>,
  fn: (frame: LazyFrame<Row>, ...args: Args) => Result,
): (frame: LazyFrame<Unchecked>, ...args: Args) => Result;
export function guard(schema: unknown, given: unknown, ...surplus: unknown[]): unknown {
  return inVerb("guard", () => {
    refuseSurplus(surplus, "guard(schema, fn)");
    const fn = check.function(given, "the second argument");
    return guarded(schema, fn, fn.name || "guard");
  });
}

/**
 * Decorates a method so that it validates its first argument, as `guard` does for a function.
 *
 * @example
 * class Garage {
 *   @accepts(schema({ name: field.string() }))
 *   size(df: DataFrame) { return df.height; }
 * }
 * new Garage().size(cars);
 */
export function accepts(
  schema: Schema<unknown>,
): <Method extends (frame: never, ...args: never[]) => unknown>(
  method: Method,
  context: ClassMemberDecoratorContext & { kind: "method" },
) => Method;
export function accepts(schema: unknown, ...surplus: unknown[]): unknown {
  inVerb("@accepts", () => refuseSurplus(surplus, "@accepts(schema)"));
  return (method: Callable, context: unknown) =>
    inVerb("@accepts", () => {
      if (!isPlainObject(context))
        throw invalidArgument("it is a standard decorator. Turn experimentalDecorators off.");
      if (context.kind !== "method") throw invalidArgument("it is for methods. Use guard instead.");
      return guarded(schema, method, String(context.name));
    });
}
