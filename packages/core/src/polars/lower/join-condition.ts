import { is } from "../../dtype/dtype.js";
import { readsOf, type Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import type { Plan } from "../../plan/plan.js";

/** A comparison of a value of the left side with one of the right, in one dtype. */
export interface Inequality {
  readonly term: Term;
  readonly sides: readonly [left: Term, right: Term];
  /** Whether the left value must be the lesser. */
  readonly less: boolean;
  readonly strict: boolean;
}

/** The parts of a join's keys and condition, all of which must hold, by what can be done with each. */
export interface Conditions {
  readonly keys: readonly [left: Term[], right: Term[]];
  /** Those that read one side alone. */
  readonly filters: readonly [left: Term[], right: Term[]];
  readonly inequalities: Inequality[];
  readonly others: Term[];
}

const conjunctsOf = (term: Term): Term[] =>
  term.kind === "call" && (term.name === "and" || term.name === "allHorizontal")
    ? term.args.flatMap(conjunctsOf)
    : [term];

/** Takes a join's condition apart. */
export function conditionsOf(join: Plan & { kind: "join" }, condition: Term): Conditions {
  const found: Conditions = {
    keys: [[...join.leftKeys], [...join.rightKeys]],
    filters: [[], []],
    inequalities: [],
    others: [],
  };
  const sideOf = (term: Term): number => {
    const names = [...readsOf(term)];
    return names.length === 0
      ? -1
      : join.inputs.findIndex(({ columns }) => names.every((name) => columns.has(name)));
  };
  for (const term of conjunctsOf(condition)) {
    const name =
      term.kind === "call" && /^(eq|[gl]t(Eq)?)$/.test(term.name) ? term.name : undefined;
    const places = name ? term.args.map(sideOf) : [];
    if (sideOf(term) >= 0) at(found.filters, sideOf(term)).push(term);
    else if (!name || !places.includes(0) || !places.includes(1) || !term.args.every(isSortable))
      found.others.push(term);
    else {
      const sides = [at(term.args, places.indexOf(0)), at(term.args, places.indexOf(1))] as const;
      if (name === "eq") for (const side of [0, 1] as const) found.keys[side].push(sides[side]);
      else
        found.inequalities.push({
          term,
          sides,
          less: name.startsWith("l") === (places[0] === 0),
          strict: !name.endsWith("Eq"),
        });
    }
  }
  return found;
}

const isSortable = ({ dtype }: Term): boolean =>
  !is.nested(dtype) && dtype.kind !== "Null" && dtype.kind !== "Categorical";
