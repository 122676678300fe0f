import { formatDtype, type Dtype } from "../dtype/dtype.js";
import { show } from "../errors/wording.js";
import { FUNCTIONS } from "../functions/function-table.js";
import { at, fold } from "../graph/fold.js";
import { nodes, type ExprNode } from "./node.js";

const PRINTED_LENGTH = 500;

const argsOf = (node: ExprNode): readonly ExprNode[] => node.args;

/** The columns that an expression mentions by name, in order of appearance. */
export function rootNames(root: ExprNode): string[] {
  const names = new Set<string>();
  fold<ExprNode, unknown>(root, argsOf, (node) => node.kind === "column" && names.add(node.name));
  return [...names];
}

/** An expression with some of its nodes replaced. `replace` sees children before their parents. */
export function mapNodes(root: ExprNode, replace: (node: ExprNode) => ExprNode): ExprNode {
  return fold<ExprNode, ExprNode>(root, argsOf, (node, args) =>
    replace(nodes.withArgs(node, args)),
  );
}

/** The name of a node's result, given those of its arguments. A constant has none. */
export function nameFrom(
  node: ExprNode,
  argNames: readonly (string | undefined)[],
): string | undefined {
  const inherited = argNames.find((name) => name !== undefined);
  switch (node.kind) {
    case "column":
    case "alias":
      return node.name;
    case "rename":
      return node.rename(inherited ?? "literal");
    case "call":
      return FUNCTIONS[node.name].named?.(node.params) ?? inherited;
    case "foreign":
      return node.foreign.alias ?? inherited;
    default:
      return inherited;
  }
}

/** The name of an expression's result, unless that depends on the frame. */
export function outputName(root: ExprNode): string | undefined {
  const name = fold<ExprNode, string | undefined | null>(root, argsOf, (node, names) => {
    const expands = node.kind === "columns" || node.kind === "each" || names.includes(null);
    return expands && node.kind !== "alias"
      ? null
      : nameFrom(
          node,
          names.map((each) => each ?? undefined),
        );
  });
  return name === null ? undefined : (name ?? "literal");
}

function print(node: ExprNode, args: readonly string[]): string {
  switch (node.kind) {
    case "column":
      return /^[a-z_$][\w$]*$/i.test(node.name) ? `col.${node.name}` : `col(${show(node.name)})`;
    case "columns":
      return `col(${node.set.label})`;
    case "each":
      return `across(${node.set.label})`;
    case "literal":
      return show(node.value);
    case "foreign":
      return node.foreign.text;
    case "kernel":
      return `${node.kernel.name}(${args.join(", ")})`;
    case "alias":
      return `${at(args, 0)}.alias(${show(node.name)})`;
    case "rename":
      return `${at(args, 0)}.name.map(…)`;
    case "desc":
      return `desc(${at(args, 0)})`;
    case "call":
      return printCall(node, args);
  }
}

function printCall(node: ExprNode & { kind: "call" }, args: readonly string[]): string {
  const params = Object.entries(node.params)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => (name === "dtype" ? formatDtype(value as Dtype) : show(value)));
  if (node.name === "ifElse") return `ifElse(${[args[2], args[0], args[1]].join(", ")})`;
  if (args.length === 0 || FUNCTIONS[node.name].spreadsFrom === 0)
    return `${node.name}(${[...args, ...params].join(", ")})`;
  const subject = at(node.args, 0).kind === "literal" ? `lit(${at(args, 0)})` : at(args, 0);
  return `${subject}.${node.name}(${[...args.slice(1), ...params].join(", ")})`;
}

/** An expression much as it was written. */
export function printNode(root: ExprNode): string {
  return fold<ExprNode, string>(root, argsOf, (node, args) => {
    const text = print(node, args);
    return text.length > PRINTED_LENGTH
      ? `${text.slice(0, PRINTED_LENGTH / 2)} … ${text.slice(-PRINTED_LENGTH / 2)}`
      : text;
  });
}
