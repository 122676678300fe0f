import { DTYPES } from "../../dtype/dtype.js";
import { at } from "../../graph/fold.js";
import { LARGE } from "../../plan/plan.js";
import { column, elements, fn, text } from "../binding/code.js";
import { binding, type NativeSeries } from "../binding/native.js";
import { VALUES, compute, masked, takeRows } from "./series.js";

// Each string that crosses to the engine costs a call, so a long column sends as few as it can.

type Texts = readonly (string | null)[];

const LEAST_ROWS_A_TEXT = 8;
/** Well within what one JavaScript string can hold. */
const MAX_JOINED_LENGTH = 2 ** 28;

const oneByOne = (values: Texts): NativeSeries => binding.JsSeries.newOptStr(VALUES, values);

/** Sends each distinct text once, if they are few. */
function byDictionary(values: Texts): NativeSeries | undefined {
  const places = new Map<string | null, number>();
  const codes = new Uint32Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const value = values[row] ?? null;
    let place = places.get(value);
    if (place === undefined) {
      if (places.size * LEAST_ROWS_A_TEXT > values.length) return undefined;
      places.set(value, (place = places.size));
    }
    codes[row] = place;
  }
  const dictionary = new binding.JsDataFrame([oneByOne([...places.keys()])]);
  return at(takeRows(dictionary, codes).getColumns(), 0);
}

/** Sends all texts as one, which the engine splits, unless one of them holds the separator. */
function joined(values: Texts): NativeSeries | undefined {
  const length = values.reduce((sum, value) => sum + (value?.length ?? 0) + 1, 0);
  if (length > MAX_JOINED_LENGTH) return undefined;
  const pieces = compute(
    elements(fn({ StringExpr: { Split: false } }, column(VALUES), text("\0"))),
    oneByOne([values.join("\0")]),
  );
  if (pieces.len() !== values.length) return undefined;
  if (!values.includes(null)) return pieces;
  const present = Uint8Array.from(values, (value) => Number(value !== null));
  return masked(column(VALUES), DTYPES.string, present, pieces);
}

/** A String column of these values. */
export function textSeries(values: Texts): NativeSeries {
  if (values.length < LARGE) return oneByOne(values);
  return byDictionary(values) ?? joined(values) ?? oneByOne(values);
}
