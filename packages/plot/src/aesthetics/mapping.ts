import type { Expression } from "@tidyfloe/core";
import {
  at,
  check,
  inVerb,
  invalidArgument,
  nodeOf,
  nodes,
  printNode,
  readOptions,
  show,
  type ExprNode,
  type PolarsExpr,
} from "@tidyfloe/core/extend";
import { assertArity, isCallback, type Levelling } from "@tidyfloe/core/internal";
import { AESTHETICS, respell, type Aesthetic } from "./aesthetic.js";

/** A column by name, or an expression. */
export type Variable = string | Expression | PolarsExpr;

/** How a factor orders its levels: as `factor` was told to. */
export type Ordering = Levelling & { readonly by?: ExprNode | undefined };

/** Where an aesthetic gets its values. */
export class Mapping {
  constructor(
    readonly node: ExprNode,
    /** What an axis or a legend calls it. */
    readonly title: string,
    /** Present if the values are categories, whatever their dtype. */
    readonly factor?: Ordering,
    /** Whether it reads the stat's result and not the data. */
    readonly afterStat = false,
  ) {
    Object.freeze(this);
  }
}

/** Aesthetics, each mapped to a name, `"factor(name)"`, `factor(…)`, `afterStat(…)` or an expression. */
export type Aes = Readonly<
  Partial<Record<Aesthetic | "colour", Variable | Mapping | number | null>>
>;

/** Read mappings. Null undoes one that a layer would inherit. */
export type Mappings = Readonly<Partial<Record<Aesthetic, Mapping | null>>>;

function titleOf(node: ExprNode): string {
  if (node.kind === "column" || node.kind === "alias") return node.name;
  // These change only the levels, so the values are still those of the column.
  if (node.kind === "call" && /^fct\.(?!code)/.test(node.name)) return titleOf(at(node.args, 0));
  return node.kind === "literal" ? "" : printNode(node).replaceAll(/(?<![\w."])col\./g, "");
}

/** A call of `factor` is taken apart, so that its values keep their type and those outside its levels are drawn too. */
function mappingOf(node: ExprNode): Mapping {
  if (node.kind === "alias" && isFactorCall(at(node.args, 0))) {
    const inner = mappingOf(at(node.args, 0));
    return new Mapping(inner.node, node.name, inner.factor);
  }
  if (!isFactorCall(node)) return new Mapping(node, titleOf(node));
  const { node: values, title } = mappingOf(at(node.args, 0));
  return new Mapping(values, title, { ...node.params, by: node.args[1] });
}

function isFactorCall(node: ExprNode): node is ExprNode & { kind: "call"; name: "factor" } {
  return node.kind === "call" && node.name === "factor";
}

/** Reads what an aesthetic or a facet is mapped to. */
export function readMapping(value: unknown, what: string): Mapping {
  if (value instanceof Mapping) return value;
  if (typeof value === "string") return new Mapping(nodes.exactColumn(value), value);
  const node = typeof value === "number" ? nodes.literal(value) : nodeOf(value);
  if (node) return mappingOf(node);
  throw invalidArgument(
    `${what} must be a column's name or an expression such as col.a.div(col.b), not ${show(value)}.`,
  );
}

const AES_CHECKS = Object.fromEntries(
  AESTHETICS.map((name) => [
    name,
    (value: unknown) => (value === null ? null : readMapping(value, name)),
  ]),
);

/** Reads an object of mappings. */
export function readAes(aes: unknown, what = "aes"): Mappings {
  return readOptions(respell(check.object(aes, what)), AES_CHECKS);
}

/** A mapping with `"factor(name)"` and `""` given their meanings, unless a column has that very name. */
export function interpret(mapping: Mapping, columns: ReadonlyMap<string, unknown>): Mapping {
  const { node } = mapping;
  if (node.kind !== "column" || columns.has(node.name)) return mapping;
  if (node.name === "") return new Mapping(nodes.literal(""), "");
  const name = /^factor\((.+)\)$/s.exec(node.name)?.[1];
  return name === undefined ? mapping : new Mapping(nodes.exactColumn(name), name, {});
}

/**
 * Maps an aesthetic to a column that the layer's stat computes, or to an expression of those.
 *
 * @example
 * ggplot(cars, { x: "mpg", y: afterStat("density") }, geom.histogram({ bins: 10 }));
 */
export function afterStat(column: Variable): Mapping;
export function afterStat(...args: unknown[]): Mapping {
  if (!isCallback(args, 1)) assertArity("afterStat", args, 1);
  const { node, title } = inVerb("afterStat", () => readMapping(args[0], "the column"));
  return new Mapping(node, title, undefined, true);
}
