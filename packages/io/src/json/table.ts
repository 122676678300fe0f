import {
  DTYPES,
  scanJsonLines,
  type ColumnTypes,
  type Dtype,
  type Plan,
} from "@tidyfloe/core/extend";
import { bytesAt } from "../files/bytes.js";
import { mentionedColumns } from "../read/options.js";
import type { TableContext, TextTable } from "../read/text-table.js";
import {
  decode,
  encode,
  inBatches,
  type ByteString,
  type Place,
  type TextFile,
} from "../text/cursor.js";
import type { JsonType } from "./json-type.js";
import { contentOf, stringify, type JsonObject } from "./reader.js";
import { recordsOf, type JsonRecord } from "./records.js";

/** Whether text with no telling name is JSON rather than a delimited table. */
export function looksLikeJson({ path }: TextFile): boolean {
  return /^\s*(?:\[\s*(?:\{|\]\s*$)|\{\s*(?:"(?:[^"\\]|\\.)*"\s*:|\}))/.test(
    bytesAt(path, 0, 4096).toString(),
  );
}

/** Shows the profiles those values that the options may have parsed as text. JSON itself says what the others are. */
function profiler(context: TableContext): (fields: JsonObject, place: Place) => void {
  const { settings } = context;
  const mentioned = mentionedColumns({ ...settings, columns: [] }).map(encode);
  return (fields, place) => {
    for (const key of typeof settings.dateFormat === "string" ? fields.keys() : mentioned) {
      const value = fields.get(key) ?? "null";
      if (value !== "null")
        context
          .profileOf(decode(key))
          .observe(typeof value === "string" ? contentOf(value) : stringify(value), place);
    }
  };
}

/** Surveys a file of JSON or JSON Lines into `type`. The engine gets it as JSON Lines of one dtype a key. */
export function jsonTable(
  file: TextFile,
  document: boolean,
  type: JsonType,
  context: TableContext,
): TextTable {
  const records = (): Iterable<JsonRecord> => recordsOf(file, document);
  const profile = profiler(context);
  let regular = true;
  for (const record of records()) {
    regular &&= record.regular;
    type.observe(record.fields);
    profile(record.fields, record.place);
  }
  const keys = Array.from(type.fields.keys(), decode);
  // With no rows, the dtypes are all that says which columns there are.
  const columns = keys.length > 0 ? keys : [...(context.settings.dtypes?.keys() ?? [])];

  function* conformedLines(row: Dtype): Generator<ByteString> {
    for (const { fields } of records()) yield `${stringify(type.conform(fields, row))}\n`;
  }

  return {
    columns,
    scan(dtypes: ColumnTypes): Plan {
      const fields = columns.map((name) => [name, dtypes.get(name) ?? DTYPES.string] as const);
      const row: Dtype = { kind: "Struct", fields };
      const path =
        regular && keys.length > 0 && type.conformsTo(row)
          ? file.path
          : context.scratch.save(inBatches(conformedLines(row)));
      return scanJsonLines(context.scratch.retain(path), new Map(fields));
    },
    *places(): Generator<Place> {
      for (const { place } of records()) yield place;
    },
  };
}
