import { extname } from "node:path";
import { check } from "@tidyfloe/core/extend";
import { startsWith } from "./bytes.js";

/** A kind of file: delimited text, JSON, JSON Lines, Parquet or Arrow IPC. */
export type FileFormat = "csv" | "tsv" | "json" | "jsonl" | "parquet" | "arrow";

/** Checks the option `format`. */
export const checkFormat = check.oneOf<FileFormat>(
  "csv",
  "tsv",
  "json",
  "jsonl",
  "parquet",
  "arrow",
);

/** How a stream of Arrow IPC starts, as opposed to a file of it. */
export const ARROW_STREAM = "\xff\xff\xff\xff";

/** How a file of each columnar format starts and ends. */
export const MAGIC = { parquet: "PAR1", arrow: "ARROW1" } as const;

const EXTENSIONS = new Map<string, FileFormat>([
  [".csv", "csv"],
  [".tsv", "tsv"],
  [".tab", "tsv"],
  [".json", "json"],
  [".jsonl", "jsonl"],
  [".ndjson", "jsonl"],
  [".parquet", "parquet"],
  [".pq", "parquet"],
  [".arrow", "arrow"],
  [".ipc", "arrow"],
  [".feather", "arrow"],
]);

const FOREIGN = [
  ["PK\x03\x04", "a zip archive or an Excel workbook. Unpack it, or save the sheet as CSV"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook. Save the sheet as CSV"],
  ["\x28\xb5\x2f\xfd", "compressed with zstd. Unpack it, or use gzip"],
  ["\xfd7zXZ", "compressed with xz. Unpack it, or use gzip"],
  ["BZh91AY", "compressed with bzip2. Unpack it, or use gzip"],
  ["%PDF-", "a PDF document. Export its table as CSV"],
  ["SQLite format 3\0", "an SQLite database. Export a table as CSV"],
] as const;

/** Whether a path's name says that the file is gzipped. */
export const namesGzip = (path: string): boolean => /\.gz$/i.test(path);

/** The format that a path's extension stands for, under any `.gz`. */
export function formatOfName(path: string): FileFormat | undefined {
  return EXTENSIONS.get(extname(path.toLowerCase().replace(/\.gz$/, "")));
}

/** The columnar format that a file's first bytes show. A header could start with the letters alone. */
export function formatOfBytes(head: Buffer): FileFormat | undefined {
  // Encrypted Parquet goes on with the length of a page's header, or with the header itself.
  const isEncrypted = startsWith(head, "PARE") && (head[4] === 0x15 || head[7] === 0);
  if (isEncrypted || startsWith(head, `${MAGIC.parquet}\x15`)) return "parquet";
  return startsWith(head, `${MAGIC.arrow}\0`) || startsWith(head, ARROW_STREAM)
    ? "arrow"
    : undefined;
}

/** What a file is, and what to do about it, if its first bytes show a format that we do not read. */
export function foreignFormat(head: Buffer): string | undefined {
  return FOREIGN.find(([signature]) => startsWith(head, signature))?.[1];
}
