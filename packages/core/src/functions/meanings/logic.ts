import { commonDtype } from "../../dtype/common.js";
import { DTYPES, INT128, formatDtype, is, sameDtype, type Dtype } from "../../dtype/dtype.js";
import { levelsOf } from "../../dtype/factor.js";
import { TidyfloeError, invalidArgument, type ErrorCode } from "../../errors/error.js";
import { didYouMean, show, showAll } from "../../errors/wording.js";
import { at } from "../../graph/fold.js";
import { describeTerm, fixForDtypes, mismatch } from "../terms/advice.js";
import { BOOLEANS, FLOATS } from "../terms/families.js";
import { GIVES_BOOL, GIVES_SAME, elementwise, gives } from "../terms/meaning.js";
import { convert, literalTerm, type Term } from "../terms/term.js";
import { adaptElements, adaptLiteral, needsInt128, unify } from "../terms/unify.js";

/** The error that `guard` raises. */
export interface Refusal {
  readonly code: ErrorCode;
  readonly message: string;
}

/** Text in the dtype of the factor that it is ranked against. */
function asLevelOf(factor: Term, other: Term): Term {
  const levels = levelsOf(factor.dtype);
  if (other.dtype.kind === "Enum" && !sameDtype(factor.dtype, other.dtype))
    throw mismatch(
      "a comparison of order",
      [factor, other],
      "Their levels differ. Give both the same with factor(column, { levels }).",
    );
  if (other.kind === "literal" && typeof other.value === "string" && !levels.includes(other.value))
    throw invalidArgument(
      `${show(other.value)} is not a level of ${describeTerm(factor)}, so it has no place in their order.${didYouMean(other.value, levels)}\nLevels: ${showAll(levels)}`,
    );
  return convert(adaptLiteral(other, factor.dtype), factor.dtype);
}

/** A factor is ranked by its levels, against text too. */
function ranked(args: readonly Term[]): readonly Term[] {
  const factor = args.find(({ dtype }) => dtype.kind === "Enum");
  return factor && args.every(({ dtype }) => is.text(dtype))
    ? args.map((arg) => asLevelOf(factor, arg))
    : comparable(args);
}

function comparable(args: readonly Term[]): readonly Term[] {
  const [left, right] = [at(args, 0), at(args, 1)];
  if (needsInt128([adaptLiteral(left, right.dtype).dtype, adaptLiteral(right, left.dtype).dtype]))
    return args.map((arg) => convert(arg, INT128));
  return unify(args, "compare");
}

/** The terms in one dtype, so that they can be the values of one column. */
export const oneColumn = (args: readonly Term[]): Term[] => unify(args, "make one column of");

/** Checks that a term is a condition. */
export function asCondition(term: Term): Term {
  if (term.dtype.kind === "Unknown" || BOOLEANS.adapt(term.dtype))
    return convert(term, DTYPES.bool);
  throw new TidyfloeError(
    "wrong-dtype",
    `a condition must be true or false, but ${describeTerm(term)} is ${formatDtype(term.dtype)}. ${BOOLEANS.fix}`,
  );
}

const innerOf = ({ dtype }: Term): Dtype => ("inner" in dtype ? dtype.inner : dtype);

function toListOf(list: Term, inner: Dtype): Term {
  if (inner.kind === "Unknown") return list;
  return list.kind === "literal"
    ? literalTerm(list.value, { kind: "List", inner })
    : convert(list, { kind: "List", inner });
}

/** A value and some lists, such that the lists' elements have the value's dtype. */
export function withElements(
  value: Term,
  given: readonly Term[],
  onlyCompared = false,
): [Term, ...Term[]] {
  const lists = given.map((list) => adaptElements(list, value.dtype));
  const adapted = adaptLiteral(value, innerOf(at(lists, 0)));
  const common = lists.reduce((dtype, list) => {
    const next = commonDtype(dtype, innerOf(list));
    if (next) return onlyCompared && needsInt128([dtype, innerOf(list)]) ? INT128 : next;
    const fix = fixForDtypes([dtype, innerOf(list)], "Convert one of them with cast.");
    throw new TidyfloeError(
      "wrong-dtype",
      `cannot match ${describeTerm(value)} (${formatDtype(value.dtype)}) with ${describeTerm(list)} (${formatDtype(list.dtype)}). ${fix}`,
    );
  }, adapted.dtype);
  const dtype = common.kind === "Null" ? DTYPES.int : common;
  return [convert(adapted, dtype), ...lists.map((list) => toListOf(list, dtype))];
}

