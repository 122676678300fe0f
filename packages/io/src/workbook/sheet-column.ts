import { convert, DTYPES, is, type Dtype } from "@tidyfloe/core/extend";
import { chooseForDelimited, type Choice } from "../read/choose.js";
import type { Settings } from "../read/options.js";
import { encode, type Place } from "../text/cursor.js";
import type { MarkHints } from "../values/conventions.js";
import { NULL_MARKERS, numericNulls } from "../values/null-markers.js";
import { isUsualNull, Profile } from "../values/profile.js";
import { direct, readingAs, type TextColumn } from "../values/reading.js";
import { addressOf, showArea } from "./addresses.js";
import { isText, KIND, type Cells } from "./cells.js";
import { MILLISECONDS_A_DAY } from "./serials.js";
import type { SheetColumn } from "./sheet-layout.js";

/** What the columns of one sheet share. */
export interface SheetContext {
  /** How messages name the sheet. */
  readonly where: string;
  readonly cells: Cells;
  readonly rows: readonly number[];
  readonly settings: Settings;
}

/** A column's values as they go to the engine, and how they become its dtype there. */
export interface ReadColumn {
  readonly values: readonly unknown[];
  readonly choice: Choice;
}

/** For each dtype that a sheet has, the kinds of cell that it holds. */
const NATIVE: readonly (readonly [Dtype, ...number[]])[] = [
  [DTYPES.float, KIND.number],
  [DTYPES.bool, KIND.boolean],
  [DTYPES.date, KIND.date],
  [{ kind: "Datetime", unit: "ms", zone: null }, KIND.date, KIND.datetime],
  [{ kind: "Time" }, KIND.time],
  [{ kind: "Duration", unit: "ms" }, KIND.time, KIND.duration],
];

/** A number with no decimal mark, such as 15e-1, which means the same beside text that has either. */
function withoutMark(number: number): string {
  if (Number.isInteger(number) && Math.abs(number) < 1e15) return String(number);
  const [digits = "", exponent] = number.toExponential().split("e");
  const [whole = "", fraction = ""] = digits.split(".");
  return `${whole}${fraction}e${Number(exponent) - fraction.length}`;
}

/**
 * One column of a sheet. Cells of one kind go to the engine as numbers. A column with text in it is
 * spelled out, and read by the rules of CSV.
 */
export class ColumnReader {
  readonly profile: Profile;
  /** Warnings of cells that were read as null, or more than once. */
  readonly remarks: string[] = [];
  readonly #column: SheetColumn;
  readonly #context: SheetContext;
  /** The kinds of cell that it has, but for those that stand for null. */
  readonly #kinds = new Set<number>();
  readonly #native: Dtype | undefined;

