import {
  aggregate,
  at,
  callTerm,
  columnNode,
  explodeRows,
  filterRows,
  flatten,
  isArray,
  isPlainObject,
  nodeOf,
  nodes,
  showAll,
  sortByColumns,
  termOf,
  valueNode,
  type ExprNode,
  type Plan,
  type Unchecked,
} from "@tidyfloe/core/extend";
import { bindInGroups, op } from "@tidyfloe/core/internal";
import type { KeysAndMade } from "../columns/mutate.js";
import type { Flat } from "../types/row.js";
import type { SequentialVerb, Signature } from "../types/signature.js";
import { groupingVerb, warnOfOptions } from "./by.js";

/** Columns in which an array may have become rows, of values that are not known. */
type Spread<Row> = { [K in keyof Row]: Row[K] extends readonly unknown[] ? Unchecked : Row[K] };

export interface Reframe extends Signature {
  readonly result: Flat<Spread<KeysAndMade<this["row"], this["given"]>>>;
}

/** An array of summaries or constants as an expression with a value for each. */
function valuesNode(items: readonly unknown[]): ExprNode {
  return items.some(nodeOf)
    ? items
        .map((item) => nodes.call("implode", [valueNode(item)]))
        .reduce((all, next) => nodes.call("list.concat", [all, next]))
    : valueNode(items);
}

function reframeGroups(plan: Plan, args: readonly unknown[], sorts: boolean): Plan {
  const arrays = new Set<string>();
  const entries = flatten(args).flatMap((arg) =>
    isPlainObject(arg)
      ? Object.entries(arg).map(([name, value]) => {
          if (isArray(value)) arrays.add(name);
          else arrays.delete(name);
          return nodes.alias(isArray(value) ? valuesNode(value) : valueNode(value), name);
        })
      : [columnNode(arg)],
  );
  const outputs = bindInGroups(plan, entries);
  warnOfOptions("reframe", args);
  const lists = outputs.filter(
    ({ name, term }) => arrays.has(name) || term.shape === "rows" || term.shape === "resized",
  );
  const summary = aggregate(plan, plan.groups, outputs);
  const lengths = lists.map(({ name }) => callTerm("list.length", [termOf(summary, name)]));
  const agree = lengths.slice(1).map((length) =>
    callTerm("guard", [op.gt(length, 0), callTerm("neq", [length, at(lengths, 0)])], {
      code: "wrong-length",
      message: `${showAll(lists.map(({ name }) => name))} must have as many values as each other in every group. Give each the same filter, or reframe them apart.`,
    }),
  );
  const checked = filterRows(summary, agree);
  return explodeRows(
    sorts ? sortByColumns(checked, plan.groups, { total: true }) : checked,
    lists.map(({ name }) => name),
  );
}

/**
 * Like `summarise`, with any number of rows a group. An array gives a row for each of its items, and a
 * single value is repeated.
 *
 * @example
 * query(cars, groupBy("origin"), reframe({ cyl: col.cyl.unique().sort() }));
 * reframe(cars, { q: [0.25, 0.75], mpg: [col.mpg.quantile(0.25), col.mpg.quantile(0.75)] }, by("origin"));
 */
export const reframe = groupingVerb<SequentialVerb<Reframe>>(
  "reframe",
  (plan, ...args) => reframeGroups(plan, args, true),
  {
    unsorted: (plan, ...args) => reframeGroups(plan, args, false),
  },
);
