import { encode, type ByteString, type Place } from "../text/cursor.js";
import { dateShape } from "./date-shapes.js";
import { numberShape } from "./number-shapes.js";
import { hasShape, literally, type Shape } from "./shape.js";

/** The shape of whatever has no other. */
export const TEXT: Shape = { family: "text", pattern: "[^]*", plain: true };

const BOOLEAN: Shape = {
  family: "boolean",
  pattern: "(?:[Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee])",
  plain: true,
};

/** What a spreadsheet shows in place of a value that it could not work out. Excel translates some. */
const ERROR_CELL =
  /^(?:#(?:DIV\/0|VALUE|REF|NUM|NULL|SPILL|CALC|FIELD|BLOCKED|ERROR|WERT|BEZUG|ZAHL|VALEUR|NOMBRE|VALOR)!|#(?:NAME|NOM)\?|#NV|#{4,20}|Err:5\d\d)$/;
const errorShapes = new Map<ByteString, Shape>();

function errorShape(value: ByteString): Shape | undefined {
  if (!ERROR_CELL.test(value)) return undefined;
  const shape = errorShapes.get(value) ?? {
    family: "error",
    pattern: literally(value),
    plain: true,
  };
  errorShapes.set(value, shape);
  return shape;
}

/** The usual ways to write that there is no value, in any case. */
export const USUAL_NULLS = ["na", "n/a", "#n/a", "<na>", "nat", "null", "none", "nil", "\\n", "-"];

/** More words than this make a column plain text. Fewer may be a total, a unit or a slip among numbers. */
const MAX_STRAYS = 2;
const VALUES_PER_STRAY = 3;
/** The lookbehind keeps a long run of spaces from being tried at each of its positions. */
const PADDING = /^(?:[ \t]|\xc2\xa0)+|(?<![ \t]|\xc2\xa0)(?:[ \t]|\xc2\xa0)+$/g;

/** A value without the spaces around it. `trim` would take a byte of "à" for one. */
export const unpadded = (value: ByteString): ByteString => value.replace(PADDING, "");

/** The shape of a value that has no padding. */
export function shapeOf(value: ByteString): Shape {
  return (
    numberShape(value) ??
    dateShape(value) ??
    errorShape(value) ??
    (hasShape(value, BOOLEAN) ? BOOLEAN : TEXT)
  );
}

/** Whether a value is a usual spelling of null. */
export const isUsualNull = (value: ByteString): boolean =>
  value.length <= 4 && USUAL_NULLS.includes(value.toLowerCase());

/** A value, and where it was found. */
export interface Example {
  readonly value: ByteString;
  readonly place: Place;
}

/** What the values of one column look like, over all its rows in all its files. */
export class Profile {
  /** The first value of each shape, until the column is plain text: nothing after that changes the outcome. */
  readonly examples = new Map<Shape, Example>();
  /** The spellings of null that were met, without their padding. */
  readonly nulls = new Set<ByteString>();
  /** Those of `NULL_MARKERS` that were met, in text too. */
  readonly markers = new Set<ByteString>();
  /** Whether some value has spaces around it. */
  padded = false;
  /** Whether `""` is null even in text, as it is in a file that quotes every cell. */
  emptyIsNull = false;
  readonly #isNull: (value: ByteString) => boolean;
  #latest: Shape | undefined;
  readonly #words: Example[] = [];
  #others = 0;

  /** `nullValues` take the place of the usual spellings. */
  constructor(nullValues: readonly string[] | undefined) {
    const given = new Set(nullValues?.map((value) => unpadded(encode(value))));
    this.#isNull = nullValues ? (value) => given.has(value) : isUsualNull;
  }

  /** Takes note of a value, and gives its shape unless it is null. */
  observe(cell: ByteString, place: Place): Shape | undefined {
    if (this.isPlainText) return TEXT;
    const value = unpadded(cell);
    if (value !== cell) this.padded = true;
    if (value === "" || this.#isNull(value)) {
      this.nulls.add(value);
      return undefined;
    }
    const shape = this.#latest && hasShape(value, this.#latest) ? this.#latest : shapeOf(value);
    if (shape === TEXT) this.#words.push({ value, place });
    else if (shape.family !== "error") [this.#latest, this.#others] = [shape, this.#others + 1];
    if (!this.examples.has(shape)) this.examples.set(shape, { value, place });
    return shape;
  }

  /** Whether the column has had so many words that its other values no longer matter. */
  get isPlainText(): boolean {
    return this.#words.length > MAX_STRAYS;
  }

  /** What keeps the column from a dtype: any error cells, and one or two words among many other values. */
  get strays(): Example[] {
    if (this.isPlainText || this.#others < this.#words.length * VALUES_PER_STRAY) return [];
    const errors = [...this.examples].filter(([shape]) => shape.family === "error");
    return [...errors.map(([, example]) => example), ...this.#words];
  }

  /** Whether the column has had nothing in it at all. */
  get isBlank(): boolean {
    return this.examples.size === 0 && [...this.nulls].every((value) => value === "");
  }

  /** The shapes that were met, in order. */
  get shapes(): Shape[] {
    return [...this.examples.keys()];
  }

  /** The shapes of one family that were met. */
  shapesOf<Family extends Shape["family"]>(family: Family): (Shape & { family: Family })[] {
    return this.shapes.filter(
      (shape): shape is Shape & { family: Family } => shape.family === family,
    );
  }

  /** The first value whose shape passes a test. */
  find(test: (shape: Shape) => boolean): Example | undefined {
    return [...this.examples].find(([shape]) => test(shape))?.[1];
  }
}
