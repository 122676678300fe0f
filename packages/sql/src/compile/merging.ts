import { at } from "@tidyfloe/core/extend";
import { fold } from "@tidyfloe/core/internal";
import { childrenOf, substitute, type Sql } from "../text/fragment.js";
import { selectFrom, type Select, type Statement } from "./statement.js";

// A step is merged into the select before it wherever SQL allows. Where it does not, that select is
// sealed: it becomes a CTE, and the step starts a new one.

/** A part that is written more than once gets a column of its own past this length, as does one past this depth. */
const LONGEST_REPEATED = 200;
const DEEPEST = 120;

/** A sealed select, and the means to read it as often as needed. `moved` says where each of its values went. */
export type Reopen = () => [select: Select, moved: Map<Sql, Sql>];

/** Makes a CTE of a select, which also has the values `extra` as columns. */
export function sealForReuse(
  statement: Statement,
  select: Select,
  extra: readonly Sql[] = [],
): Reopen {
  const names = new Map<Sql, string>();
  for (const [name, value] of select.columns) if (!names.has(value)) names.set(value, name);
  for (const { value } of select.order ?? []) if (!names.has(value)) names.set(value, "order_key");
  for (const value of extra) if (!names.has(value)) names.set(value, "part");
  const values = [...names.keys()];
  let hint = values.some((value) => value.hasWindow)
    ? "windowed"
    : select.isJoin
      ? "joined"
      : "step";
  if (select.groupBy) hint = "summary";
  if (select.limit !== undefined) hint = "limited";
  const cte = statement.define(hint, [...names.values()], [{ select, values }]);
  return () => {
    const [from, columns] = statement.use(cte);
    const moved = new Map(values.map((value, place) => [value, at(columns, place)]));
    const follow = (value: Sql): Sql => moved.get(value) ?? value;
    const order = select.order?.map((key) => ({ ...key, value: follow(key.value) }));
    return [
      selectFrom(
        from,
        new Map([...select.columns].map(([name, value]) => [name, follow(value)])),
        order,
      ),
      moved,
    ];
  };
}

/** A new select over a CTE of this one. */
export const seal = (statement: Statement, select: Select): Select =>
  sealForReuse(statement, select)()[0];

const valuesOf = ({ columns, order = [] }: Select): Sql[] => [
  ...columns.values(),
  ...order.map(({ value }) => value),
];

export const hasWindows = (select: Select): boolean =>
  valuesOf(select).some((value) => value.hasWindow);

/** Whether a select only reads and filters rows, so that a join or a `group by` can be added to it. */
export const isOpen = (select: Select): boolean =>
  !select.groupBy && select.limit === undefined && !hasWindows(select);

/** Whether all of its values are its tables' own columns, which an outer join makes null. */
export const isBare = (select: Select): boolean =>
  valuesOf(select).every(({ kind }) => kind === "column");

/** The innermost parts of some values that have to be computed in an earlier select. */
function misplaced(values: readonly Sql[], select: Select, allowsWindows: boolean): Sql[] {
  const uses = new Map<Sql, number>();
  const nodes: Sql[] = [];
  const visited = new Map<Sql, unknown>();
  for (const value of values)
    fold<Sql, unknown>(value, childrenOf, (node) => nodes.push(node), visited);
  const enclosed = new Set<Sql>(allowsWindows ? [] : values);
  const inSubquery = new Set<Sql>();
  for (const node of nodes.toReversed()) {
    for (const child of childrenOf(node)) {
      uses.set(child, (uses.get(child) ?? 0) + 1);
      if (enclosed.has(node) || (node.kind !== "plain" && node.kind !== "column"))
        enclosed.add(child);
      if (inSubquery.has(node) || node.kind === "subquery") inSubquery.add(child);
    }
  }
  const mustMove = (node: Sql): boolean => {
    if (node.kind === "window") return enclosed.has(node);
    // An aggregate that is only now being added cannot go before its `group by`.
    if (node.hasAggregate && !select.groupBy) return false;
    if (node.kind === "aggregate" && inSubquery.has(node)) return true;
    const isLong = (uses.get(node) ?? 0) > 1 && node.length > LONGEST_REPEATED;
    return node.isValue && !node.constant && (isLong || node.depth > DEEPEST);
  };
  const waits = new Set<Sql>();
  return nodes.filter((node) => {
    const isBlocked = childrenOf(node).some((child) => waits.has(child));
    const moves = !isBlocked && mustMove(node);
    if (isBlocked || moves) waits.add(node);
    return moves;
  });
}

/** Readies values for a select, by moving what SQL does not allow in them to earlier ones. */
export function place(
  statement: Statement,
  start: Select,
  given: readonly Sql[],
  allowsWindows = true,
): [Select, Sql[]] {
  let [select, values] = [start, [...given]];
  // What was moved in one round is no column of the select, but has to pass through the next.
  let carried: Sql[] = [];
  for (
    let parts = misplaced(values, select, allowsWindows);
    parts.length > 0;
    parts = misplaced(values, select, allowsWindows)
  ) {
    const fenced = {
      ...select,
      isFenced: parts.some((part) => !part.hasWindow && !part.hasAggregate),
    };
    const [sealed, moved] = sealForReuse(statement, fenced, [...carried, ...parts])();
    carried = [...carried, ...parts].map((part) => moved.get(part) ?? part);
    [select, values] = [sealed, values.map((value) => substitute(value, moved))];
  }
  return [select, values];
}
