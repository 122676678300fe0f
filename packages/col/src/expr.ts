import type { Columns } from "@tidyfloe/core";
import {
  NODE,
  check,
  columnSet,
  invalidArgument,
  mapNodes,
  nodes,
  outputName,
  rootNames,
  setOfNode,
  without,
  type ExprNode,
  type Unchecked,
} from "@tidyfloe/core/extend";
import { Aggregating } from "./methods/aggregating.js";
import { Arithmetic } from "./methods/arithmetic.js";
import { installMethods } from "./methods/arities.js";
import { Builder, type Built } from "./methods/builder.js";
import { Logic } from "./methods/logic.js";
import { Resizing } from "./methods/resizing.js";
import { Rolling } from "./methods/rolling.js";
import { Values } from "./methods/values.js";
import { Window } from "./methods/window.js";
import { DateMethods } from "./namespaces/date.js";
import { FactorMethods } from "./namespaces/factor-methods.js";
import { ListMethods } from "./namespaces/list.js";
import { NameMethods } from "./namespaces/name.js";
import { StringMethods } from "./namespaces/string.js";
import { StructMethods } from "./namespaces/struct.js";
import type { Called, Only } from "./types.js";

/** What an expression says of itself. */
export interface Meta {
  /** The columns that it mentions by name, in order of appearance. */
  rootNames(): string[];
  /** The name of its result. For a pattern or a selector, whose names depend on the frame, it is an error. */
  outputName(): string;
}

/** The namespaces that plugins add to every expression. Augment this interface to type one. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ExprNamespaces {}

/* eslint-disable @typescript-eslint/ban-ts-comment -- A declaration file keeps only a doc comment's ts-ignore. */
/** @ts-ignore The variance is declared, as conditional types keep the compiler from working it out. */
export interface Expr<out T, out Reads, out Name>
  extends
    ExprNamespaces,
    Arithmetic<T, Reads, Name>,
    Logic<T, Reads, Name>,
    Values<T, Reads, Name>,
    Aggregating<T, Reads, Name>,
    Window<T, Reads, Name>,
    Rolling<T, Reads, Name>,
    Resizing<T, Reads, Name> {}

/**
 * A computation on columns. It never changes: each method gives a new one. `T` is the type of its
 * values, `Reads` the columns that the compiler checks, and `Name` the name of its result.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Expr<
  /** @ts-ignore Likewise. */
  T = Unchecked,
  Reads extends string = string,
  /** @ts-ignore Likewise. */
  Name extends string = string,
> extends Builder<T, Reads, Name> {
  protected wrap(node: ExprNode): Built {
    return exprOf(node);
  }

  /** Names the result. */
  alias<New extends string>(name: New): Expr<T, Reads, New> {
    return exprOf(nodes.alias(this[NODE], check.string(name, "the argument of alias")));
  }

  /** Leaves some columns out of those that the expression expands to. */
  exclude(...columns: Columns[]): Expr<T, Reads> {
    const excluded = columnSet(columns);
    const narrow = (node: ExprNode): ExprNode => {
      const set = setOfNode(node);
      const expands =
        node.kind === "columns" ||
        node === this[NODE] ||
        (node.kind === "column" && /^(\*|\^.*\$)$/s.test(node.name));
      return set && expands ? nodes.columns(without(set, excluded)) : node;
    };
    const narrowed = mapNodes(this[NODE], narrow);
    if (narrowed === this[NODE])
      throw invalidArgument(
        `exclude needs an expression of many columns, but ${this.toString()} has one. To remove a column, use drop.`,
      );
    return exprOf(narrowed);
  }

  /** Passes the expression to a function, so that your own steps read in line with the others. */
  pipe<Args extends unknown[], Result>(
    fn: (expr: this, ...args: Args) => Result,
    ...args: Args
  ): Result {
    check.function(fn, "the argument of pipe");
    return fn(this, ...args);
  }

  /** Functions of text. */
  get str(): Only<
    T,
    string,
    StringMethods<T, Reads, Name>,
    `.str is for text, which ${Called<Name>} is not`
  > {
    return available(new StringMethods(this.apply.bind(this)));
  }

  /** Functions of dates, times and durations. */
  get dt(): Only<
    T,
    Date | number | string,
    DateMethods<T, Reads, Name>,
    `.dt is for dates, times and durations, which ${Called<Name>} is not`
  > {
    return available(new DateMethods(this.apply.bind(this)));
  }

  /** Functions of factors. A plugin's own namespace of this name takes their place. */
  get fct(): ExprNamespaces extends { fct: infer Own } ? Own : FactorMethods<T, Reads, Name> {
    return available(new FactorMethods(this.apply.bind(this), exprOf));
  }

  /** Functions of lists. */
  get list(): Only<
    T,
    readonly unknown[],
    ListMethods<T, Reads, Name>,
    `.list is for lists, which ${Called<Name>} is not`
  > {
    return available(new ListMethods(this.apply.bind(this)));
  }

  /** Functions of structs. */
  get struct(): Only<
    T,
    object,
    StructMethods<T, Reads, Name>,
    `.struct is for structs, which ${Called<Name>} is not`
  > {
    return available(new StructMethods(this.apply.bind(this)));
  }

  /** Changes to the name of the result. */
  get name(): NameMethods<T, Reads, Name> {
    return new NameMethods((rename) => exprOf(nodes.rename(this[NODE], rename)));
  }

  /** What the expression reads, and what it is called. */
  get meta(): Meta {
    return {
      rootNames: () => rootNames(this[NODE]),
      outputName: () => {
        const name = outputName(this[NODE]);
        if (name === undefined)
          throw invalidArgument(
            `the names of ${this.toString()} depend on the frame. Use expandSelector, or select it and read the columns.`,
          );
        return name;
      },
    };
  }
}

// Each group of methods is a class in a file of its own. The interface above has their types.
for (const group of [Expr, Arithmetic, Logic, Values, Aggregating, Window, Rolling, Resizing])
  installMethods(Expr, group);
for (const [prefix, methods] of Object.entries({
  "str.": StringMethods,
  "dt.": DateMethods,
  "fct.": FactorMethods,
  "list.": ListMethods,
  "struct.": StructMethods,
  "name.": NameMethods,
}))
  installMethods(methods, methods, prefix);

/** Every namespace is there at run time, where the verb checks the dtype. Only the types can take one away. */
function available(namespace: object): never {
  return namespace as never;
}

/** An expression of a tree. The caller's return type says what its values are. */
export function exprOf<T = Unchecked>(node: ExprNode): Expr<T, never, never> {
  const expr = new Expr<T, never, never>(node);
  Object.freeze(expr);
  return expr;
}