  constructor(column: SheetColumn, context: SheetContext) {
    const { nullValues } = context.settings;
    [this.#column, this.#context, this.profile] = [column, context, new Profile(nullValues)];
    this.#blankFaults();
    const isNull = (text: string): boolean =>
      text === "" || (nullValues?.includes(text) ?? isUsualNull(text));
    column.kinds.forEach((kind, row) => {
      if (
        kind !== KIND.blank &&
        !this.#kinds.has(kind) &&
        !(isText(kind) && isNull(this.#textAt(row).trim()))
      )
        this.#kinds.add(kind);
    });
    const kinds = [...this.#kinds];
    this.#native =
      kinds.length === 0
        ? undefined
        : NATIVE.find(([, ...held]) => kinds.every((kind) => held.includes(kind)))?.[0];
    if (!this.#native || this.#isSpecified) this.#survey();
    if (column.repeated)
      this.remarks.push(
        `has merged cells, such as ${showArea(column.repeated)}, whose number was given to each of their rows. A sum would count it for each.`,
      );
  }

  placeOf(row: number): Place {
    const { where, rows } = this.#context;
    return {
      file: { name: where, path: "" },
      offset: 0,
      cell: addressOf(rows[row] ?? 0, this.#column.position),
    };
  }

  read(hints: MarkHints): ReadColumn {
    if (this.#native && !this.#isSpecified) return this.#asNative(this.#native);
    const { settings } = this.#context;
    const { name, kinds } = this.#column;
    const column = {
      name,
      profile: this.profile,
      nullValues: settings.nullValues,
      hints: this.#native ? { ...hints, given: "." as const } : hints,
    };
    const choice = this.#choose(column);
    const isNumeric = is.numeric(choice.dtype);
    const values = Array.from(kinds, (kind, row) => {
      if (kind === KIND.blank) return null;
      const text = isNumeric
        ? this.#numberAt(row)
        : this.#textAt(row, choice.dtype.kind === "Duration");
      return settings.trim ? text.trim() : text;
    });
    return { values, choice };
  }

  /** Whether the options say how this column is to be read. */
  get #isSpecified(): boolean {
    return this.#context.settings.dtypes?.has(this.#column.name) ?? false;
  }

  #choose(column: TextColumn): Choice {
    const { settings } = this.#context;
    const choice = chooseForDelimited(column, settings, false);
    if (this.#isSpecified) return choice;
    const asText = (doubt: string): Choice => ({
      ...readingAs(column, DTYPES.string, false),
      doubt,
    });
    const kinds = [...this.#kinds];
    if (is.text(choice.dtype))
      return choice.doubt || kinds.length < 2 || kinds.some(isText)
        ? choice
        : asText(
            "it mixes numbers, dates, times or booleans. Give its cells one format, or give it pl.String in dtypes.",
          );
    if (kinds.length !== 1 || kinds[0] !== KIND.literal || settings.dateFormat) return choice;
    const dtype =
      choice.dtype.kind === "Datetime" ? `Datetime("${choice.dtype.unit}")` : choice.dtype.kind;
    return asText(`its cells are formatted as text. Give it pl.${dtype} or pl.String in dtypes.`);
  }

  #textAt(row: number, isDuration = false): string {
    const kind = this.#column.kinds[row] ?? KIND.blank;
    return this.#context.cells.spelled(
      isDuration && kind === KIND.time ? KIND.duration : kind,
      this.#column.values[row] ?? 0,
    );
  }

  #numberAt(row: number): string {
    const isBesideText = !this.#native && this.#column.kinds[row] === KIND.number;
    return isBesideText ? withoutMark(this.#column.values[row] ?? 0) : this.#textAt(row);
  }

  /** Makes null of the cells that have no value to give, and remarks on the first of each kind. */
  #blankFaults(): void {
    const { name, kinds } = this.#column;
    const { nullValues, dtypes } = this.#context.settings;
    const keepsText = is.text(dtypes?.get(name) ?? DTYPES.null);
    const found = new Map<number, { row: number; texts: Set<string> }>();
    kinds.forEach((kind, row) => {
      if (kind < KIND.error) return;
      const text = this.#textAt(row);
      kinds[row] = keepsText && kind !== KIND.uncomputed ? KIND.text : KIND.blank;
      if (kinds[row] === KIND.text || (nullValues?.includes(text) ?? isUsualNull(text))) return;
      const fault = found.get(kind) ?? { row, texts: new Set() };
      found.set(kind, fault);
      fault.texts.add(text);
    });
    for (const [kind, { row, texts }] of found) {
      const [cell, [text]] = [this.placeOf(row).cell, texts];
      const keep = "To keep them as text, give the column pl.String in dtypes.";
      if (kind === KIND.uncomputed)
        this.remarks.push(
          `has formulas that were saved without their values, as in cell ${cell}. They were read as null. Open the workbook in a spreadsheet, and save it.`,
        );
      else if (kind === KIND.error)
        this.remarks.push(
          `has errors, such as ${text} in cell ${cell}. They were read as null. ${keep}`,
        );
      else
        this.remarks.push(
          `has numbers that are formatted as dates but are none, such as ${text} in cell ${cell}. They were read as null. ${keep}`,
        );
    }
  }

  #survey(): void {
    const { profile } = this;
    this.#column.kinds.forEach((kind, row) => {
      if (kind === KIND.blank) return;
      const text = this.#numberAt(row);
      if (kind === KIND.text && text.length <= 4 && NULL_MARKERS.includes(text))
        profile.markers.add(text);
      if (!profile.isPlainText) profile.observe(encode(text), this.placeOf(row));
    });
  }

  #asNative(native: Dtype): ReadColumn {
    const { kinds, values: numbers } = this.#column;
    const nulls = native.kind === "Float64" ? numericNulls(this.#context.settings.nullValues) : [];
    const ticks = { Date: 1 / MILLISECONDS_A_DAY, Time: 1e6 }[native.kind as string] ?? 1;
    const values = new Array<number | null>(kinds.length);
    let isWhole = true;
    for (let row = 0; row < kinds.length; row++) {
      const [kind, number] = [kinds[row] ?? KIND.blank, numbers[row] ?? 0];
      const isNull = kind === KIND.blank || isText(kind) || nulls.includes(number);
      values[row] = isNull ? null : ticks === 1 ? number : Math.round(number * ticks);
      isWhole &&= isNull || Number.isSafeInteger(number);
    }
    const scanned = isWhole ? DTYPES.int : DTYPES.float;
    const dtype = native.kind === "Float64" ? scanned : native;
    return { values, choice: { ...direct(scanned), dtype, parse: (term) => convert(term, dtype) } };
  }
}
