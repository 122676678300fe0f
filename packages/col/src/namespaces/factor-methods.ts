import type { Expression } from "@tidyfloe/core";
import {
  check,
  columnNode,
  flatten,
  invalidArgument,
  nodes,
  readOptions,
  show,
  type ExprNode,
  type PolarsExpr,
  type Unchecked,
} from "@tidyfloe/core/extend";
import type { Expr } from "../expr.js";
import type { Apply, Built } from "../methods/builder.js";
import type { NamedBy, NullOf } from "../types.js";

/** The options of `fct.reorder`. */
export interface ReorderOptions {
  /** The summary of each level's values, as in `(e) => e.mean()`. By default, the median. */
  readonly fn?: (values: Expr<Unchecked, never>) => Expression;
  /** Whether the greatest comes first. */
  readonly descending?: boolean;
}

/** The options of `fct.lump`. Give one of `n`, `min` and `prop`. */
export interface LumpOptions {
  /** Keeps the `n` most frequent levels, and any that tie with the last. */
  readonly n?: number;
  /** Keeps the levels that have at least this many rows. */
  readonly min?: number;
  /** Keeps the levels that have more than this share of the rows. */
  readonly prop?: number;
  /** The name of the last level, which takes the others' rows. `"Other"` by default. */
  readonly other?: string;
}

/** A factor with the values of `T`, which are text by then. */
type Factor<T, Reads extends string, Name extends string> = Expr<
  unknown extends T ? Unchecked : T extends string | null ? T : string,
  Reads,
  Name
>;

/** Functions of factors. Each takes text too, whose levels are its sorted values. Levels are those of all groups together. */
export class FactorMethods<T, Reads extends string, Name extends string> {
  readonly #apply: Apply;
  readonly #wrap: (node: ExprNode) => Built;

  constructor(apply: Apply, wrap: (node: ExprNode) => Built) {
    this.#apply = apply;
    this.#wrap = wrap;
  }

  /** Moves these levels to the front. */
  relevel(...first: (string | readonly string[])[]): Factor<T, Reads, Name> {
    return this.#apply("fct.relevel", [], {
      first: check.arrayOf(check.string)(flatten(first), "the levels"),
    });
  }

  /** Sorts the levels by a summary of another column, least first. A level with no summary comes last. */
  reorder<const By extends string | Expression | PolarsExpr>(
    by: By,
    options?: ReorderOptions,
  ): Factor<T, Reads | NamedBy<By>, Name> {
    const { fn, descending } = readOptions(options, {
      fn: check.function,
      descending: check.boolean,
    });
    const values = columnNode(by);
    const summary = fn ? columnNode(fn(this.#wrap(values))) : nodes.call("median", [values]);
    return this.#apply("fct.reorder", [summary], { descending });
  }

  /** Sorts the levels by their number of rows, most first. */
  infreq(): Factor<T, Reads, Name> {
    return this.#apply("fct.infreq");
  }

  /** Sorts the levels in order of appearance. */
  inorder(): Factor<T, Reads, Name> {
    return this.#apply("fct.inorder");
  }

  /** Reverses the levels. */
  rev(): Factor<T, Reads, Name> {
    return this.#apply("fct.rev");
  }

  /** Merges the rare levels into one. */
  lump(options: LumpOptions): Expr<string | NullOf<T>, Reads, Name> {
    const checks = { n: check.count, min: check.count, prop: check.fraction, other: check.string };
    const { other = "Other", ...rule } = readOptions(options, checks);
    if (Object.keys(rule).length !== 1)
      throw invalidArgument("fct.lump needs one of n, min and prop, as in { n: 5 }.");
    return this.#apply("fct.lump", [], { ...rule, other });
  }

  /** Renames levels, as `{ old: "new" }`. Levels that get one name merge, and one that gets null goes. */
  recode<New extends string | null>(
    names: Readonly<Record<string, New>>,
  ): Expr<string | NullOf<T | New>, Reads, Name> {
    for (const [old, name] of Object.entries(
      check.object(names, 'the argument of fct.recode, as in { old: "new" },'),
    ))
      if (name !== null) check.string(name, `the new name of ${show(old)}`);
    return this.#apply("fct.recode", [], { names: { ...names } });
  }

  /** Removes the levels that no row has. */
  drop(): Factor<T, Reads, Name> {
    return this.#apply("fct.drop");
  }

  /** The place of each value among the levels, from 1. */
  code(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("fct.code");
  }
}
