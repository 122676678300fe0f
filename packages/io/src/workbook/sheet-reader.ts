import { TidyfloeError } from "@tidyfloe/core";
import { demand } from "../files/problems.js";
import { areaOf, columnAt, MAX_COLUMNS, MAX_ROWS } from "./addresses.js";
import { Cells, KIND } from "./cells.js";
import type { Meaning } from "./number-formats.js";
import { instantOf, millisecondsIn, MILLISECONDS_A_DAY, type Calendar } from "./serials.js";
import { cellText, richText, unescaped, type XmlReader } from "./xml.js";

/** A sheet's texts are all held in JavaScript's heap. */
export const MAX_TEXT_BYTES = 1e9;
/** A cell as nearly all writers have it: with a value, with plain text of its own, or with nothing. */
const USUAL_CELL =
  /<c r="([A-Z]+)(\d+)"(?: s="(\d+)")?(?: t="(\w+)")?(?:\/>|>(?:(?:<f[^<>]*(?:\/>|>[^<]*<\/f>))?<v>([^<]+)<\/v>|<is><t(?: xml:space="preserve")?>([^<]*)<\/t><\/is>)<\/c>)/y;
/** From this many days on, a number that is shown as a time of day is more likely a date than a duration. */
const DAYS_OF_A_DATE = 3653;
/** V8 makes a longer part of a string a pointer into it, which would keep the whole sheet's XML in memory. */
const LONGEST_COPIED = 12;

/** What all the sheets of a workbook share. */
export interface Shared {
  readonly strings: string[];
  readonly styles: readonly Meaning[];
  readonly calendar: Calendar;
}

export const tooMuchText = (): Error =>
  new TidyfloeError(
    "limit-exceeded",
    "a workbook may have 1 GB of text at most. Save the sheet as CSV.",
  );

class SheetReader {
  readonly cells: Cells;
  readonly #shared: Shared;
  readonly #sharedCount: number;
  #row = -1;
  #column = -1;
  #textBytes = 0;

  constructor(shared: Shared) {
    this.cells = new Cells(shared.strings);
    [this.#shared, this.#sharedCount] = [shared, shared.strings.length];
  }

  read(xml: XmlReader): void {
    while (xml.next()) {
      if (xml.name === "sheetData") this.#readRows(xml);
      const area = xml.name === "mergeCell" ? areaOf(xml.attribute("ref") ?? "") : undefined;
      if (area) this.cells.merged.push(area);
    }
  }

  #readRows(xml: XmlReader): void {
    for (;;) {
      const usual = xml.take(USUAL_CELL);
      if (usual) {
        this.#column = columnAt(usual[1] ?? "");
        this.#row = Number(usual[2]) - 1;
        const [type, value] = [usual[4] ?? "n", usual[5] ?? usual[6]];
        if (value !== undefined)
          this.#add(
            type,
            usual[3],
            type === "n" || type === "s" ? value : cellText(unescaped(value)),
          );
      } else if (!xml.nextBefore("/sheetData")) return;
      else if (xml.name === "c") this.#readCell(xml);
      // A row or a cell with no address follows the one before it.
      else if (xml.name === "row")
        [this.#row, this.#column] = [Number(xml.attribute("r") ?? this.#row + 2) - 1, -1];
    }
  }

  #readCell(xml: XmlReader): void {
    const [, letters, digits] = /^\$?([A-Z]+)\$?(\d*)$/i.exec(xml.attribute("r") ?? "") ?? [];
    this.#column = letters ? columnAt(letters) : this.#column + 1;
    if (digits) this.#row = Number(digits) - 1;
    const style = xml.attribute("s");
    let [type, value, hasFormula] = [
      xml.attribute("t") ?? "n",
      undefined as string | undefined,
      false,
    ];
    while (xml.nextBefore("/c")) {
      if (xml.name === "f") hasFormula = true;
      else if (xml.name === "/v") value = cellText(xml.text);
      else if (xml.name === "is") [type, value] = ["inlineStr", richText(xml, "/is")];
    }
    if (value?.trim() || (value !== undefined && type === "inlineStr"))
      this.#add(type, style, value);
    else if (hasFormula && (type !== "str" || value === undefined))
      this.#store(KIND.uncomputed, this.#intern("="));
  }

  #add(type: string, style: string | undefined, value: string): void {
    const meaning = this.#shared.styles[Number(style ?? 0)] ?? "number";
    const textKind = meaning === "text" ? KIND.literal : KIND.text;
    const number = type === "n" || type === "s" ? Number(value) : NaN;
    if (type === "s") {
      demand(
        Number.isInteger(number) && number >= 0 && number < this.#sharedCount,
        "a cell's text is missing",
      );
      this.#store(textKind, number);
    } else if (Number.isFinite(number) && (number !== 0 || value.trim()))
      this.#addNumber(number, meaning);
    else if (type === "b") this.#store(KIND.boolean, Number(/^\s*(?:1|true)/i.test(value)));
    else if (type === "d") this.#addIsoDate(value.trim(), meaning);
    else this.#store(type === "e" ? KIND.error : textKind, this.#intern(value));
  }

  #addNumber(number: number, meaning: Meaning): void {
    if (meaning === "number" || meaning === "text") this.#store(KIND.number, number);
    else if (meaning === "duration" || (meaning === "time" && number < DAYS_OF_A_DATE)) {
      const milliseconds = millisecondsIn(number);
      const isClock = meaning === "time" && milliseconds >= 0 && milliseconds < MILLISECONDS_A_DAY;
      this.#store(isClock ? KIND.time : KIND.duration, milliseconds);
    } else {
      const instant = instantOf(number, this.#shared.calendar);
      if (instant === undefined) this.#store(KIND.falseDate, this.#intern(String(number)));
      else this.#addInstant(instant, meaning === "date");
    }
  }

  /** Strict Open XML writes dates and times in ISO 8601. */
  #addIsoDate(text: string, meaning: Meaning): void {
    const isClock = /^T?\d\d:/.test(text);
    const full = isClock ? `1970-01-01T${text.replace("T", "")}` : text;
    const instant = /^\d{4}-/.test(full) ? Date.parse(full.replace(/[T ]([\d:.]+)$/, "T$1Z")) : NaN;
    if (Number.isNaN(instant)) this.#store(KIND.text, this.#intern(text));
    else if (isClock) this.#store(KIND.time, instant);
    else this.#addInstant(instant, meaning !== "datetime");
  }

  #addInstant(instant: number, mayBeDay: boolean): void {
    this.#store(
      mayBeDay && instant % MILLISECONDS_A_DAY === 0 ? KIND.date : KIND.datetime,
      instant,
    );
  }

  #intern(text: string): number {
    if ((this.#textBytes += text.length + 16) > MAX_TEXT_BYTES) throw tooMuchText();
    return (
      this.cells.texts.push(text.length > LONGEST_COPIED ? Buffer.from(text).toString() : text) - 1
    );
  }

  #store(kind: number, value: number): void {
    demand(
      this.#row >= 0 && this.#row < MAX_ROWS && this.#column < MAX_COLUMNS,
      "a cell lies outside its sheet",
    );
    this.cells.add(this.#row, this.#column, kind, value);
  }
}

/** The cells of a sheet. A formula stands for the value that was saved with it. */
export function readCells(xml: XmlReader, shared: Shared): Cells {
  const reader = new SheetReader(shared);
  reader.read(xml);
  return reader.cells;
}
