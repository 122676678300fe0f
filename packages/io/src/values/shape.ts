import type { TimeUnit } from "@tidyfloe/core/extend";

/** What parts a number's fraction from the rest. */
export type DecimalMark = "." | ",";

/** Which comes first in a date that ends with its year. */
export type DayOrder = "day" | "month";

/**
 * What a number is. `long` fits Int64 but not Float64; a `code` has leading zeros or too many digits,
 * which no number would keep.
 */
export type NumberKind = "integer" | "long" | "float" | "code";

interface Spelling {
  /** The source of a regular expression over bytes. It matches a value in one way only, and no value of another shape. */
  readonly pattern: string;
  /** The engine parses it as it stands. */
  readonly plain: boolean;
}

/** A way to write a number, and what it is under each decimal mark that it allows. */
export interface NumberShape extends Spelling {
  readonly family: "number";
  readonly under: Readonly<Partial<Record<DecimalMark, NumberKind>>>;
  /** It is another number under each mark, as 1.234 is. */
  readonly twofold: boolean;
  /** It is a number only beside others: alone, (212) is an area code and 10.100.200.255 an address. */
  readonly dubious?: boolean;
}

/** A way to write a date, perhaps with a time. */
export interface DateShape extends Spelling {
  readonly family: "date";
  /** Its format under each order that it allows. With none, it has a year of two digits. */
  readonly under: Readonly<Partial<Record<DayOrder, string>>>;
  /** For a year of two digits, the format under each order that it would allow. */
  readonly shortYear?: Readonly<Partial<Record<DayOrder, string>>> | undefined;
  /** The coarsest unit that holds its time, if it has one. */
  readonly unit: TimeUnit | undefined;
  readonly zoned: boolean;
  /** Its year is beyond the reach of nanoseconds. */
  readonly distant: boolean;
}

/** A way to write a value. A column's dtype follows from the few shapes that its many values have. */
export type Shape =
  NumberShape | DateShape | (Spelling & { readonly family: "boolean" | "text" | "error" });

/** Whether a shape is of digits that only text keeps whole. */
export const isCode = (shape: Shape): boolean =>
  shape.family === "number" && Object.values(shape.under).includes("code");

const testers = new WeakMap<Shape, RegExp>();

/** Whether a value has a shape. */
export function hasShape(value: string, shape: Shape): boolean {
  let tester = testers.get(shape);
  if (!tester) testers.set(shape, (tester = new RegExp(`^(?:${shape.pattern})$`)));
  return tester.test(value);
}

/** A pattern that matches exactly this text. */
export const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
