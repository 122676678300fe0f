import type { Area } from "./addresses.js";
import { MILLISECONDS_A_DAY } from "./serials.js";

/**
 * What a cell holds. The value of a `date` or a `datetime` is milliseconds since 1970, and that of a
 * `time` or a `duration` is milliseconds. From `text` on, it is a position among the sheet's texts.
 */
export const KIND = {
  blank: 0,
  number: 1,
  boolean: 2,
  date: 3,
  datetime: 4,
  time: 5,
  duration: 6,
  text: 7,
  /** Text in a cell that was formatted as text, so that it would not be taken for a number. */
  literal: 8,
  /** Such as `#DIV/0!`. */
  error: 9,
  /** A formula whose value was never worked out. */
  uncomputed: 10,
  /** A number that is formatted as a date, but is none. */
  falseDate: 11,
} as const;

export const isText = (kind: number): boolean => kind === KIND.text || kind === KIND.literal;

/** One column of a table, with a kind and a value for each row. */
export interface Column {
  readonly kinds: Uint8Array;
  readonly values: Float64Array;
}

function grown<T extends Uint8Array | Uint16Array | Uint32Array | Float64Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

/** The cells of a sheet that hold something, in the order of its file. */
export class Cells {
  count = 0;
  rows = new Uint32Array(1024);
  columns = new Uint16Array(1024);
  kinds = new Uint8Array(1024);
  values = new Float64Array(1024);
  readonly merged: Area[] = [];

  constructor(readonly texts: string[]) {}

  add(row: number, column: number, kind: number, value: number): void {
    if (this.count === this.rows.length) {
      [this.rows, this.columns] = [grown(this.rows), grown(this.columns)];
      [this.kinds, this.values] = [grown(this.kinds), grown(this.values)];
    }
    const cell = this.count++;
    this.rows[cell] = row;
    this.columns[cell] = column;
    this.kinds[cell] = kind;
    this.values[cell] = value;
  }

  /** Calls `visit` for each cell in an area. */
  each(
    area: Area,
    visit: (row: number, column: number, kind: number, value: number) => void,
  ): void {
    const { rows, columns, kinds, values } = this;
    for (let cell = 0; cell < this.count; cell++) {
      const [row, column] = [rows[cell] ?? 0, columns[cell] ?? 0];
      if (row >= area.top && row <= area.bottom && column >= area.left && column <= area.right)
        visit(row, column, kinds[cell] ?? KIND.blank, values[cell] ?? 0);
    }
  }

  /** A cell as the text that a CSV file would have for it. */
  spelled(kind: number, value: number): string {
    switch (kind) {
      case KIND.blank:
        return "";
      case KIND.number:
        return String(value);
      case KIND.boolean:
        return value ? "TRUE" : "FALSE";
      case KIND.date:
      case KIND.datetime: {
        const iso = new Date(value).toISOString();
        return value % MILLISECONDS_A_DAY === 0
          ? iso.slice(0, 10)
          : iso.replace("T", " ").replace(/(?:\.000)?Z/, "");
      }
      case KIND.time:
        return new Date(value).toISOString().slice(11, -1).replace(".000", "");
      case KIND.duration:
        return `${value < 0 ? "-" : ""}PT${Math.abs(value) / 1000}S`;
      default:
        return this.texts[value] ?? "";
    }
  }
}
