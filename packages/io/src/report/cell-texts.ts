import type { DataFrame } from "@tidyfloe/core";
import {
  at,
  callTerm,
  convert,
  DTYPES,
  fetchColumns,
  fetchHeight,
  fetchTable,
  formatDtype,
  is,
  outputsOf,
  planOf,
  project,
  regroup,
  sliceRows,
  type Dtype,
  type Plan,
  type Term,
  type Work,
} from "@tidyfloe/core/extend";
import { finishNow, onPolars } from "@tidyfloe/core/internal";
import { temporalText } from "../write/text-columns.js";

/** A column as a table shows it. Null stays null. */
export interface ShownColumn {
  readonly name: string;
  readonly dtype: string;
  readonly isNumeric: boolean;
  readonly texts: readonly (string | null)[];
}

/** Some rows of a frame as text. */
export interface ShownTable {
  readonly columns: readonly ShownColumn[];
  /** How many rows the frame has, how many are shown, and how many of those are from its start. */
  readonly height: number;
  readonly shown: number;
  readonly first: number;
}

/** Which rows to show, from the start and from the end, and how many decimals. By default a number has all of its own. */
export interface Selection {
  readonly first: number;
  readonly last?: number;
  readonly digits?: number | undefined;
}

/** The rows to show of a frame that is looked at: all of up to 20, and else 5 at each end. */
export function endsOf(frame: DataFrame): Selection {
  // A column named `height` would hide that member of the frame.
  return finishNow(fetchHeight(planOf(frame))) <= 20 ? { first: 20 } : { first: 5, last: 5 };
}

/** A dtype with text in place of each part whose JavaScript value would be less exact. */
function exactDtype(dtype: Dtype): Dtype {
  if ("inner" in dtype) return { ...dtype, inner: exactDtype(dtype.inner) };
  if (dtype.kind === "Struct")
    return { ...dtype, fields: dtype.fields.map(([name, field]) => [name, exactDtype(field)]) };
  return is.dated(dtype) || dtype.kind === "Float32" ? DTYPES.string : dtype;
}

function exactTerm(term: Term): Term {
  const { dtype } = term;
  if (dtype.kind === "Datetime" && dtype.zone !== null && dtype.zone !== "UTC")
    return callTerm("dt.strftime", [term], { format: "%F %T%.f%:z" });
  return is.temporal(dtype) ? temporalText(term, " ") : convert(term, exactDtype(dtype));
}

function numberWriter(digits: number | undefined): (value: number | string) => string {
  if (digits === undefined) return (value) => (Object.is(value, -0) ? "-0" : String(value));
  const options = {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    roundingMode: "halfEven",
    useGrouping: false,
    signDisplay: "negative",
  } as const;
  const format = new Intl.NumberFormat("en", options);
  // Given text, Intl rounds the very value, and not its shortest spelling.
  return (value) => {
    if (typeof value === "string") return format.format(value as `${number}`);
    return Math.abs(value) < 1e21
      ? format.format(value.toFixed(100) as `${number}`)
      : String(value);
  };
}

function textOf(
  value: unknown,
  dtype: Dtype,
  number: (value: number | string) => string,
  isInside: boolean,
): string {
  if (value === null) return "null";
  if (is.float(dtype))
    return number(Number(typeof value === "string" ? value.replace("inf", "Infinity") : value));
  if (dtype.kind === "Decimal") return number(value as string);
  if (value instanceof Uint8Array) return `0x${Buffer.from(value).toString("hex")}`;
  if ("inner" in dtype)
    return `[${(value as unknown[]).map((item) => textOf(item, dtype.inner, number, true)).join(", ")}]`;
  if (dtype.kind === "Struct")
    return `{${dtype.fields.map(([name, field]) => `${name}: ${textOf(Reflect.get(value as object, name), field, number, true)}`).join(", ")}}`;
  if (typeof value === "string") return isInside && is.text(dtype) ? JSON.stringify(value) : value;
  return `${value as number | boolean}${dtype.kind === "Duration" ? " ms" : ""}`;
}

/** Runs a plan, and gives some of its rows as text. */
export function* shownTable(input: Plan, { first, last = 0, digits }: Selection): Work<ShownTable> {
  const whole = regroup(input, []);
  const plan = first === Infinity || last > 0 ? yield* fetchTable(whole) : whole;
  const height = plan.columns.size === 0 ? 0 : yield* fetchHeight(plan);
  const isCut = height > first + last;
  const slices = isCut
    ? [sliceRows(plan, "start", first), ...(last > 0 ? [sliceRows(plan, "end", last)] : [])]
    : [plan];
  const parts: [name: string, values: unknown[]][][] = [];
  for (const slice of height === 0 ? [] : slices) {
    const rows = yield* onPolars(slice);
    parts.push(
      yield* fetchColumns(
        project(
          rows,
          outputsOf(rows).map(({ name, term }) => ({ name, term: exactTerm(term) })),
        ),
      ),
    );
  }
  const number = numberWriter(digits);
  const columns = Array.from(plan.columns, ([name, dtype], position) => ({
    name,
    dtype: formatDtype(dtype),
    isNumeric: is.numeric(dtype),
    texts: parts.flatMap((part) =>
      at(part, position)[1].map((value) =>
        value === null ? null : textOf(value, dtype, number, false),
      ),
    ),
  }));
  return { columns, height, shown: isCut ? first + last : height, first: isCut ? first : height };
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** What a table says of itself when it leaves rows out. */
export const noteOn = ({ shown, height }: ShownTable): string | undefined =>
  shown < height ? `${shown.toLocaleString("en")} of ${counted(height, "row")}` : undefined;

/** Text with a visible sign for each control character but a tab and a line break, so that none steers a terminal. */
export const printable = (text: string): string =>
  text.replace(/(?![\t\r\n])\p{Cc}/gu, (sign) =>
    sign < " " ? String.fromCharCode(0x2400 + sign.charCodeAt(0)) : "\ufffd",
  );