function mapping(args: readonly Term[]): Term[] {
  const [subject, keys] = withElements(at(args, 0), args.slice(1, 2), true);
  const fallback = args[3];
  const results = fallback ? withElements(fallback, args.slice(2, 3)).reverse() : args.slice(2, 3);
  return [subject, keys ?? subject, ...results];
}

const comparison = elementwise({ coerce: comparable, ...GIVES_BOOL });
const ordering = elementwise({ coerce: ranked, ...GIVES_BOOL });
const connective = elementwise({ accepts: BOOLEANS, acceptsAll: true, ...GIVES_BOOL });
const floatTest = elementwise({ accepts: FLOATS, ...GIVES_BOOL });
const acrossConditions = elementwise({ ...connective, spreadsFrom: 0 });

/** A factor is cast by its text, except that as an integer it is its level's position, as in Polars and R. */
function readiedForCast(x: Term, to: Dtype): Term {
  if (x.dtype.kind !== "Enum" || is.text(to)) return x;
  if (!is.integer(to)) return convert(x, DTYPES.string);
  const levels = levelsOf(x.dtype);
  if (levels.length > 0 && levels.every((level) => /^-?\d+$/.test(level)))
    process.emitWarning(
      `cast: a factor as ${formatDtype(to)} is the position of its level, from 0. For the number that the level spells, write cast(pl.String) first. For a position without this warning, use fct.code().`,
      "TidyfloeWarning",
    );
  return x;
}

export const logic = {
  eq: comparison,
  neq: comparison,
  gt: ordering,
  gtEq: ordering,
  lt: ordering,
  ltEq: ordering,
  /** Equality in which null equals null. */
  same: comparison,
  /** Whether a value is in a list. Null equals null here. */
  isIn: elementwise({
    coerce: (args) => withElements(at(args, 0), args.slice(1), true),
    ...GIVES_BOOL,
  }),
  isNull: elementwise(GIVES_BOOL),
  isNotNull: elementwise(GIVES_BOOL),
  isNan: floatTest,
  isNotNan: floatTest,
  isFinite: floatTest,
  isInfinite: floatTest,
  and: connective,
  or: connective,
  xor: connective,
  not: connective,
  anyHorizontal: acrossConditions,
  allHorizontal: acrossConditions,
  /** The branches come first, so that the result is named after one of them. */
  ifElse: elementwise({
    coerce: (args) => [...oneColumn(args.slice(0, 2)), asCondition(at(args, 2))],
    ...GIVES_SAME,
  }),
  /** The first argument as it is, unless the second is true in some row: then the query fails. */
  guard: elementwise<Refusal>({
    coerce: (args) => [at(args, 0), asCondition(at(args, 1))],
    fallible: true,
    ...GIVES_SAME,
  }),
  coalesce: elementwise({ spreadsFrom: 0, coerce: oneColumn, ...GIVES_SAME }),
  fillNull: elementwise({ coerce: oneColumn, ...GIVES_SAME }),
  /** Once coerced, it has the value as it came, and then the two sides of the comparison. */
  nullIf: elementwise({ coerce: (args) => [at(args, 0), ...comparable(args)], ...GIVES_SAME }),
  cast: elementwise<{ dtype: Dtype; strict: boolean }>({
    coerce: (args, _, { dtype }) => args.map((x) => readiedForCast(x, dtype)),
    fallible: true,
    ...gives((_, { dtype }) => dtype),
  }),
  /** A value, a list of old values, and a list of new ones. */
  replace: elementwise({
    coerce: (args) => withElements(at(args, 0), args.slice(1)),
    ...GIVES_SAME,
  }),
  /** The same, and then what an unlisted value becomes. Without that, one is an error. */
  replaceStrict: elementwise({
    coerce: mapping,
    fallible: true,
    returns: (args) => innerOf(at(args, 2)),
  }),
  hash: elementwise<{ seed: number }>({ returns: { kind: "UInt64" } }),
};
