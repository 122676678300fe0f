import {
  DTYPES,
  callTerm,
  filterRows,
  keepColumns,
  outputsOf,
  renameColumns,
  scanDelimited,
  type ColumnTypes,
  type Plan,
} from "@tidyfloe/core/extend";
import { bytesAt } from "../files/bytes.js";
import type { TableContext, TextTable } from "../read/text-table.js";
import { BOM, inBatches, type Place, type TextFile } from "../text/cursor.js";
import { distinctNames } from "./names.js";
import { dataRows, REPAIRED, repairedLines } from "./repair.js";
import { sniff } from "./sniff.js";
import { survey } from "./survey.js";

/** The engine takes a file that starts like this for zlib, and panics. */
// eslint-disable-next-line no-control-regex
const LIKE_ZLIB = /^x[\x01^\x9c\xda]/;

/** How many lines the engine must skip to get to the data, unless something on the way would mislead it. */
function linesBefore({ file, offset }: Place): number | undefined {
  const top = bytesAt(file.path, 0, offset + BOM.length).toString("latin1");
  const skipped = top.slice(top.startsWith(BOM) ? BOM.length : 0, offset);
  // It counts only line feeds, and drops a byte-order mark wherever the data starts.
  if (LIKE_ZLIB.test(top) || /\r(?!\n)/.test(skipped) || top.startsWith(BOM, offset))
    return undefined;
  return skipped.match(/\n|[^\n]$/g)?.length ?? 0;
}

function withoutEmptyRows(plan: Plan): Plan {
  const present = outputsOf(plan).map(({ term }) => callTerm("isNotNull", [term]));
  return filterRows(plan, [callTerm("anyHorizontal", present)]);
}

/** Sniffs and surveys a delimited file, and repairs it if the engine could not read it. */
export function delimitedTable(file: TextFile, usualSep: string, context: TableContext): TextTable {
  const { keepEmptyRows = false } = context.settings;
  const layout = sniff(file, usualSep, context.settings);
  const names = distinctNames(layout.names);
  const profiles = names.map((name) => context.profileOf(name));
  for (const profile of profiles) profile.emptyIsNull ||= layout.quotesAll;
  const { regular, hasEmptyRows } = survey(layout, profiles, keepEmptyRows);

  const skipLines = regular && !layout.trim ? linesBefore(layout.body) : undefined;
  const path = context.scratch.retain(
    skipLines === undefined
      ? context.scratch.save(inBatches(repairedLines(layout, keepEmptyRows)))
      : file.path,
  );
  const mustFilter = skipLines !== undefined && hasEmptyRows;
  // A separator at the end of every line makes a column with no name and nothing in it.
  const isReal = (position: number): boolean =>
    context.settings.header === false ||
    layout.names[position] !== "" ||
    profiles[position]?.isBlank === false;
  const columns = names.slice(0, names.findLastIndex((_, position) => isReal(position)) + 1);

  return {
    sep: layout.sep,
    columns,
    scan(dtypes: ColumnTypes): Plan {
      // The engine gets plain names, as it would take some for patterns.
      const stored = new Map(names.map((name, position) => [`column_${position + 1}`, name]));
      const types = new Map(
        [...stored].map(([key, name]) => [key, dtypes.get(name) ?? DTYPES.string]),
      );
      const plan = scanDelimited(
        path,
        skipLines === undefined ? REPAIRED : { ...layout, skipLines },
        types,
      );
      return keepColumns(
        renameColumns(mustFilter ? withoutEmptyRows(plan) : plan, stored),
        columns,
      );
    },
    *places(): Generator<Place> {
      for (const row of dataRows(layout, keepEmptyRows)) yield row.place;
    },
  };
}
