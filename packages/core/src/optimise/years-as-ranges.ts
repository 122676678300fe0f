import { callTerm } from "../functions/call.js";
import { isCall, literalTerm, mapTerm, type Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { MAX_SIZE } from "./conditions.js";

/** A Datetime in nanoseconds holds the start of each of these years, and of the next. */
const YEARS = { first: 1700, last: 2200 };

function asRange(term: Term): Term {
  const [part, year] = term.args;
  if (term.kind !== "call" || !part || !isCall(part, "dt.year") || year?.kind !== "literal")
    return term;
  const [date, { value }] = [at(part.args, 0), year];
  const isUtc =
    date.dtype.kind === "Date" ||
    (date.dtype.kind === "Datetime" && (date.dtype.zone ?? "UTC") === "UTC");
  if (!isUtc || typeof value !== "number" || !Number.isInteger(value)) return term;
  if (value < YEARS.first || value > YEARS.last) return term;
  const compare = (name: "lt" | "gtEq", later: number): Term =>
    callTerm(name, [date, literalTerm(new Date(Date.UTC(value + later, 0)), date.dtype)]);
  switch (term.name) {
    case "eq":
      return callTerm("and", [compare("gtEq", 0), compare("lt", 1)]);
    case "lt":
    case "gtEq":
      return compare(term.name, 0);
    case "ltEq":
      return compare("lt", 1);
    case "gt":
      return compare("gtEq", 1);
    default:
      return term;
  }
}

/** A condition that compares dates where it compared their years. That is quicker, and cannot fail, so it can be moved. */
export const yearsAsRanges = (condition: Term): Term =>
  condition.size <= MAX_SIZE ? mapTerm(condition, asRange) : condition;
