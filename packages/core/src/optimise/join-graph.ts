import { is } from "../dtype/dtype.js";
import { readsOf, type Output, type Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { outputsOf, renameColumns, termOf } from "../plan/columns.js";
import { helperName } from "../plan/helper-name.js";
import { termsOf, type Plan } from "../plan/plan.js";
import { conjunctsOf, isHarmless } from "./conditions.js";
import { fingerprint } from "./fingerprint.js";
import { substitute } from "./look-through.js";

/** An order of joins: a table, by its position, or a left and a right side. */
export type JoinTree = number | readonly [JoinTree, JoinTree];

/** Keys that must all be equal, each under the position of its table. */
export type Link = ReadonlyMap<number, Term>;

/** Some inner joins and the steps between them, with no order. No two of its tables share a name. */
export interface JoinGraph {
  readonly tables: readonly Plan[];
  readonly links: readonly Link[];
  readonly conditions: readonly Term[];
  /** The columns of the last join, as terms over the tables. */
  readonly outputs: readonly Output[];
  readonly written: JoinTree;
  /** The nodes of the written joins. */
  readonly joins: readonly Plan[];
}

/** Whether a node is a join that gives the same pairs in any order with others of its kind. */
export const isFreeJoin = (plan: Plan): plan is Plan & { kind: "join" } =>
  plan.kind === "join" &&
  plan.how === "inner" &&
  !plan.nullsEqual &&
  !plan.condition &&
  plan.leftKeys.length > 0 &&
  termsOf(plan).every((key) => isHarmless(key) && !is.nested(key.dtype));

const isFreeStep = (plan: Plan): boolean =>
  ["project", "extend", "filter", "group"].includes(plan.kind) && termsOf(plan).every(isHarmless);

/** Joins pairs of equal keys into links. There are none if a key needs two tables, or a link has two keys of one. */
function linksOf(pairs: readonly (readonly Term[])[], tables: readonly Plan[]): Link[] | undefined {
  const sets = new Map<string, Map<string, Term>>();
  for (const pair of pairs) {
    const named = pair.map((key) => [fingerprint(key), key] as const);
    const set = new Map([...named.flatMap(([name]) => [...(sets.get(name) ?? [])]), ...named]);
    for (const name of set.keys()) sets.set(name, set);
  }
  const tableOf = (key: Term): number => {
    const reads = [...readsOf(key)];
    return tables.findIndex(
      ({ columns }) => reads.length > 0 && reads.every((name) => columns.has(name)),
    );
  };
  const links: Link[] = [];
  for (const set of new Set(sets.values())) {
    const link = new Map([...set.values()].map((key) => [tableOf(key), key]));
    if (link.has(-1) || link.size < set.size) return undefined;
    links.push(link);
  }
  return links;
}

/** Takes apart the joins that end at `top`. Each of their tables is passed through `visit`. */
export function joinGraphOf(
  top: Plan,
  shared: ReadonlySet<Plan>,
  visit: (table: Plan) => Plan,
): JoinGraph | undefined {
  const [tables, joins]: [Plan[], Plan[]] = [[], []];
  const [pairs, conditions, tooLarge]: [Term[][], Term[], Term[]] = [[], [], []];
  const taken = new Set<string>();

  const isInside = (plan: Plan): boolean =>
    !shared.has(plan) && (isFreeJoin(plan) || (isFreeStep(plan) && isInside(at(plan.inputs, 0))));

  function express(term: Term, scope: readonly Output[]): Term {
    const expressed = substitute(term, scope);
    if (!expressed) tooLarge.push(term);
    return expressed ?? term;
  }

  function addTable(plan: Plan): [JoinTree, Output[]] {
    const names = [...plan.columns.keys()];
    const renames = new Map(names.map((name) => [name, taken.has(name) ? helperName() : name]));
    for (const name of names) taken.add(name);
    const table = renameColumns(visit(plan), renames);
    const outputs = [...renames].map(([name, own]) => ({ name, term: termOf(table, own) }));
    return [tables.push(table) - 1, outputs];
  }

  function add(plan: Plan): [JoinTree, Output[]] {
    if (plan !== top && !isInside(plan)) return addTable(plan);
    const [tree, scope] = add(at(plan.inputs, 0));
    if (plan.kind === "join") {
      joins.push(plan);
      const [rightTree, rightScope] = add(at(plan.inputs, 1));
      for (const [position, key] of plan.leftKeys.entries())
        pairs.push([express(key, scope), express(at(plan.rightKeys, position), rightScope)]);
      return [
        [tree, rightTree],
        [...scope, ...rightScope],
      ];
    }
    if (plan.kind === "filter")
      conditions.push(...conjunctsOf(plan.condition).map((term) => express(term, scope)));
    if (plan.kind !== "project" && plan.kind !== "extend") return [tree, scope];
    const terms = new Map(scope.map(({ name, term }) => [name, term]));
    const made = plan.outputs.map(({ name, term }) => ({
      name,
      term: (term.kind === "column" ? terms.get(term.name) : undefined) ?? express(term, scope),
    }));
    const kept =
      plan.kind === "project"
        ? []
        : scope.filter(({ name }) => !made.some((each) => each.name === name));
    return [tree, [...kept, ...made]];
  }

  const [written, scope] = add(top);
  const terms = new Map(scope.map(({ name, term }) => [name, term]));
  const outputs = outputsOf(top).map(({ name, term }) => ({ name, term: terms.get(name) ?? term }));
  const links = tooLarge.length === 0 ? linksOf(pairs, tables) : undefined;
  return links && { tables, links, conditions, outputs, written, joins };
}
