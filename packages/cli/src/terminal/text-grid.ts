import stringWidth from "string-width";
import { styled, type Style } from "./output.js";

export interface Cell {
  readonly text: string;
  readonly style?: Style;
}

/** A column of cells, its headings too. */
export interface GridColumn {
  readonly cells: readonly Cell[];
  readonly align: "left" | "right";
}

const GAP = "  ";

const widthOf = ({ cells }: GridColumn): number =>
  cells.reduce((widest, { text }) => Math.max(widest, stringWidth(text)), 0);

/** Text cut to a width, between whole characters. */
export function shortened(text: string, width: number): string {
  let kept = "";
  let used = 0;
  let fitting = "";
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (used < width) fitting = kept;
    used += stringWidth(segment);
    if (used > width) return `${fitting}…`;
    kept += segment;
  }
  return text;
}

/** How many of the first columns fit in a width side by side. */
export function countFitting(columns: readonly GridColumn[], width: number): number {
  let used = -GAP.length;
  const first = columns.findIndex((column) => (used += GAP.length + widthOf(column)) > width);
  return first < 0 ? columns.length : first;
}

/** The lines of some columns side by side. */
export function gridLines(columns: readonly GridColumn[]): string[] {
  const padded = columns.map((column) => {
    const width = widthOf(column);
    return column.cells.map(({ text, style }) => {
      const padding = " ".repeat(width - stringWidth(text));
      return column.align === "left"
        ? styled(style, text) + padding
        : padding + styled(style, text);
    });
  });
  return (padded[0] ?? []).map((_, row) =>
    padded
      .map((cells) => cells[row])
      .join(GAP)
      .trimEnd(),
  );
}

/** Words, or phrases that are not to be broken, on lines of a width. */
export function wrapped(words: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && stringWidth(`${last} ${word}`) <= width)
      lines.splice(-1, 1, `${last} ${word}`);
    else lines.push(word);
  }
  return lines;
}
