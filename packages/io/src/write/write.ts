import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Columns } from "@tidyfloe/core";
import {
  asking,
  check,
  invalidArgument,
  pickColumns,
  planVerb,
  readOptions,
  type FinalVerb,
  type OptionsOf,
  type Plan,
  type Work,
} from "@tidyfloe/core/extend";
import { onPolars, refuseSurplus } from "@tidyfloe/core/internal";
import { checkFormat, formatOfName, namesGzip, type FileFormat } from "../files/format.js";
import { localPath } from "../files/location.js";
import { showPath } from "../files/problems.js";
import { FILE_STEM, replaceDataSet } from "../partitions/replace-set.js";
import { partitionsOf } from "../partitions/split.js";
import { checkSep } from "../read/options.js";
import { checkSheetName, workbookOf } from "../workbook/book-writer.js";
import {
  columnarEncoder,
  delimitedEncoder,
  encode,
  gzipped,
  jsonEncoder,
  type Encoder,
} from "./encoders.js";
import { replaceFile } from "./replace.js";
import { shown } from "./waiting.js";

/** The options of `write`. */
export interface WriteOptions {
  /** What kind of file to write. By default its extension tells, and partitions are Parquet. */
  readonly format?: FileFormat;
  /** Writes a folder with a partition, such as `year=2024`, for each value of these columns. */
  readonly partitionBy?: Columns;
  /** The name of a workbook's sheet, "Sheet1" by default. */
  readonly sheet?: string;
  /** The character between cells: by default a comma, and in TSV a tab. */
  readonly sep?: string;
  /** Whether the first row of CSV or TSV has the names, as it does by default. */
  readonly header?: boolean;
  /** Writes CSV or TSV for a spreadsheet: with a byte-order mark, CRLF, and an apostrophe before text that would run as a formula. */
  readonly excel?: boolean;
}

const STYLE = { sep: checkSep, header: check.boolean, excel: check.boolean, sheet: checkSheetName };
const OPTIONS = { format: checkFormat, partitionBy: check.anything, ...STYLE };

type Style = OptionsOf<typeof STYLE>;

function assertApplies(style: Style, format: FileFormat): void {
  const isDelimited = format === "csv" || format === "tsv";
  const idle = Object.keys(style).find((option) =>
    option === "sheet" ? format !== "xlsx" : !isDelimited,
  );
  if (idle)
    throw invalidArgument(
      `the option ${idle} is for ${idle === "sheet" ? "a workbook" : "CSV and TSV"}, not for ${format}. Leave it out.`,
    );
}

function* encoderFor(
  plan: Plan,
  path: string,
  format: FileFormat,
  { sheet = "Sheet1", ...style }: Style,
): Work<Encoder> {
  switch (format) {
    case "csv":
    case "tsv":
      return delimitedEncoder(plan, {
        sep: format === "tsv" ? "\t" : ",",
        header: true,
        excel: false,
        ...style,
      });
    case "json":
    case "jsonl":
      return jsonEncoder(plan, format);
    case "xlsx": {
      const chunks = yield* workbookOf([[sheet, plan]], path);
      return { finish: () => chunks };
    }
    default:
      return columnarEncoder(plan, format);
  }
}

function* writeFile(
  plan: Plan,
  path: string,
  given: FileFormat | undefined,
  style: Style,
): Work<void> {
  const format = given ?? (/\.(?:xlsm|zst)$/i.test(path) ? undefined : formatOfName(path));
  if (format === undefined)
    throw invalidArgument(
      `the name ${showPath(path)} does not say what to write. End it in .csv, .tsv, .json, .jsonl, .parquet, .arrow or .xlsx, with .gz after it to compress, or give the option format.`,
    );
  assertApplies(style, format);
  const encoder = yield* encoderFor(yield* onPolars(plan), path, format, style);
  yield* replaceFile(path, (newDraft) =>
    encode(namesGzip(path) ? gzipped(encoder) : encoder, newDraft, `Writing ${showPath(path)}`),
  );
}

function* writePartitions(
  plan: Plan,
  folder: string,
  keys: readonly string[],
  format: FileFormat,
  style: Style,
): Work<void> {
  assertApplies(style, format);
  const label = `Writing ${showPath(folder)}`;
  function* writeUnder(stage: string): Work<string[]> {
    const files: string[] = [];
    for (const partition of yield* partitionsOf(yield* onPolars(plan), keys)) {
      const file = join(partition.folder, `${FILE_STEM}.${format}`);
      mkdirSync(join(stage, partition.folder), { recursive: true });
      // Where names ignore case, "a" and "A" share a folder, and one must not replace the other.
      writeFileSync(join(stage, file), "", { flag: "wx" });
      const encoder = yield* encoderFor(partition.rows(), join(folder, file), format, style);
      yield* replaceFile(join(stage, file), (newDraft) => encode(encoder, newDraft, label));
      files.push(file);
    }
    return files;
  }
  yield* replaceDataSet(folder, format, (stage) => shown(label, undefined, writeUnder(stage)));
}

/**
 * Ends a query by writing its rows to a local file: CSV, TSV, JSON, JSON Lines, Parquet, Arrow IPC or
 * an Excel workbook, gzipped if the name ends in `.gz`. With `partitionBy` it writes a folder. Nothing
 * is replaced until all is written, so a failure leaves the old data whole, and a query may write over
 * what it scans.
 *
 * @example
 * write(cars, "cars.parquet");
 * query(cars, where(col.hp.gt(100)), write("strong.xlsx", { sheet: "Strong cars" }));
 * write(cars, "by-cylinders", { partitionBy: "cyl" });
 */
export const write = planVerb<FinalVerb<[path: string | URL, options?: WriteOptions], void>>(
  "write",
  asking(function* (plan, location, options, ...surplus) {
    refuseSurplus(surplus, "write(path, options)");
    const path = localPath(location);
    const { format, partitionBy, ...style } = readOptions(options, OPTIONS);
    if (partitionBy === undefined) yield* writeFile(plan, path, format, style);
    else
      yield* writePartitions(
        plan,
        path,
        pickColumns(plan.columns, partitionBy),
        format ?? formatOfName(path) ?? "parquet",
        style,
      );
  }),
);
