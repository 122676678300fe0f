import { at, termOf, type Output, type Plan } from "@tidyfloe/core/extend";
import type { Refusal } from "@tidyfloe/core/internal";
import { literalOf } from "../dialects/constants.js";
import { needsCollect, spell } from "../dialects/dialect.js";
import { failWhen, orderable } from "../functions/context.js";
import { TermWriter, signatureOf } from "../functions/lower-term.js";
import { needsOrder, positionOf, summary, type Scope } from "../functions/scope.js";
import {
  fragment,
  print,
  raw,
  reversed,
  sql,
  substitute,
  upwards,
  type Sql,
} from "../text/fragment.js";
import { hasWindows, isBare, isOpen, place, seal, sealForReuse } from "./merging.js";
import { columnOf, selectFrom, type Select, type Statement } from "./statement.js";

type Node<Kind> = Plan & { readonly kind: Kind };

const scopeOf = ({ dialect }: Statement, { order }: Select): Scope => ({
  dialect,
  keys: [],
  order,
  grouped: false,
});
const writerFor = (statement: Statement, select: Select): TermWriter =>
  new TermWriter(select.columns, scopeOf(statement, select));

/** A select that more clauses can be added to. A `limit` comes last, so nothing can follow it. */
const unlimited = (statement: Statement, select: Select): Select =>
  select.limit === undefined ? select : seal(statement, select);

/** Keeps the rows where conditions over a select's columns hold. */
function filtered(statement: Statement, input: Select, given: readonly Sql[]): Select {
  let [select, conditions] = place(statement, input, given, false);
  // A window of an earlier step has to see the rows that this one drops.
  if (hasWindows(select)) {
    const [sealed, moved] = sealForReuse(statement, select)();
    [select, conditions] = [sealed, conditions.map((each) => substitute(each, moved))];
  }
  return select.groupBy
    ? { ...select, having: [...select.having, ...conditions] }
    : { ...select, where: [...select.where, ...conditions] };
}

export function filterStep(statement: Statement, plan: Node<"filter">, given: Select): Select {
  const input = unlimited(statement, given);
  return filtered(statement, input, writerFor(statement, input).conditions(plan.condition));
}

/** A select of values that were filtered alike, such as `x.unique()`: those rows, in the values' order. */
function resizedStep(
  statement: Statement,
  plan: Node<"project" | "extend">,
  input: Select,
): Select {
  const writer = writerFor(statement, input);
  const all = plan.outputs.map(({ name, term }) => ({ name, term, values: writer.values(term) }));
  const varying = all.filter(({ term }) => term.shape === "rows" || term.shape === "resized");
  const { only = raw("true"), order = input.order } = at(varying, 0).values;
  if (varying.some(({ values }) => signatureOf(values) !== signatureOf(at(varying, 0).values)))
    throw needsCollect(statement.dialect, "columns that are filtered in different ways");
  const keys = order ?? [];
  const [select, [condition = only, ...values]] = place(statement, input, [
    only,
    ...keys.map(({ value }) => value),
    ...all.map((each) => each.values.value),
  ]);
  const columns = new Map(
    all.map(({ name }, position) => [name, at(values, keys.length + position)]),
  );
  const sorted = order?.map((key, position) => ({ ...key, value: at(values, position) }));
  const [sealed, moved] = sealForReuse(statement, { ...select, columns, order: sorted }, [
    condition,
  ])();
  return { ...sealed, where: [substitute(condition, moved)] };
}

export function computeStep(
  statement: Statement,
  plan: Node<"project" | "extend">,
  given: Select,
): Select {
  const onlyPicks = plan.outputs.every(({ term }) => term.kind === "column");
  const input = onlyPicks ? given : unlimited(statement, given);
  if (plan.outputs.some(({ term }) => term.shape === "resized"))
    return resizedStep(statement, plan, input);
  const writer = writerFor(statement, input);
  const written = plan.outputs.map(({ term }) => writer.column(term));
  const [select, values] = onlyPicks ? [input, written] : place(statement, input, written);
  const made = plan.outputs.map(({ name }, position) => [name, at(values, position)] as const);
  return {
    ...select,
    columns: new Map([...(plan.kind === "extend" ? select.columns : []), ...made]),
  };
}

export function sortStep(statement: Statement, plan: Node<"sort">, given: Select): Select {
  const input = unlimited(statement, given);
  const writer = writerFor(statement, input);
  const written = plan.keys.map(({ term }) =>
    orderable(statement.dialect, writer.column(term), term.dtype),
  );
  const [select, values] = place(statement, input, written);
  const keys = plan.keys.map(({ descending }, position) => ({
    value: at(values, position),
    descending,
    nullsLast: plan.nullsLast,
  }));
  const texts = new Set(values.map(print));
  // The earlier order settles ties, which makes the sort stable.
  const earlier = plan.total
    ? []
    : (select.order ?? []).filter(({ value }) => !texts.has(print(value)));
  return { ...select, order: [...keys, ...earlier] };
}

