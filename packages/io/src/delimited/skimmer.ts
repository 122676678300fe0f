import type { ByteString, Cursor } from "../text/cursor.js";
import { NULL_MARKERS } from "../values/null-markers.js";
import { TEXT, unpadded } from "../values/profile.js";
import { hasShape, literally, type Shape } from "../values/shape.js";
import type { Cell, Dialect } from "./rows.js";

/** Keeps each regular expression small enough for V8 to compile it well. */
const COLUMNS_PER_PATTERN = 24;
/** A pattern costs about as much to compile as this many rows do to split. */
const ROWS_BETWEEN_COMPILES = 64;
const MAX_NULL_SPELLINGS = 16;

/** The cells that one column has had, either quoted or not. */
class Familiar {
  readonly #shapes = new Set<Shape>();
  readonly #nulls = new Set<ByteString>();
  #padded = false;

  /** Takes note of a cell, and tells whether it was new. */
  learn(text: ByteString, shape: Shape | undefined): boolean {
    const before = this.#size;
    if (shape) this.#shapes.add(shape);
    else if (this.#nulls.size < MAX_NULL_SPELLINGS) this.#nulls.add(text);
    if (shape && shape !== TEXT && unpadded(text) !== text) this.#padded = true;
    return this.#size > before;
  }

  get #size(): number {
    return this.#shapes.size + this.#nulls.size + Number(this.#padded);
  }

  get isText(): boolean {
    return this.#shapes.has(TEXT);
  }

  /** No two alternatives match one cell, or a row that fails would be tried in every combination of them. */
  get alternatives(): string[] {
    const shapes = [...this.#shapes];
    const padding = this.#padded ? " *" : "";
    const nulls = [...this.#nulls].filter(
      (text) => !shapes.some((shape) => hasShape(unpadded(text), shape)),
    );
    return [...shapes.map(({ pattern }) => padding + pattern + padding), ...nulls.map(literally)];
  }
}

/**
 * Passes over rows that have nothing new in them without splitting them into cells.
 * It compiles the shapes that each column has had into a regular expression for a whole row.
 */
export class Skimmer {
  readonly #columns: {
    readonly bare: Familiar;
    readonly quoted: Familiar;
    readonly unmet: Set<string>;
  }[];
  #patterns: RegExp[] = [];
  #outdated = true;
  #rowsSinceCompile = 0;

  constructor(
    readonly dialect: Dialect & { readonly quotesAll: boolean },
    width: number,
  ) {
    this.#columns = Array.from({ length: width }, () => ({
      bare: new Familiar(),
      quoted: new Familiar(),
      unmet: new Set(NULL_MARKERS),
    }));
  }

  /** Takes note of a cell that had to be looked at. */
  learn(position: number, { text, quoted }: Cell, shape: Shape | undefined): void {
    const column = this.#columns[position];
    if (column?.[quoted ? "quoted" : "bare"].learn(text, shape)) this.#outdated = true;
  }

  /** Takes note of one of `NULL_MARKERS`, which is new the first time even in a column of text. */
  learnMarker(position: number, marker: string): void {
    if (this.#columns[position]?.unmet.delete(marker)) this.#outdated = true;
  }

  /** Moves the cursor to the next row that is not regular, whole and familiar. */
  skim(cursor: Cursor): void {
    if (++this.#rowsSinceCompile >= ROWS_BETWEEN_COMPILES && this.#outdated) this.#compile();
    if (this.#patterns.length === 0) return;
    const { text } = cursor;
    for (let position = cursor.position; ; cursor.position = position) {
      for (const pattern of this.#patterns) {
        pattern.lastIndex = position;
        if (!pattern.test(text)) return;
        position = pattern.lastIndex;
      }
    }
  }

  #compile(): void {
    [this.#outdated, this.#rowsSinceCompile] = [false, 0];
    // Any other separator or quote may be a part of some shape, as a space or an apostrophe is.
    if (!",;\t|".includes(this.dialect.sep) || !'"'.includes(this.dialect.quote)) return;
    const [sep, quote] = [literally(this.dialect.sep), literally(this.dialect.quote)];
    const anyQuoted = `${quote}[^${quote}]*(?:${quote}${quote}[^${quote}]*)*${quote}`;
    const anyCell = `(?:[^${sep}${quote}\r\n]*${quote ? `|${anyQuoted}` : ""})`;
    const cells = this.#columns.map(({ bare, quoted, unmet }, position) => {
      const alternatives = [
        ...bare.alternatives,
        ...quoted.alternatives.map((each) => quote + each + quote),
        "",
      ];
      const around = this.dialect.quotesAll ? quote : "";
      const markers = `${around}(?:${Array.from(unmet, literally).join("|")})${around}[${sep}\r\n]`;
      const anyText = unmet.size > 0 ? `(?!${markers})${anyCell}` : anyCell;
      const cell = bare.isText || quoted.isText ? anyText : `(?:${alternatives.join("|")})`;
      const notEmptyRow = position === 0 ? `(?![${sep} \t\x1a]*[\r\n])` : "";
      return notEmptyRow + cell + (position === this.#columns.length - 1 ? "\r?\n" : sep);
    });
    this.#patterns = [];
    while (cells.length > 0)
      this.#patterns.push(new RegExp(cells.splice(0, COLUMNS_PER_PATTERN).join(""), "y"));
  }
}
