import { TidyfloeError } from "@tidyfloe/core";
import { formatDtype, is, show, type Dtype } from "@tidyfloe/core/extend";
import { EARLIEST, LATEST, MILLISECONDS_A_DAY, SERIAL_OF_1970 } from "./serials.js";
import { escaped } from "./xml.js";

const MAX_CELL_LENGTH = 32_767;
/** A spreadsheet keeps this many digits of a number. */
const DIGITS = 15;

/** Gives the style, by its position, that shows cells in a number format. */
export type StyleOf = (format: string) => number;

/** How a column's values become cells. */
export interface CellWriter {
  /** What follows a cell's address in its XML. */
  readonly xml: (value: never) => string;
  /** How many characters a value takes on the screen. */
  readonly width: (value: never) => number;
}

/** East Asian characters and emoji take the room of two letters. */
export const widthOfText = (text: string): number =>
  text.length + (text.match(/[\u1100-\u115f\u2e80-\ud7a3\uff00-\uff60]/g)?.length ?? 0);

/** A cell of text, which no spreadsheet takes for a formula. */
export function textCell(text: string, style: number, what: string): string {
  if (text.length > MAX_CELL_LENGTH)
    throw new TidyfloeError(
      "limit-exceeded",
      `${what} has ${show(text)}, but a cell holds 32,767 characters at most. Shorten it, or write CSV or Parquet.`,
    );
  return ` s="${style}" t="inlineStr"><is><t${/^\s|\s$|[\n\t]/.test(text) ? ' xml:space="preserve"' : ""}>${escaped(text)}</t></is></c>`;
}

const numberCell = (number: number | string, style: number): string =>
  ` s="${style}"><v>${number}</v></c>`;

function nanosecondsOf(clock: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = clock.split(":").map(Number);
  return Math.round((hours * 3600 + minutes * 60 + seconds) * 1e9);
}

const hasTooManyDigits = (value: unknown): boolean =>
  String(value).replace(/^[-0.]+|\.0*$|(?<=\.\d*?)0+$|\./g, "").length > DIGITS;

function dateWriter(
  values: readonly (Date | null)[],
  dtype: Dtype,
  styleOf: StyleOf,
  what: string,
): CellWriter {
  let format = "yyyy\\-mm\\-dd";
  if (dtype.kind === "Datetime") {
    format += values.some((date) => date?.getUTCMilliseconds()) ? "\\ hh:mm:ss.000" : "\\ hh:mm:ss";
    // A sheet has no zones, and nobody should take these for local times.
    if (dtype.zone !== null && dtype.zone !== "UTC") format += '" UTC"';
  }
  const [style, width] = [styleOf(format), format.replace(/["\\]/g, "").length];
  const spelled = (date: Date): string =>
    date
      .toISOString()
      .replace(dtype.kind === "Date" ? /T.*/ : /(?:\.000)?Z/, "")
      .replace("T", " ");
  return {
    xml: (date: Date) =>
      date.getTime() < EARLIEST || date.getTime() > LATEST
        ? textCell(spelled(date), 0, what)
        : numberCell(date.getTime() / MILLISECONDS_A_DAY + SERIAL_OF_1970, style),
    width: () => width,
  };
}

/** How to write a column's plain values. `what` names it in errors. */
export function cellWriterOf(
  values: readonly unknown[],
  dtype: Dtype,
  styleOf: StyleOf,
  what: string,
): CellWriter {
  const width = (value: unknown): number => String(value).length;
  const asText = (format: string): CellWriter => {
    const style = styleOf(format);
    return {
      xml: (value: unknown) => textCell(String(value), style, what),
      width: (value: unknown) => widthOfText(String(value)),
    };
  };
  const asNumber = (format: string): CellWriter => {
    const style = styleOf(format);
    return { xml: (value: number | string) => numberCell(value, style), width };
  };
  const asDays = (format: string, millisecondsOf: (value: never) => number): CellWriter => {
    const hasFraction = values.some(
      (value) => value !== null && millisecondsOf(value as never) % 1000 !== 0,
    );
    const style = styleOf(format + (hasFraction ? ".000" : ""));
    return {
      xml: (value) => numberCell(millisecondsOf(value) / MILLISECONDS_A_DAY, style),
      width: () => (hasFraction ? 14 : 10),
    };
  };

  if (is.text(dtype) || dtype.kind === "Null") return asText("@");
  if (is.dated(dtype)) return dateWriter(values as (Date | null)[], dtype, styleOf, what);
  // The whole column is text, since a sum in the sheet would pass over a few cells of it without a word.
  if (is.integer(dtype))
    return values.some((value) => Math.abs(Number(value)) >= 10 ** DIGITS)
      ? asText("General")
      : asNumber("0");
  if (is.float(dtype))
    return {
      xml: (value: number) =>
        Number.isFinite(value) ? numberCell(value, 0) : textCell(String(value), 0, what),
      width: (value: number) => Math.min(width(value), 11),
    };
  switch (dtype.kind) {
    case "Bool":
      return { xml: (value: boolean) => ` t="b"><v>${Number(value)}</v></c>`, width: () => 6 };
    case "Decimal":
      return values.some(hasTooManyDigits)
        ? asText("@")
        : asNumber(dtype.scale > 0 ? `0.${"0".repeat(Math.min(dtype.scale, 30))}` : "0");
    case "Time":
      return asDays("hh:mm:ss", (clock: string) => Math.floor(nanosecondsOf(clock) / 1e6));
    case "Duration":
      return asDays("[h]:mm:ss", Math.floor);
    default:
      throw new TidyfloeError(
        "wrong-dtype",
        `${what} is ${formatDtype(dtype)}, which a sheet cannot hold. ${is.list(dtype) ? "Flatten it with explode" : is.nested(dtype) ? "Flatten it with unnest" : "Drop it"}, or write Parquet.`,
      );
  }
}
