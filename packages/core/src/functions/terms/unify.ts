import { commonDtype } from "../../dtype/common.js";
import {
  DTYPES,
  MILLISECONDS_A_DAY,
  formatDtype,
  is,
  rangeOf,
  sameDtype,
  type Dtype,
} from "../../dtype/dtype.js";
import { factorOf, levelsOf } from "../../dtype/factor.js";
import { isArray } from "../../errors/arguments.js";
import { TidyfloeError } from "../../errors/error.js";
import { describeTerm, fixForDtypes } from "./advice.js";
import { convert, literalTerm, type Term } from "./term.js";

const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d{1,3})?)?(Z|[+-]\d\d:\d\d))?$/;

function parseIsoDate(text: string): Date | undefined {
  // JavaScript reads 30 February as a day in March.
  const dayExists = (day: string): boolean => new Date(day).toJSON() === `${day}T00:00:00.000Z`;
  return ISO_DATE.test(text) && dayExists(text.slice(0, 10)) ? new Date(text) : undefined;
}

/** A literal in the dtype of the column that it meets, if that holds it. The column then needs no cast. */
export function adaptLiteral(term: Term, dtype: Dtype): Term {
  if (term.kind !== "literal") return term;
  const { value } = term;
  if (
    is.integer(term.dtype) &&
    is.integer(dtype) &&
    (typeof value === "number" || typeof value === "bigint")
  ) {
    const [least, greatest] = rangeOf(dtype);
    return value >= least && value <= greatest ? literalTerm(value, dtype) : term;
  }
  if (typeof value === "number" && is.float(dtype)) return literalTerm(value, dtype);
  // Text that is no level of the factor becomes its last.
  if (typeof value === "string" && dtype.kind === "Enum" && term.dtype.kind === "String")
    return literalTerm(
      value,
      levelsOf(dtype).includes(value) ? dtype : factorOf([...levelsOf(dtype), value]),
    );
  const date = typeof value === "string" && is.dated(dtype) ? parseIsoDate(value) : value;
  if (!(date instanceof Date) || !is.dated(dtype)) return term;
  const hasTime = date.getTime() % MILLISECONDS_A_DAY !== 0;
  return literalTerm(date, dtype.kind === "Date" && hasTime ? DTYPES.instant : dtype);
}

/** The same for a literal list, whose ISO text may be dates, and whose floats narrow ones. */
export function adaptElements(list: Term, dtype: Dtype): Term {
  if (list.kind !== "literal" || list.dtype.kind !== "List" || !isArray(list.value)) return list;
  const fits = (value: unknown): boolean =>
    value === null || sameDtype(adaptLiteral(literalTerm(value, DTYPES.int), dtype).dtype, dtype);
  if (
    (is.float(list.dtype.inner) && is.float(dtype)) ||
    (is.integer(list.dtype.inner) && dtype.kind === "UInt64" && list.value.every(fits))
  )
    return literalTerm(list.value, { kind: "List", inner: dtype });
  if (list.dtype.inner.kind !== "String" || !is.dated(dtype)) return list;
  const dates = list.value.map((text) => (typeof text === "string" ? parseIsoDate(text) : null));
  return dates.includes(undefined)
    ? list
    : literalTerm(dates, { kind: "List", inner: DTYPES.instant });
}

/** Whether no 64-bit integer holds both dtypes, as one is unsigned and the other may be negative. */
export function needsInt128(dtypes: readonly Dtype[]): boolean {
  return (
    dtypes.every(is.integer) &&
    dtypes.some(is.signed) &&
    dtypes.some(({ kind }) => kind === "UInt64")
  );
}

/** Terms in the one dtype that holds them all. `action` completes "cannot …" in the error if none does. */
export function unify(
  given: readonly Term[],
  action: string,
  describe: (term: Term, position: number) => string = describeTerm,
): Term[] {
  const column = given.find((term) => term.kind !== "literal" && term.dtype.kind !== "Null");
  const terms = column ? given.map((term) => adaptLiteral(term, column.dtype)) : given;
  let common: Dtype = DTYPES.null;
  for (const [position, term] of terms.entries()) {
    const next = commonDtype(common, term.dtype);
    if (!next) {
      const earlier = terms.findIndex((other) => !commonDtype(other.dtype, term.dtype));
      const [a, b] = [earlier, position].map((side) => {
        const culprit = terms[side] ?? term;
        return `${describe(culprit, side)} (${formatDtype(culprit.dtype)})`;
      });
      const fix = fixForDtypes([common, term.dtype], "Convert one of them with cast.");
      throw new TidyfloeError("wrong-dtype", `cannot ${action} ${a} and ${b}. ${fix}`);
    }
    common = next;
  }
  return terms.map((term) => convert(term, common));
}
