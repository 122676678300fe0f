import { at } from "@tidyfloe/core/extend";
import { findHeader, isTyped, type HeaderGuess } from "../delimited/header.js";
import type { Row } from "../delimited/rows.js";
import { encode } from "../text/cursor.js";
import type { Area } from "./addresses.js";

/** A row of a sheet from its first used column on, as text. */
export interface TopRow {
  readonly row: number;
  readonly texts: readonly string[];
}

const MAX_TITLE_ROWS = 30;
const NOWHERE = { file: { name: "", path: "" }, offset: 0 };

const cellOf = (text: string): Row["cells"][number] => ({ text: encode(text), quoted: false });
const filledIn = ({ texts }: TopRow): string[] => texts.filter((text) => text.trim() !== "");
const isWord = (text: string): boolean => !isTyped(cellOf(text));

/** Finds the header under any title, as in CSV. In a sheet a title may also start in any column, or be a single word. */
export function findSheetHeader(rows: readonly TopRow[]): HeaderGuess {
  const widest = Math.max(...rows.map((row) => filledIn(row).length));
  const isSparse = (row: TopRow): boolean => filledIn(row).length <= widest / 2;
  const index = rows.slice(0, MAX_TITLE_ROWS).findIndex((row) => !isSparse(row));
  const header = rows[index];
  const above = rows.slice(0, Math.max(0, index)).filter((row) => filledIn(row).length > 0);
  const inCsv = findHeader(
    rows.map(({ texts }) => ({ place: NOWHERE, cells: texts.map(cellOf), regular: true })),
  );
  if (!header || above.length === 0 || inCsv.index > index) return inCsv;
  const hasGap = filledIn(at(rows, index - 1)).length === 0;
  const isLone = above.every((row) => filledIn(row).length === 1);
  const names = filledIn(header);
  if (hasGap || (isLone && widest > 2 && names.every(isWord))) return { index, doubtful: false };
  if (inCsv.index === index) return inCsv;
  return names.every(isWord) || (isLone && widest > 2) ? { index, doubtful: true } : inCsv;
}

/** A row's texts, with that of each merged cell in all the columns that it covers. */
function spread({ row, texts }: TopRow, merged: readonly Area[], left: number): string[] {
  const names = texts.map((text) => text.trim());
  for (const area of merged)
    if (area.top === row && area.left >= left)
      names.fill(names[area.left - left] ?? "", area.left - left, area.right - left + 1);
  return names;
}

/** Whether `upper` has headings that are merged over several of the names in `lower`, as "2024" is over "Q1" and "Q2". */
function headsGroups(
  upper: TopRow | undefined,
  lower: TopRow | undefined,
  below: TopRow | undefined,
  merged: readonly Area[],
  left: number,
): boolean {
  if (
    !upper ||
    lower?.row !== upper.row + 1 ||
    !filledIn(lower).every((text) => isWord(text) || /^(?:19|20)\d\d$/.test(text))
  )
    return false;
  const own = merged.filter(({ top }) => top === upper.row);
  const isTitle = filledIn(upper).length === 1 && upper.texts[0] !== "";
  const groups = own.filter((area) => area.bottom === area.top && area.right > area.left);
  const hasMembers = groups.some(
    (area) => lower.texts[area.left - left] && lower.texts[area.right - left],
  );
  const isNames =
    own.some(({ bottom }) => bottom === lower.row) ||
    (below !== undefined && !filledIn(below).every(isWord));
  return !isTitle && hasMembers && isNames;
}

/** The names in the header at `index`, and the rows that they take. A heading over several columns starts each one's name. */
export function namesAt(
  rows: readonly TopRow[],
  index: number,
  merged: readonly Area[],
  left: number,
): { names: string[]; first: number; last: number; isJoined: boolean } {
  const upper = [index - 1, index].find((each) =>
    headsGroups(rows[each], rows[each + 1], rows[each + 2], merged, left),
  );
  const [top, bottom] = [
    at(rows, upper ?? index),
    at(rows, upper === undefined ? index : upper + 1),
  ];
  const [headings, names] = [spread(top, merged, left), spread(bottom, merged, left)];
  return {
    names:
      top === bottom
        ? names
        : names.map((name, position) => `${headings[position] ?? ""} ${name}`.trim()),
    first: top.row,
    last: bottom.row,
    isJoined: top !== bottom,
  };
}
