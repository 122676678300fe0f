import { isArray } from "../errors/arguments.js";
import { isCall, type Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import type { Plan } from "../plan/plan.js";
import { PASSES_NULL, conjunctsOf, disjunctsOf } from "./conditions.js";

/** Whether a term is null in the rows that an outer join fills with nulls for want of a match in `side`. */
export function isNullWithout(side: Plan, term: Term): boolean {
  if (term.kind === "column") return side.columns.has(term.name);
  if (term.kind !== "cast" && !(term.kind === "call" && PASSES_NULL.has(term.name))) return false;
  const isOfText = term.kind === "call" && term.name.startsWith("str.");
  return term.args.slice(0, isOfText ? 1 : undefined).some((arg) => isNullWithout(side, arg));
}

function isFalseWithout(side: Plan, term: Term): boolean {
  const list = isCall(term, "isIn") ? term.args[1] : undefined;
  const lacksNull =
    list?.kind === "literal" &&
    isArray(list.value) &&
    list.value.every((value) => value !== null && value !== undefined);
  return (lacksNull || isCall(term, "isNotNull")) && isNullWithout(side, at(term.args, 0));
}

/** Whether a condition drops all those rows, so that the join might as well be an inner one. */
export function needsMatchIn(side: Plan, condition: Term): boolean {
  const choices = disjunctsOf(condition);
  if (choices.length === 1)
    return isNullWithout(side, condition) || isFalseWithout(side, condition);
  return choices.every((choice) => conjunctsOf(choice).some((part) => needsMatchIn(side, part)));
}
