import { frame } from "@tidyfloe/core";
import {
  at,
  extend,
  planOf,
  renameColumns,
  show,
  termOf,
  toPolarsDtype,
  type Plan,
} from "@tidyfloe/core/extend";
import { warn } from "../files/problems.js";
import type { Source } from "../files/source.js";
import { doubtsOf } from "../read/doubts.js";
import type { Settings } from "../read/options.js";
import { firstUnfit } from "../read/misfits.js";
import { showPlace } from "../text/cursor.js";
import { markHints } from "../values/conventions.js";
import { misfit } from "../values/reading.js";
import { Book } from "./book.js";
import { ColumnReader } from "./sheet-column.js";
import { tableIn } from "./sheet-layout.js";

/** A first sheet with one column and fewer rows than this is likely a cover. */
const COVER_ROWS = 10;

/** A plan of the table in one sheet of a workbook, which is read at once. */
export function sheetPlan(source: Source, settings: Settings): Plan {
  const [sheet, cells, hasOthers] = Book.open(source, (book) => {
    const chosen = book.sheet(settings.sheet);
    return [chosen.name, book.cellsOf(chosen), book.sheets.length > 1] as const;
  });
  const where = hasOthers ? `${source.name}, sheet ${show(sheet)}` : source.name;
  const { rows, columns: all } = tableIn(cells, settings, where);
  if (
    hasOthers &&
    settings.sheet === undefined &&
    !settings.range &&
    (rows.length === 0 || (all.length < 2 && rows.length < COVER_ROWS))
  )
    warn(
      where,
      "it has next to nothing in it, and there are other sheets. Give the option sheet one of the names that sheets(path) lists.",
    );
  const readers = new Map(
    all.map((column) => [column.name, new ColumnReader(column, { where, cells, rows, settings })]),
  );
  const profiles = new Map(Array.from(readers, ([name, { profile }]) => [name, profile]));
  // Text in a sheet may have either decimal mark, as it may between semicolons.
  const hints = markHints(profiles.values(), settings.decimal, ";");
  const isWanted = (name: string): boolean => settings.columns?.includes(name) ?? true;
  const columns = Array.from(readers, ([name, reader]) =>
    isWanted(name)
      ? { name, reader, ...reader.read(hints) }
      : { name, reader, values: rows.map(() => null), choice: undefined },
  );

  // An object would put names such as "2024" first.
  const keyed = <T>(pick: (column: (typeof columns)[number]) => T): Record<string, T> =>
    Object.fromEntries(columns.map((column, position) => [String(position), pick(column)]));
  const dtypes = keyed(({ choice }) => toPolarsDtype(choice?.scanned ?? { kind: "Null" }));
  const stored = renameColumns(
    planOf(
      frame(
        keyed(({ values }) => values),
        { dtypes },
      ),
    ),
    new Map(columns.map(({ name }, position) => [String(position), name])),
  );
  const choices = columns.flatMap(({ name, choice }) => (choice ? [[name, choice] as const] : []));
  const unfit = firstUnfit(stored, choices);
  if (unfit) {
    const { reader } = at(
      columns.filter(({ name }) => name === unfit.suspect.name),
      0,
    );
    throw misfit(
      showPlace(reader.placeOf(unfit.row - 1)),
      unfit.suspect.name,
      unfit.value,
      unfit.suspect.demand,
    );
  }
  for (const { name, reader } of columns)
    for (const remark of isWanted(name) ? reader.remarks : [])
      warn(where, `column ${show(name)} ${remark}`);
  for (const doubt of doubtsOf(choices, profiles, settings)) warn(where, doubt);
  return extend(
    stored,
    choices.map(([name, { clean, parse }]) => ({
      name,
      term: parse(clean(termOf(stored, name)), true),
    })),
  );
}
