import { show } from "@tidyfloe/core/extend";
import { brokenData, warn } from "../files/problems.js";
import { Cursor, decode, showPlace } from "../text/cursor.js";
import { NULL_MARKERS } from "../values/null-markers.js";
import { TEXT, type Profile } from "../values/profile.js";
import { isBlank, isEmpty, openQuote, RowReader, type Row } from "./rows.js";
import { Skimmer } from "./skimmer.js";
import type { Layout } from "./sniff.js";

/** What a pass over every row of a file found. */
export interface Survey {
  /** The engine would split every row as we do. */
  readonly regular: boolean;
  /** It has empty rows that are not to be kept. */
  readonly hasEmptyRows: boolean;
}

function tooLong({ place, cells }: Row, { names, sep }: Layout): Error {
  const extra = cells.slice(names.length).find((cell) => !isBlank(cell));
  const fix =
    names.length === 1 && sep === ","
      ? 'If its commas are decimal marks, pass { decimal: "," }; otherwise quote the cell, or give sep or skipRows.'
      : `Quote any cell that has ${show(sep)} in it, or give sep, skipRows or header.`;
  return brokenData(
    showPlace(place),
    `this row has ${cells.length} cells, but the table has ${names.length === 1 ? "1 column" : `${names.length} columns`}, so ${show(decode(extra?.text ?? ""))} would be lost. ${fix}`,
  );
}

function assertWhole(row: Row, layout: Layout): void {
  const width = layout.names.length;
  // A stray quote is forgiven only if the row comes out right.
  if (
    row.cells.some(
      ({ flaw }) => flaw === "unclosed" || (flaw === "stray" && row.cells.length < width),
    )
  )
    throw openQuote(row, layout);
  if (row.cells.length > width && !row.cells.slice(width).every(isBlank))
    throw tooLong(row, layout);
}

function* unfamiliarRows(layout: Layout, skimmer: Skimmer): Generator<Row> {
  const cursor = new Cursor(layout.body.file, layout.body.offset);
  for (const row of new RowReader(cursor, layout)) {
    yield row;
    skimmer.skim(cursor);
  }
}

/** Checks every row of a file, and shows every cell to its column's profile. */
export function survey(
  layout: Layout,
  profiles: readonly Profile[],
  keepEmptyRows: boolean,
): Survey {
  const skimmer = new Skimmer(layout, profiles.length);
  let [regular, hasEmptyRows] = [true, false];
  let firstShort: Row | undefined;
  let shortRows = 0;
  for (const row of unfamiliarRows(layout, skimmer)) {
    // The engine takes the width of the table from its first row.
    const fits =
      row.place.offset === layout.body.offset
        ? row.cells.length === profiles.length
        : row.cells.length <= profiles.length;
    regular &&= row.regular && fits;
    if (isEmpty(row) && !keepEmptyRows) {
      hasEmptyRows = true;
      regular &&= row.cells.every(({ text }) => text === "");
      continue;
    }
    assertWhole(row, layout);
    if (row.cells.length < profiles.length && !isEmpty(row))
      [firstShort, shortRows] = [firstShort ?? row, shortRows + 1];
    for (const [position, cell] of row.cells.entries()) {
      const profile = profiles[position];
      if (!profile || (!cell.quoted && cell.text === "")) continue;
      if (NULL_MARKERS.includes(cell.text) && cell.quoted === layout.quotesAll) {
        profile.markers.add(cell.text);
        skimmer.learnMarker(position, cell.text);
      }
      const shape = profile.observe(cell.text, row.place);
      if (shape !== TEXT || profile.isPlainText) skimmer.learn(position, cell, shape);
    }
  }
  if (firstShort) {
    const others = shortRows > 1 ? `, the first of ${shortRows} short rows` : "";
    warn(
      showPlace(firstShort.place),
      `this row has only ${firstShort.cells.length} of ${profiles.length} cells${others}. The missing cells were read as null.`,
    );
  }
  return { regular, hasEmptyRows };
}
