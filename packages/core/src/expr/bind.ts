import { DTYPES, type ColumnTypes } from "../dtype/dtype.js";
import { inferDtype } from "../dtype/infer.js";
import { TidyfloeError, invalidArgument } from "../errors/error.js";
import { show, unknownColumn } from "../errors/wording.js";
import { applyFunction } from "../functions/call.js";
import { FUNCTIONS } from "../functions/function-table.js";
import type { Surveyor } from "../functions/terms/survey.js";
import {
  columnTerm,
  literalTerm,
  operationTerm,
  type Output,
  type Term,
} from "../functions/terms/term.js";
import { at, fold } from "../graph/fold.js";
import { named } from "./column-set.js";
import { nameFrom, printNode } from "./inspect.js";
import type { ExprNode } from "./node.js";

/** What the names in an expression mean. */
export interface Scope {
  /** The input's columns. Without them, as in a plain Polars call, any name is a column of unknown dtype. */
  readonly columns: ColumnTypes | undefined;
  /** The columns that patterns and selectors pass over. */
  readonly skipped?: ReadonlySet<string>;
  /** The grouping keys, which `across` and its kin pass over in every verb. */
  readonly keys?: ReadonlySet<string>;
  /** Keys and earlier summaries. They hide input columns, except inside an aggregation. */
  readonly summaries?: ReadonlyMap<string, Term>;
  /** Answers the questions of functions whose dtype depends on the data. */
  readonly surveyor?: Surveyor;
}

/** One column that an expression expands to. */
export interface Bound extends Output {
  readonly descending: boolean;
}

interface Partial {
  readonly term: Term;
  readonly name: string | undefined;
  readonly descending?: boolean;
}

/** Pairs up the expansions of a call's arguments. One that gives a single column goes with each of the others'. */
function zip(node: ExprNode, args: readonly (readonly Partial[])[]): Partial[][] {
  const counts = [...new Set(args.map((arg) => arg.length).filter((count) => count !== 1))];
  if (counts.length > 1) {
    throw invalidArgument(
      `the parts of ${printNode(node)} expand to ${counts.join(" and ")} columns, which cannot be paired.`,
    );
  }
  return Array.from({ length: counts[0] ?? 1 }, (_, position) =>
    args.map((arg) => at(arg, arg.length === 1 ? 0 : position)),
  );
}

function bindCall(
  node: ExprNode & { kind: "call" },
  args: readonly Partial[][],
  scope: Scope,
): Partial[] {
  const { spreadsFrom = args.length, withArguments } = FUNCTIONS[node.name];
  const spread = args.slice(spreadsFrom).flat();
  return zip(node, args.slice(0, spreadsFrom)).map((fixed) => {
    const all = [...fixed, ...spread];
    if (!withArguments && all.some((arg) => arg.descending)) {
      throw invalidArgument(
        "desc only marks a sort key. To rank downwards, use rank({ descending: true }).",
      );
    }
    const params = withArguments ? withArguments(all) : node.params;
    const term = applyFunction(
      node.name,
      all.map((arg) => arg.term),
      params,
      scope.surveyor,
    );
    return {
      term,
      name: nameFrom(
        node,
        all.map((arg) => arg.name),
      ),
    };
  });
}

function bindColumns(
  node: ExprNode & { kind: "column" | "columns" | "each" },
  scope: Scope,
): Partial[] {
  const { columns, skipped = new Set(), summaries } = scope;
  if (node.kind === "column") {
    const { name } = node;
    const dtype = columns ? columns.get(name) : DTYPES.unknown;
    const term = summaries?.get(name) ?? (dtype && columnTerm(name, dtype));
    if (term) return [{ term, name }];
    if (node.exact) throw unknownColumn(name, columns?.keys() ?? []);
  }
  if (!columns)
    throw invalidArgument(`${printNode(node)} needs a frame to expand. Use it in a Tidyfloe verb.`);
  const passed = node.kind === "each" ? (scope.keys ?? skipped) : skipped;
  const names = (node.kind === "column" ? named(node.name) : node.set).pick(columns, passed);
  if (node.kind === "each")
    return names.flatMap((name) => node.build(name)).flatMap((built) => expand(built, scope));
  return names.map((name) => ({
    term: columnTerm(name, columns.get(name) ?? DTYPES.unknown),
    name,
  }));
}

function bindNode(node: ExprNode, args: Partial[][], scope: Scope): Partial[] {
  switch (node.kind) {
    case "column":
    case "columns":
    case "each":
      return bindColumns(node, scope);
    case "literal":
      return [
        {
          term: literalTerm(node.value, node.dtype ?? inferDtype([node.value], "the literal")),
          name: undefined,
        },
      ];
    case "call":
      return bindCall(node, args, scope);
    case "kernel":
      return zip(node, args).map((inputs) => {
        const terms = inputs.map((input) => input.term);
        const dtype = node.kernel.returns(terms.map((term) => term.dtype));
        return {
          term: operationTerm(node, terms, dtype),
          name: nameFrom(
            node,
            inputs.map((input) => input.name),
          ),
        };
      });
    case "foreign":
      return node.foreign.bind(
        args.map((arg) => arg.map(({ term, name = "" }) => ({ term, name }))),
        scope.columns,
      );
    case "desc":
      return at(args, 0).map((arg) => ({ ...arg, descending: !arg.descending }));
    case "rename":
      return at(args, 0).map((arg) => ({ ...arg, name: nameFrom(node, [arg.name]) }));
    case "alias":
      if (at(args, 0).length > 1) {
        throw new TidyfloeError(
          "duplicate-column",
          `${at(args, 0).length} columns cannot all be named ${show(node.name)}. Instead of an alias, use name.prefix or name.suffix.`,
        );
      }
      return at(args, 0).map((arg) => ({ ...arg, name: node.name }));
  }
}

function aggregates(node: ExprNode): boolean {
  if (node.kind === "call") return FUNCTIONS[node.name].kind === "aggregating";
  if (node.kind === "kernel") return node.kernel.kind === "aggregating";
  return node.kind === "foreign" && node.foreign.kind === "aggregating";
}

function expand(root: ExprNode, scope: Scope, results?: Map<ExprNode, Partial[]>): Partial[] {
  const { columns, summaries } = scope;
  const hidden = [...(summaries?.keys() ?? [])].filter((name) => columns?.has(name));
  if (!summaries || hidden.length === 0) {
    return fold(
      root,
      (node) => node.args,
      (node, args) => bindNode(node, args, scope),
      results,
    );
  }
  const inner = {
    ...scope,
    summaries: new Map([...summaries].filter(([name]) => !columns?.has(name))),
  };
  const innerResults = new Map<ExprNode, Partial[]>();
  return fold<ExprNode, Partial[]>(
    root,
    (node) => (aggregates(node) ? [] : node.args),
    (node, args) =>
      aggregates(node) ? expand(node, inner, innerResults) : bindNode(node, args, scope),
  );
}

/** Binds sort keys, which `desc` may mark. */
export function bindKeys(node: ExprNode, scope: Scope): Bound[] {
  return expand(node, scope).map(({ term, name = "literal", descending = false }) => ({
    term,
    name,
    descending,
  }));
}

/** Expands an expression to the columns that it gives, with every name and dtype checked. */
export function bind(node: ExprNode, scope: Scope): Output[] {
  const bound = bindKeys(node, scope);
  if (bound.some((each) => each.descending))
    throw invalidArgument("desc only marks a sort key. Use it in arrange or sortBy.");
  return bound;
}
