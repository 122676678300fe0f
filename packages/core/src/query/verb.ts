import { isIterator } from "../arguments/operand.js";
import { check, isArray, isPlainObject, readOptions } from "../errors/arguments.js";
import { assertArity, isCallback } from "../errors/arity.js";
import { inVerb, locate } from "../errors/error.js";
import { show } from "../errors/wording.js";
import type { Plan, Work } from "../plan/plan.js";
import { finishNow } from "../plan/work.js";
import { isFrame } from "../polars/binding/frames.js";
import type { DataFrame, Frame, LazyFrame } from "../types/frame.js";
import type { UntypedVerb } from "../types/verb.js";
import { collectFrame, continueFrom, lazyFrameOf, notAFrame } from "./frame-plans.js";
import { reusing } from "./reuse.js";
import { asks, callDirectly, registerVerb, stepFunction, type PlanStep } from "./step.js";

/** What a verb does: it makes the next plan, or a value that ends the query. The arguments are as the user gave them. */
export type Build = (plan: Plan, ...args: unknown[]) => unknown;

/** How a verb is called, and what a direct call gives. */
export interface VerbOptions extends Pick<PlanStep, "gives" | "readsData"> {
  /** With 2, a frame is the first argument of the step too, so the verb runs now only when it gets two. */
  readonly frames?: 1 | 2;
  /** The most arguments that it takes, apart from the frame of a direct call. More are an error. */
  readonly arity?: number;
  /** What it does depends on its arguments and its input's columns and groups alone, so a step that is used again is not built again. */
  readonly reusable?: boolean | undefined;
  /** Picks the arguments that do not count towards `arity`. */
  readonly isFree?: (arg: unknown) => boolean;
}

/** A verb's two calls, before they are given types. */
export type BothCalls = (...args: unknown[]) => unknown;

const definitions = new WeakMap<object, { name: string; build: Build; options: VerbOptions }>();

/** A copy that later changes to the user's arrays and objects cannot reach, with generators read out. */
function snapshot(arg: unknown): unknown {
  if (isArray(arg) || isIterator(arg)) return Array.from(arg, snapshot);
  return isPlainObject(arg)
    ? Object.fromEntries(
        Object.entries(arg).map(([name, value]) => [name, isArray(value) ? [...value] : value]),
      )
    : arg;
}

const areFrames = (arg: unknown): boolean => isFrame(arg) || (isArray(arg) && arg.every(isFrame));
const isRow = (row: unknown): boolean =>
  isPlainObject(row) &&
  Object.values(row).every(
    (value) => typeof value !== "object" || value === null || value instanceof Date,
  );
const describe = (arg: unknown): string => (isFrame(arg) ? "frame" : show(arg));

/**
 * Makes a verb with both calls from what it does to a plan. The caller gives it its type, as the
 * arguments are checked at run time and the columns at compile time.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function planVerb<Calls = BothCalls>(
  name: string,
  build: Build,
  options: VerbOptions = {},
): Calls {
  const { frames = 1, gives, readsData, arity = Infinity, isFree } = options;
  const call: BothCalls = (...all) => {
    const [first, second] = all;
    const direct = isFrame(first) && (frames === 1 || areFrames(second));
    if (
      frames === 2 &&
      isFrame(first) &&
      isArray(second) &&
      second.length > 0 &&
      second.every(isRow)
    ) {
      throw locate(notAFrame(second, "the second table"), { verb: name });
    }
    if (all.length > arity && !isCallback(all, arity + Number(direct)))
      inVerb(name, () =>
        assertArity(
          "it",
          all.slice(Number(direct)).filter((arg) => !isFree?.(arg)),
          arity,
        ),
      );
    const args = all.slice(direct ? 1 : 0).map(snapshot);
    const apply = options.reusable
      ? reusing(build, args)
      : (plan: Plan): unknown => build(plan, ...args);
    const step: PlanStep = { name, gives, readsData, apply };
    return direct
      ? callDirectly(step, first)
      : stepFunction(step, () => `${name}(${args.map(describe).join(", ")})`);
  };
  definitions.set(call, { name, build, options });
  return registerVerb(call, name) as Calls;
}

/** What a verb does, for one that needs data: a generator that asks for it with `yield*`, as in `yield* fetchRecords(plan)`. */
export function asking(build: (plan: Plan, ...args: unknown[]) => Work<unknown>): Build {
  return (plan, ...args) => asks(build(plan, ...args));
}

/** A verb that `planVerb` made, with its arguments passed through `adapt` first, and with a new type. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function adaptVerb<Calls>(original: object, adapt: (build: Build) => Build): Calls {
  const definition = definitions.get(original);
  if (!definition) throw new TypeError("adaptVerb takes a verb that planVerb made.");
  return planVerb(definition.name, adapt(definition.build), definition.options);
}

function userVerb<Args extends readonly unknown[]>(
  maker: string,
  fn: unknown,
  given: unknown,
  readsData: boolean,
): UntypedVerb<Args> {
  const [work, options] = inVerb(
    maker,
    () =>
      [
        check.function(fn, "the first argument"),
        readOptions(given, { frames: check.oneOf(1, 2) }),
      ] as const,
  );
  const frameOf = (plan: Plan): Frame =>
    readsData ? finishNow(collectFrame(plan)) : lazyFrameOf(plan);
  return planVerb(
    work.name || maker,
    (plan, ...args) => continueFrom(plan, work(frameOf(plan), ...args)),
    { ...options, readsData },
  );
}

/**
 * Makes a verb with both calls from a function of a lazy frame. With `{ frames: 2 }` it is called as a join is.
 *
 * @example
 * const top = verb((df, rows: number) => df.limit(rows));
 * query(cars, top(3));
 * top(cars, 3);
 */
export function verb<Args extends readonly unknown[]>(
  fn: (df: LazyFrame, ...args: Args) => Frame,
  options?: { frames?: 1 | 2 },
): UntypedVerb<Args> {
  return userVerb("verb", fn, options, false);
}

/**
 * Makes a verb with both calls from a function that needs an eager frame. The steps before it run when it is reached.
 *
 * @example
 * const firstHalf = collector((df) => df.head(Math.floor(df.height / 2)));
 * query(cars, firstHalf());
 */
export function collector<Args extends readonly unknown[]>(
  fn: (df: DataFrame, ...args: Args) => Frame,
  options?: { frames?: 1 | 2 },
): UntypedVerb<Args> {
  return userVerb("collector", fn, options, true);
}
