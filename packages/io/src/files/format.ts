import { extname } from "node:path";
import { check } from "@tidyfloe/core/extend";
import { chunksOf, startsWith } from "./bytes.js";

/** A kind of file: delimited text, JSON, JSON Lines, Parquet, Arrow IPC or an Excel workbook. */
export type FileFormat = "csv" | "tsv" | "json" | "jsonl" | "parquet" | "arrow" | "xlsx";

/** Checks the option `format`. */
export const checkFormat = check.oneOf<FileFormat>(
  "csv",
  "tsv",
  "json",
  "jsonl",
  "parquet",
  "arrow",
  "xlsx",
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
  [".xlsx", "xlsx"],
  [".xlsm", "xlsx"],
]);

const FOREIGN = [
  ["7z\xbc\xaf", "a 7-Zip archive. Unpack it, or use zip"],
  ["\xfd7zXZ", "compressed with xz. Unpack it, or use gzip"],
  ["BZh91AY", "compressed with bzip2. Unpack it, or use gzip"],
  ["%PDF-", "a PDF document. Export its table as CSV"],
  ["SQLite format 3\0", "an SQLite database. Export a table as CSV"],
] as const;

/** How Office's older container starts. A workbook with a password is in one too, as a stream of this name. */
const COMPOUND_FILE = "\xd0\xcf\x11\xe0";
const ENCRYPTED_STREAM = Buffer.from("EncryptedPackage", "utf16le");

function hasPassword(content: string | Buffer): boolean {
  for (const chunk of typeof content === "string" ? chunksOf(content) : [content])
    if (chunk.includes(ENCRYPTED_STREAM)) return true;
  return false;
}

/** Whether a path's name says that the file is gzipped. */
export const namesGzip = (path: string): boolean => /\.gz$/i.test(path);

/** The format that a path's extension stands for, under any `.gz` or `.zst`. */
export function formatOfName(path: string): FileFormat | undefined {
  return EXTENSIONS.get(extname(path.toLowerCase().replace(/\.(?:gz|zst)$/, "")));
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
export function foreignFormat(head: Buffer, content: string | Buffer): string | undefined {
  if (startsWith(head, COMPOUND_FILE))
    return hasPassword(content)
      ? "a workbook with a password. Open it in a spreadsheet, and save it without one"
      : "an old Excel workbook (.xls), or another old Office file. Save it as .xlsx or CSV";
  if (/^\s*<(?:!doctype html|html[\s>]|table[\s>]|\?xml )/i.test(head.toString()))
    return "a web page or XML, and no table. If a spreadsheet opens it, save it from there as .xlsx or CSV";
  return FOREIGN.find(([signature]) => startsWith(head, signature))?.[1];
}
