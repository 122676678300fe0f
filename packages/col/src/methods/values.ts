import {
  NODE,
  check,
  invalidArgument,
  isArray,
  isPlainObject,
  nodes,
  readDtype,
  readOptions,
  valueNode,
  type DtypeLike,
  type ExprNode,
  type Stored,
  type Unchecked,
  type ValueOfDtype,
} from "@tidyfloe/core/extend";
import type { Expr } from "../expr.js";
import { checked, comparand } from "../operands.js";
import type { AnyOperand, NullOf, Numeric, Operand, ReadsOf, ValueOf } from "../types.js";
import { Builder } from "./builder.js";

/** Old values and their new ones. An object's keys are text; a Map's may be anything. */
export type Mapping<New> = Readonly<Record<string, New>> | ReadonlyMap<unknown, New>;

/** The old and the new values of `replace`, as two lists, and the arguments after them. */
function readMapping(
  method: string,
  args: readonly unknown[],
): [lists: ExprNode[], rest: unknown[]] {
  const [first, second, ...rest] = args;
  if (first instanceof Map || isPlainObject(first)) {
    const pairs: [unknown, unknown][] = first instanceof Map ? [...first] : Object.entries(first);
    return [[0, 1].map((side) => nodes.literal(pairs.map((pair) => pair[side]))), args.slice(1)];
  }
  const old = isArray(first) ? first : [first];
  const replacements = isArray(second) ? second : old.map(() => second);
  if (second === undefined || old.length !== replacements.length)
    throw invalidArgument(`${method} needs a new value for each old one.`);
  return [[nodes.literal([...old]), nodes.literal([...replacements])], rest];
}

/** Changing values one by one: nulls, dtypes, mappings and bins. */
export abstract class Values<T, Reads extends string, Name extends string> extends Builder<
  T,
  Reads,
  Name
> {
  /** Puts a value in place of each null. */
  fillNull<O extends Operand<T>>(
    value: O,
  ): Expr<
    [T] extends [null] ? ValueOf<O> : NonNullable<T> | NullOf<ValueOf<O>>,
    Reads | ReadsOf<O>,
    Name
  > {
    return this.apply("fillNull", [valueNode(value)]);
  }

  /** Puts a value, or null, in place of each NaN. */
  fillNan<O extends Operand<number> | null>(
    this: this & Numeric,
    value: O,
  ): Expr<T | NullOf<ValueOf<O>>, Reads | ReadsOf<O>, Name> {
    const isNumber = nodes.call("not", [
      nodes.call("fillNull", [nodes.call("isNan", [this[NODE]]), nodes.literal(false)]),
    ]);
    return this.apply("ifElse", [valueNode(value), isNumber]);
  }

  /** Puts null in place of a value. */
  nullIf<O extends Operand<T>>(value: O): Expr<T | null, Reads | ReadsOf<O>, Name> {
    return this.apply("nullIf", [comparand("nullIf", value)]);
  }

  /** Converts to another dtype. A value that does not fit is an error, or with `{ strict: false }` null. */
  cast<D extends DtypeLike, Strict extends boolean = true>(
    dtype: D,
    options?: { strict?: Strict },
  ): Expr<ValueOfDtype<D> | (Strict extends true ? NullOf<T> : null), Reads, Name> {
    const { strict = true } = readOptions(options, { strict: check.boolean });
    return this.apply("cast", [], { dtype: readDtype(dtype, "the argument of cast"), strict });
  }

  /** Replaces some values, and keeps the others. */
  replace(mapping: Mapping<T | null>): Expr<T | null, Reads, Name>;
  replace(
    old: T | null | readonly (T | null)[],
    replacement: T | null | readonly (T | null)[],
  ): Expr<T | null, Reads, Name>;
  replace(...args: unknown[]): Expr<T | null, Reads, Name> {
    return this.apply("replace", readMapping("replace", args)[0]);
  }

  /** Replaces every value, perhaps by one of another type. One that is not listed becomes `fallback`, or is an error. */
  replaceStrict<New>(
    mapping: Mapping<New>,
    fallback?: AnyOperand,
  ): Expr<Stored<New> | null, Reads, Name>;
  replaceStrict<New>(
    old: readonly (T | null)[],
    replacements: readonly New[],
    fallback?: AnyOperand,
  ): Expr<Stored<New> | null, Reads, Name>;
  replaceStrict(...args: unknown[]): Expr<Unchecked, Reads, Name> {
    const [lists, [fallback]] = readMapping("replaceStrict", args);
    return this.apply(
      "replaceStrict",
      fallback === undefined ? lists : [...lists, valueNode(fallback)],
    );
  }

  /** Names the interval that each number is in. Intervals are closed on the right unless `closed` is `"left"`, and there is one more than there are breaks. */
  cut(
    this: this & Numeric,
    breaks: readonly number[],
    options?: { labels?: readonly string[]; closed?: "left" | "right" },
  ): Expr<string | NullOf<T>, Reads, Name> {
    const edges = check.arrayOf(check.number)(breaks, "the breaks of cut");
    const naming = readOptions(options, {
      labels: check.arrayOf(check.string),
      closed: check.oneOf("left", "right"),
    });
    if (edges.some((edge, position) => edge <= (edges[position - 1] ?? -Infinity)))
      throw invalidArgument("the breaks of cut must rise, with none repeated.");
    if (naming.labels && naming.labels.length !== edges.length + 1) {
      throw invalidArgument(
        `cut needs ${edges.length + 1} labels for ${edges.length} breaks, as there is an interval below the first and one above the last, but got ${naming.labels.length}.`,
      );
    }
    return this.apply("cut", [], { breaks: edges, ...naming });
  }

  /** A list of each value, repeated. */
  repeatBy<O extends Operand<number>>(
    times: O,
  ): Expr<T[] | NullOf<ValueOf<O>>, Reads | ReadsOf<O>, Name> {
    return this.apply("repeatBy", [checked(times, "the argument of repeatBy", check.count)]);
  }

  /** A 64-bit hash of each value. It may differ between releases. */
  hash(seed = 0): Expr<number, Reads, Name> {
    return this.apply("hash", [], { seed: check.count(seed, "the seed of hash") });
  }
}
