import type { ExprNamespaces } from "@tidyfloe/col";
import { Expr, type UncheckedColumn } from "@tidyfloe/col/extend";
import { check, inVerb, invalidArgument, show } from "@tidyfloe/core/extend";

/** A selector is an expression with these members too, and one with a `then` would pass for a promise. */
const RESERVED = new Set([
  "union",
  "intersection",
  "difference",
  "symmetricDifference",
  "complement",
  "asExpr",
  "then",
]);

/** Members that came after the first release. A program may have a namespace of such a name, which then wins. */
const yielding = new Set(
  "fct nth weightedMean iqr mad near signif ntile percentRank cumeDist cumMean cumAll cumAny".split(
    " ",
  ),
);

/** The methods of a namespace: as `ExprNamespaces` declares them, if it does. */
type Methods<Name> = Name extends keyof ExprNamespaces ? ExprNamespaces[Name] : object;

/**
 * Adds `expr.name.method()` to every expression, for the rest of the process. To type it, add `name`
 * to the interface `ExprNamespaces` by module augmentation.
 *
 * @example
 * declare module "tidyfloe" {
 *   interface ExprNamespaces { pounds: { toKilograms(): Expr<number | null> } }
 * }
 * registerNamespace("pounds", (expr) => ({ toKilograms: () => expr.mul(0.4536) }));
 * select(cars, col.wt.pounds.toKilograms());
 */
export function registerNamespace<Name extends string>(
  name: Name,
  define: (expr: UncheckedColumn) => Methods<Name>,
): void {
  inVerb("registerNamespace", () => {
    check.string(name, "the name");
    check.function(define, "the second argument");
    if ((name in Expr.prototype && !yielding.delete(name)) || RESERVED.has(name))
      throw invalidArgument(`the name ${show(name)} is taken on expressions. Choose another.`);
  });
  Object.defineProperty(Expr.prototype, name, {
    get(this: UncheckedColumn): unknown {
      const methods: unknown = define(this);
      if (typeof methods === "object" && methods !== null) return methods;
      throw invalidArgument(
        `the namespace ${show(name)} must be an object of methods, not ${show(methods)}. Write (expr) => ({ … }).`,
      );
    },
  });
}
