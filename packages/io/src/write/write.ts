import {
  check,
  invalidArgument,
  planVerb,
  readOptions,
  type FinalVerb,
  type OptionsOf,
  type Plan,
} from "@tidyfloe/core/extend";
import { chunksOf, writeChunks } from "../files/bytes.js";
import { checkFormat, formatOfName, namesGzip, type FileFormat } from "../files/format.js";
import { localPath } from "../files/location.js";
import { showPath } from "../files/problems.js";
import { refuseSurplus } from "../surplus.js";
import { checkSep } from "../read/options.js";
import {
  columnarEncoder,
  delimitedEncoder,
  gzipped,
  jsonEncoder,
  type Encoder,
} from "./encoders.js";
import { replaceFile } from "./replace.js";

/** The options of `write`. All but `format` are for CSV and TSV. */
export interface WriteOptions {
  /** What kind of file to write. By default its extension tells. */
  readonly format?: FileFormat;
  /** The character between cells: by default a comma, and in TSV a tab. */
  readonly sep?: string;
  /** Whether the first row has the names, as it does by default. */
  readonly header?: boolean;
  /** Writes for a spreadsheet: with a byte-order mark, CRLF, and an apostrophe before text that would run as a formula. */
  readonly excel?: boolean;
}

const OPTIONS = { format: checkFormat, sep: checkSep, header: check.boolean, excel: check.boolean };

function encoderFor(plan: Plan, path: string, options: OptionsOf<typeof OPTIONS>): Encoder {
  const { format = formatOfName(path), ...style } = options;
  if (format === undefined)
    throw invalidArgument(
      `the name ${showPath(path)} does not say what to write. End it in .csv, .tsv, .json, .jsonl, .parquet or .arrow, or give the option format.`,
    );
  if (format === "csv" || format === "tsv")
    return delimitedEncoder(plan, {
      sep: format === "tsv" ? "\t" : ",",
      header: true,
      excel: false,
      ...style,
    });
  const [idle] = Object.keys(style);
  if (idle)
    throw invalidArgument(
      `the option ${idle} is for CSV and TSV, not for ${format}. Leave it out.`,
    );
  if (format === "json" || format === "jsonl") return jsonEncoder(plan, format);
  return columnarEncoder(plan, format);
}

/**
 * Ends a query by streaming its rows to a local file: CSV, TSV, JSON, JSON Lines, Parquet or Arrow
 * IPC, gzipped if the name ends in `.gz`. The file is replaced only once all of it is written, so a
 * failure leaves the old one whole, and a query may write over the file that it scans.
 *
 * @example
 * write(cars, "cars.parquet");
 * query(cars, where(col.hp.gt(100)), write("strong.csv", { excel: true }));
 */
export const write = planVerb<FinalVerb<[path: string | URL, options?: WriteOptions], void>>(
  "write",
  (plan, location, options, ...surplus) => {
    refuseSurplus(surplus, "write(path, options)");
    const path = localPath(location);
    const plain = encoderFor(plan, path, readOptions(options, OPTIONS));
    const { sink, finish } = namesGzip(path) ? gzipped(plain) : plain;
    replaceFile(path, (newDraft) => {
      const rows = newDraft();
      sink(rows);
      if (!finish) return rows;
      const finished = newDraft();
      writeChunks(finished, finish(chunksOf(rows)));
      return finished;
    });
  },
);
