import { DTYPES, callTerm, literalTerm, type Term } from "@tidyfloe/core/extend";
import { numberShape } from "./number-shapes.js";
import { numberParser } from "./parsers.js";
import { isCode, type DecimalMark } from "./shape.js";

/** How programs write null. In a column of text they are kept, as Namibia's NA must be, but pointed out. */
export const NULL_MARKERS = ["NA", "N/A", "n/a", "#N/A", "<NA>", "NULL", "null", "\\N"];

/** The numbers among `nullValues`, each of which stands for null however it is written. */
export function numericNulls(
  nullValues: readonly string[] = [],
  mark: DecimalMark = ".",
): number[] {
  return nullValues.flatMap((given) => {
    const text = given.trim();
    const shape = numberShape(text);
    if (!shape || isCode(shape) || (shape.twofold && shape.under[mark] !== "float")) return [];
    const number = Number(text.replace(",", "."));
    // A float cannot tell a long integer from its neighbours.
    return Number.isFinite(number) && shape.under["."] !== "long" ? [number] : [];
  });
}

/** Text with null for each spelling of these numbers. */
export function withoutNumbers(
  text: Term,
  numbers: readonly number[],
  mark: DecimalMark | undefined,
): Term {
  if (numbers.length === 0) return text;
  const value = numberParser(DTYPES.float, mark)(text, false);
  const matches = numbers.map((number) =>
    callTerm("eq", [value, literalTerm(number, DTYPES.float)]),
  );
  return callTerm("ifElse", [
    literalTerm(null, DTYPES.string),
    text,
    callTerm("anyHorizontal", matches),
  ]);
}
