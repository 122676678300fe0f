import { STACKS, faceOf } from "../themes/fonts.js";

/** The advance of each printable ASCII character in DejaVu Sans, in hundredths of the font's size. */
const ADVANCES = [
  32, 40, 46, 84, 64, 95, 78, 27, 39, 39, 50, 84, 32, 36, 32, 34, 64, 64, 64, 64, 64, 64, 64, 64,
  64, 64, 34, 34, 84, 84, 84, 53, 100, 68, 69, 70, 77, 63, 58, 77, 75, 29, 29, 66, 56, 86, 75, 79,
  60, 79, 69, 63, 61, 73, 68, 99, 69, 61, 69, 39, 34, 39, 84, 50, 50, 61, 63, 55, 63, 62, 35, 63,
  63, 28, 28, 58, 28, 97, 63, 61, 63, 63, 41, 52, 39, 63, 59, 82, 59, 59, 52, 64, 34, 64, 84,
];
/** From here on, characters are East Asian or pictures, and as wide as they are high. */
const FIRST_WIDE = 0x2e80;

/** How a text is set. */
export interface Type {
  readonly font: string;
  readonly size: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** The distance between lines, if it is not the usual one. */
  readonly lineHeight?: number;
}

/** The width of a character, in hundredths of the font's size. A font that is known only by name is taken to be as wide as DejaVu Sans. */
function advanceOf(code: number, font: string): number {
  const face = faceOf(font);
  if (face?.hasGlyphForCodePoint(code))
    return (100 * face.glyphForCodePoint(code).advanceWidth) / face.unitsPerEm;
  return code >= FIRST_WIDE ? 100 : font === STACKS.mono ? 60 : (ADVANCES[code - 32] ?? 70);
}

/** The width of a text's longest line, in pixels. There is no canvas to ask. */
export function widthOf(text: string, { font, size, bold }: Type): number {
  let [widest, line] = [0, 0];
  for (const character of text) {
    line = character === "\n" ? 0 : line + advanceOf(character.codePointAt(0) ?? 0, font);
    widest = Math.max(widest, line);
  }
  return (widest / 100) * size * (bold ? 1.14 : 1) * (font === STACKS.serif ? 1.04 : 1);
}

/** The distance between lines. By default it is as Vega sets them. */
export function lineHeightOf({ size, lineHeight }: Type): number {
  return lineHeight ?? size + 2;
}

/** The height of all of a text's lines. */
export function heightOf(text: string, type: Type): number {
  return text === "" ? 0 : text.split("\n").length * lineHeightOf(type);
}

/** A text with line breaks for the spaces at which it would outgrow `width`. */
export function wrapped(text: string, type: Type, width: number): string {
  const lines = text.split("\n").flatMap((paragraph) =>
    paragraph.split(" ").reduce<string[]>((done, word) => {
      const last = done.at(-1);
      return last !== undefined && widthOf(`${last} ${word}`, type) <= width
        ? done.with(-1, `${last} ${word}`)
        : [...done, word];
    }, []),
  );
  return lines.join("\n");
}

/** A text as Vega-Lite takes it: an array if it has many lines. */
export function linesOf(text: string): string | string[] {
  // Vega's parser takes the strings "if", "constructor" and so on for names. A space, which it trims later, prevents that.
  const safe = (line: string): string =>
    line === "if" || line in Object.prototype ? `${line} ` : line;
  return text.includes("\n") ? text.split("\n").map(safe) : safe(text);
}