export function sliceStep(
  statement: Statement,
  { from, length }: Node<"slice">,
  input: Select,
): Select {
  if (from === "start") return { ...input, limit: Math.min(length, input.limit ?? Infinity) };
  const select = unlimited(statement, input);
  if (!select.order) throw needsOrder("taking the last rows", statement.dialect);
  const last = seal(statement, { ...select, order: reversed(select.order), limit: length });
  return { ...last, order: last.order && reversed(last.order) };
}

/** A `group by`. If the order of its groups is seen, it is that of their first rows. */
export function summaryStep(
  statement: Statement,
  keys: readonly string[],
  outputs: readonly Output[],
  given: Select,
  isOrdered: boolean,
): Select {
  const hasOddKey = keys.some((name) => given.columns.get(name)?.constant);
  const input = isOpen(given) && !hasOddKey ? given : seal(statement, given);
  const keyValues = keys.map((name) => input.columns.get(name) ?? raw("null"));
  const scope = { ...scopeOf(statement, input), keys: keyValues, grouped: true };
  const writer = new TermWriter(input.columns, scope);
  const needsFirsts = isOrdered && keys.length > 0 && input.order !== undefined;
  const firsts = needsFirsts
    ? [summary(scope, sql`min(${positionOf(scopeOf(statement, input))})`)]
    : [];
  const [select, values] = place(statement, input, [
    ...keyValues,
    ...outputs.map(({ term }) => writer.column(term)),
    ...firsts,
  ]);
  const names = [...keys, ...outputs.map(({ name }) => name)];
  return {
    ...select,
    groupBy: values.slice(0, keys.length),
    columns: new Map(names.map((name, position) => [name, at(values, position)])),
    order: keys.length === 0 ? [] : needsFirsts ? [upwards(at(values, names.length))] : undefined,
  };
}

export function distinctStep(
  statement: Statement,
  plan: Node<"distinct">,
  given: Select,
  isOrdered: boolean,
): Select {
  if (plan.keys.length === plan.columns.size)
    return summaryStep(statement, [...plan.columns.keys()], [], given, isOrdered);
  const input = unlimited(statement, given);
  if (!input.order) throw needsOrder("keeping the first row of each kind", statement.dialect);
  const keys = plan.keys.map((name) => input.columns.get(name) ?? raw("null"));
  return filtered(statement, input, [
    sql`${positionOf({ ...scopeOf(statement, input), keys })} = 1`,
  ]);
}

export function unionStep(
  statement: Statement,
  plan: Plan,
  inputs: readonly Select[],
  isOrdered: boolean,
): Select {
  // A part with no order of its own comes in any, but still in its turn.
  const keepsOrder = isOrdered && inputs.some(({ order }) => order);
  const branches = inputs.map((given, part) => {
    const input = unlimited(statement, given);
    const places = keepsOrder
      ? [sql`${part}`, input.order ? positionOf(scopeOf(statement, input)) : raw("0")]
      : [];
    const [select, values] = place(statement, input, [
      ...[...plan.columns.keys()].map((name) => input.columns.get(name) ?? raw("null")),
      ...places,
    ]);
    return { select, values };
  });
  const names = [...plan.columns.keys()];
  const [from, columns] = statement.use(
    statement.define("stacked", [...names, ...(keepsOrder ? ["part", "row"] : [])], branches),
  );
  const order = keepsOrder ? columns.slice(names.length).map(upwards) : undefined;
  return selectFrom(
    from,
    new Map(names.map((name, position) => [name, at(columns, position)])),
    order,
  );
}

const UNEVEN: Refusal = {
  code: "wrong-length",
  message: "the lists of one row differ in length. Explode them one at a time.",
};

export function explodeStep(statement: Statement, plan: Node<"explode">, given: Select): Select {
  const { dialect } = statement;
  const input = isOpen(given) && isBare(given) ? given : seal(statement, given);
  const lists = plan.lists.map((name) => input.columns.get(name) ?? raw("null"));
  const first = at(lists, 0);
  // A null list keeps its row.
  const elements = sql`coalesce(${first}, ${literalOf(dialect, [null], termOf(at(plan.inputs, 0), at(plan.lists, 0)).dtype)})`;
  const alias = statement.name("element");
  const [element, position] = [columnOf(alias, "value"), columnOf(alias, "position")];
  const columns = plan.lists.map((name, place): [string, Sql] => {
    const list = at(lists, place);
    if (place === 0) return [name, element];
    const differs = sql`${spell(dialect, "listLength", list)} is distinct from ${spell(dialect, "listLength", first)}`;
    return [
      name,
      failWhen(
        dialect,
        differs,
        UNEVEN,
        spell(dialect, "listGet", list, sql`cast(${position} as integer)`),
      ),
    ];
  });
  return {
    ...input,
    from: fragment([
      input.from,
      "\ncross join unnest(",
      elements,
      `) with ordinality as ${alias}("value", "position")`,
    ]),
    isJoin: true,
    columns: new Map([...input.columns, ...columns]),
    order: input.order && [...input.order, upwards(position)],
  };
}
