import { MAX_PRECISION } from "../../dtype/common.js";
import { DTYPES, is, type Dtype } from "../../dtype/dtype.js";

/** The dtypes that a function takes. Checking first gives our own message, and some calls would crash the engine. */
export interface Family {
  readonly label: string;
  readonly fix: string;
  /** The dtype that the function works in for an input of `dtype`, if it takes that. */
  adapt(dtype: Dtype): Dtype | undefined;
}

const CAST = "Convert it with cast first.";
const PARSE = "Parse text with str.toDate or str.toDatetime first.";

function family(
  label: string,
  fix: string,
  forNull: Dtype | undefined,
  adapt: Family["adapt"],
): Family {
  return { label, fix, adapt: (dtype) => (dtype.kind === "Null" ? forNull : adapt(dtype)) };
}

const only = (test: (dtype: Dtype) => boolean) => (dtype: Dtype) =>
  test(dtype) ? dtype : undefined;

/** Narrow integers would wrap, and a narrow Decimal would outgrow its digits. */
function widen(dtype: Dtype): Dtype | undefined {
  if (dtype.kind === "Bool" || (is.integer(dtype) && dtype.kind !== "UInt64")) return DTYPES.int;
  if (dtype.kind === "Decimal") return { ...dtype, precision: MAX_PRECISION };
  return is.numeric(dtype) ? dtype : undefined;
}

function toFloat(dtype: Dtype): Dtype | undefined {
  return is.float(dtype) ? dtype : widen(dtype) && DTYPES.float;
}

export const NUMBERS = family("numbers", CAST, DTYPES.int, widen);
export const FLOATS = family("numbers", CAST, DTYPES.float, toFloat);
/** For a function that multiplies its values together, which no Decimal's scale would hold. */
export const FACTORS = family(
  "integers or floats",
  "Convert it with cast(pl.Float64) first.",
  DTYPES.int,
  (dtype) => (dtype.kind === "Decimal" ? undefined : widen(dtype)),
);
/** For a function that has no form for half floats. */
export const WIDE_FLOATS = family("numbers", CAST, DTYPES.float, (dtype) =>
  dtype.kind === "Float16" ? DTYPES.float : toFloat(dtype),
);
/** For a function that makes floats of these integers itself, which spares a copy of the column. */
export const INTEGERS_OR_FLOATS = family("numbers", CAST, DTYPES.float, (dtype) =>
  dtype.kind === "Int32" || dtype.kind === "Int64" ? dtype : toFloat(dtype),
);
export const AMOUNTS = family("numbers or durations", CAST, DTYPES.int, (dtype) =>
  dtype.kind === "Duration" ? dtype : widen(dtype),
);
/** For a function that only changes a sign, which needs no more digits of a Decimal. */
export const MAGNITUDES = family("numbers or durations", CAST, DTYPES.int, (dtype) =>
  dtype.kind === "Decimal" ? dtype : AMOUNTS.adapt(dtype),
);
export const MEASURES = family("numbers, dates or times", CAST, DTYPES.float, (dtype) => {
  if (is.integer(dtype) || is.temporal(dtype)) return dtype;
  return toFloat(dtype);
});
export const STEPS = family("numbers, dates or times", CAST, DTYPES.int, (dtype) =>
  is.temporal(dtype) ? dtype : dtype.kind === "UInt64" ? DTYPES.int : widen(dtype),
);
/** A Categorical has no order of its own, so it is compared as text. */
export const COMPARABLE = family(
  "values that have an order",
  "Pick a field or an element first.",
  DTYPES.int,
  (dtype) => {
    if (dtype.kind === "Categorical") return DTYPES.string;
    return is.nested(dtype) ? undefined : dtype;
  },
);
export const ORDERED_QUANTITIES = family(
  "numbers, dates or times",
  'For text, take the running value of rank({ method: "dense" }).',
  DTYPES.int,
  only((dtype) => is.numeric(dtype) || is.temporal(dtype) || dtype.kind === "Bool"),
);
export const BOOLEANS = family(
  "true or false",
  "Compare it with something, as in .gt(0).",
  DTYPES.bool,
  only(({ kind }) => kind === "Bool"),
);
export const TEXT = family(
  "text",
  "Convert it with cast(pl.String) first.",
  DTYPES.string,
  (dtype) => (is.text(dtype) ? DTYPES.string : undefined),
);
export const DATES = family("dates", PARSE, DTYPES.date, only(is.dated));
export const INSTANTS = family("datetimes", PARSE, DTYPES.instant, (dtype) =>
  dtype.kind === "Date" ? DTYPES.instant : only(is.dated)(dtype),
);
export const CLOCKS = family("datetimes or times", PARSE, DTYPES.instant, (dtype) =>
  dtype.kind === "Time" ? dtype : INSTANTS.adapt(dtype),
);
export const DATES_OR_TIMES = family(
  "dates or times",
  PARSE,
  DTYPES.date,
  only((dtype) => is.dated(dtype) || dtype.kind === "Time"),
);
export const DURATIONS = family(
  "durations",
  "Subtract one date from another to get one.",
  { kind: "Duration", unit: "ms" },
  only(({ kind }) => kind === "Duration"),
);
export const LISTS = family(
  "lists",
  "str.split and implode make them.",
  { kind: "List", inner: DTYPES.null },
  (dtype) => ("inner" in dtype ? { kind: "List", inner: dtype.inner } : undefined),
);
export const STRUCTS = family(
  "structs",
  "struct(...) and str.jsonDecode make them.",
  undefined,
  only(({ kind }) => kind === "Struct"),
);

/** Lists whose elements are of a family. */
export function listsOf(elements: Family): Family {
  return family(`lists of ${elements.label}`, CAST, undefined, (dtype) => {
    const inner = "inner" in dtype ? elements.adapt(dtype.inner) : undefined;
    return inner && { kind: "List", inner };
  });
}
