import { TidyfloeError, invalidArgument } from "./error.js";
import { didYouMean, show, showAll } from "./wording.js";

/** Checks one argument, and gives it back typed. `what` is its name in messages. */
export type Check<T> = (value: unknown, what: string) => T;

/** What `readOptions` gives for a table of checks. */
export type OptionsOf<Checks> = {
  [K in keyof Checks]?: Checks[K] extends Check<infer T> ? T : never;
};

/** Whether a value is an object literal, as opposed to an array, a frame or a class's instance. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null || Symbol.toStringTag in value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return false;
  // Frames are proxies that hide their tag from `in`.
  return Reflect.get(value, Symbol.toStringTag) === undefined;
}

/** `Array.isArray`, without the elements turning into `any`. */
export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

function checkThat<T>(expected: string, holds: (value: unknown) => value is T): Check<T> {
  return (value, what) => {
    if (!holds(value)) throw invalidArgument(`${what} must be ${expected}, not ${show(value)}.`);
    return value;
  };
}

const isInteger = (value: unknown): value is number => Number.isSafeInteger(value);

/** The checks for arguments and options. */
export const check = {
  that: checkThat,
  anything: (value: unknown): unknown => value,
  boolean: checkThat("true or false", (value) => typeof value === "boolean"),
  string: checkThat("a string", (value) => typeof value === "string"),
  number: checkThat("a finite number", (value): value is number => Number.isFinite(value)),
  integer: checkThat("a whole number", isInteger),
  /** A whole number from 1 up. */
  positive: checkThat(
    "a whole number from 1 up",
    (value): value is number => isInteger(value) && value > 0,
  ),
  /** A whole number from 0 up, or Infinity. */
  count: checkThat(
    "a whole number from 0 up",
    (value): value is number => value === Infinity || (isInteger(value) && value >= 0),
  ),
  fraction: checkThat(
    "a number from 0 to 1",
    (value): value is number => typeof value === "number" && value >= 0 && value <= 1,
  ),
  object: checkThat("an object", isPlainObject),
  function: checkThat(
    "a function",
    (value): value is (...args: unknown[]) => unknown => typeof value === "function",
  ),
  oneOf: <const T>(...choices: readonly T[]): Check<T> =>
    checkThat(`one of ${showAll(choices)}`, (value): value is T =>
      choices.some((choice) => choice === value),
    ),
  arrayOf:
    <T>(element: Check<T>): Check<T[]> =>
    (value, what) =>
      checkThat("an array", isArray)(value, what).map((item) => element(item, `each of ${what}`)),
};

/** Checks an options object. A key that has no check is an error; an undefined value is left out. */
export function readOptions<Checks extends Record<string, Check<unknown>>>(
  given: unknown,
  checks: Checks,
): OptionsOf<Checks> {
  const options: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(
    given === undefined ? {} : check.object(given, "options"),
  )) {
    const checkOption = Object.hasOwn(checks, name) ? checks[name] : undefined;
    if (!checkOption) {
      const known = Object.keys(checks);
      throw new TidyfloeError(
        "unknown-option",
        `there is no option ${show(name)}.${didYouMean(name, known)}\nOptions: ${known.join(", ")}`,
      );
    }
    if (value !== undefined) options[name] = checkOption(value, name);
  }
  return options as OptionsOf<Checks>;
}

/** Parts a list of arguments from the options object that may end it. */
export function splitOptions<Checks extends Record<string, Check<unknown>>>(
  args: readonly unknown[],
  checks: Checks,
): [readonly unknown[], OptionsOf<Checks>] {
  const last = args.at(-1);
  return isPlainObject(last) ? [args.slice(0, -1), readOptions(last, checks)] : [args, {}];
}
