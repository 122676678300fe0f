import { showFramesInNotebooks } from "./report/notebook.js";

showFramesInNotebooks();

export type { FileFormat } from "./files/format.js";
export { fromArrow, toArrow, viaArrow } from "./interop/arrow.js";
export { viaRecords } from "./interop/records.js";
export type { ReadOptions } from "./read/options.js";
export { read, scan } from "./read/read.js";
export type { AsyncReadOptions } from "./remote/read-async.js";
export { toHTML, toMarkdown, type TableOptions } from "./report/report.js";
export { setProgress } from "./set-progress.js";
export { sheets, writeSheets } from "./workbook/sheets.js";
export { write, type WriteOptions } from "./write/write.js";
