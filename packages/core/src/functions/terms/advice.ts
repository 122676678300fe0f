import { formatDtype, is, type Dtype } from "../../dtype/dtype.js";
import { TidyfloeError } from "../../errors/error.js";
import { show } from "../../errors/wording.js";
import { readsOf, type Term } from "./term.js";

const AS_NUMBER =
  "Say which unit is meant, with dt.totalDays(), dt.totalHours(), dt.totalMinutes() or dt.totalSeconds().";

/**
 * What to do about dtypes that do not go together. A cast is no answer for a date or a duration: it
 * gives a count of some unit that the reader never chose.
 */
export function fixForDtypes(dtypes: readonly Dtype[], otherwise: string): string {
  const has = (test: (dtype: Dtype) => boolean): boolean => dtypes.some(test);
  const wantsNumber = dtypes.length === 1 || has(is.numeric);
  if (has(is.dated) && has(is.text))
    return 'Write a date as "2024-01-31" or a Date, and parse a column of text with str.toDate or str.toDatetime.';
  if (has(({ kind }) => kind === "Duration") && !has(is.dated) && (wantsNumber || has(is.text)))
    return AS_NUMBER;
  if (has(is.dated) && wantsNumber)
    return "Take a part of the date, such as dt.year(), or its milliseconds with dt.timestamp().";
  if (has(({ kind }) => kind === "Time") && wantsNumber)
    return "Take a part of the time, such as dt.hour().";
  return otherwise;
}

/** The error for a function that has no meaning on these arguments. */
export function mismatch(name: string, args: readonly Term[], fix: string): TidyfloeError {
  const operands = args
    .map((arg) => `${describeTerm(arg)} (${formatDtype(arg.dtype)})`)
    .join(" and ");
  return new TidyfloeError("wrong-dtype", `${name} does not work on ${operands}. ${fix}`);
}

/** A term as a message names it. */
export function describeTerm(term: Term): string {
  if (term.kind === "literal") return show(term.value);
  if (term.kind === "column") return `column ${show(term.name)}`;
  const [first] = readsOf(term);
  return first === undefined ? "the value" : `the value from ${show(first)}`;
}
