import { check, invalidArgument, show, type Check } from "@tidyfloe/core/extend";

export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

/** A rectangle of cells, with its edges. Rows and columns count from 0. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** The position of a column such as "AB". */
export function columnAt(letters: string): number {
  let number = 0;
  for (let at = 0; at < letters.length; at++) number = number * 26 + (letters.charCodeAt(at) & 31);
  return number - 1;
}

export function lettersOf(column: number): string {
  return (
    (column < 26 ? "" : lettersOf(Math.floor(column / 26) - 1)) +
    String.fromCharCode(65 + (column % 26))
  );
}

export const addressOf = (row: number, column: number): string => `${lettersOf(column)}${row + 1}`;

export const showArea = ({ top, left, bottom, right }: Area): string =>
  `${addressOf(top, left)}:${addressOf(bottom, right)}`;

/** The area that text such as "A5:F15" names. A side that is left out, as in "A5:F" and "B:D", is the sheet's edge. */
export function areaOf(text: string): Area | undefined {
  const match = /^([A-Z]{0,3})([1-9]\d*)?:([A-Z]{0,3})([1-9]\d*)?$/i.exec(
    text.replace(/[$\s]/g, ""),
  );
  if (!match || /^:|:$/.test(text)) return undefined;
  const [, left = "", top = 1, right = "", bottom = MAX_ROWS] = match;
  const area = {
    top: Number(top) - 1,
    left: left ? columnAt(left) : 0,
    bottom: Number(bottom) - 1,
    right: right ? columnAt(right) : MAX_COLUMNS - 1,
  };
  const isSound =
    area.top <= area.bottom &&
    area.left <= area.right &&
    area.bottom < MAX_ROWS &&
    area.right < MAX_COLUMNS;
  return isSound ? area : undefined;
}

/** Checks the option `range`. */
export const checkRange: Check<Area> = (value, what) => {
  const area = areaOf(check.string(value, what));
  if (area) return area;
  throw invalidArgument(
    `${what} must name cells from the top left to the bottom right, as "A5:F15" and "A5:F" do, not ${show(value)}.`,
  );
};
