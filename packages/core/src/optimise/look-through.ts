import { withArgs, type Output, type Term } from "../functions/terms/term.js";
import { at, fold } from "../graph/fold.js";
import { termsOf, type Plan } from "../plan/plan.js";
import { MAX_SIZE, isCheck } from "./conditions.js";

/** Bounds the work on a long plan, in which each summary would otherwise look through all the steps before it. */
const MAX_STEPS = 32;

/** A run of steps that each treat a row by itself, seen as filters and terms over the node before them. */
export interface View {
  readonly source: Plan;
  readonly conditions: readonly (Term | undefined)[];
  /** A term over the end of the run as one over `source`, unless that is too large. */
  readonly express: (term: Term) => Term | undefined;
}

/** A term over some outputs as one over their input, unless that is too large: an output is computed again at each use. */
export function substitute(root: Term | undefined, outputs: readonly Output[]): Term | undefined {
  const replace = (term: Term, args: Term[]): Term =>
    term.kind === "column"
      ? (outputs.find(({ name }) => name === term.name)?.term ?? term)
      : withArgs(term, args);
  const result = root && fold(root, (term) => term.args, replace);
  return result && result.size <= MAX_SIZE ? result : undefined;
}

const goesRowByRow = (plan: Plan): boolean =>
  ["project", "extend", "filter", "group"].includes(plan.kind) &&
  termsOf(plan).every((term) => term.rowwise) &&
  !isCheck(plan);

/** Looks from a node back to the first before it that does not go row by row. */
export function lookThrough(end: Plan): View {
  const layers: (readonly Output[])[] = [];
  let conditions: (Term | undefined)[] = [];
  let source = end;
  for (
    let steps = 0;
    steps < MAX_STEPS && goesRowByRow(source);
    steps++, source = at(source.inputs, 0)
  ) {
    if (source.kind === "filter") conditions.push(source.condition);
    if (source.kind !== "project" && source.kind !== "extend") continue;
    const { outputs } = source;
    layers.push(outputs);
    conditions = conditions.map((condition) => substitute(condition, outputs));
  }
  return {
    source,
    conditions,
    express: (term) => layers.reduce<Term | undefined>(substitute, term),
  };
}
