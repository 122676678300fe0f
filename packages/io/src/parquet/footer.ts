import type { FileMetaData } from "hyparquet";
import { startsWith, withBytes, type Bytes } from "../files/bytes.js";
import { demand, fileFailed } from "../files/problems.js";
import { fieldsOf, type ArrowField } from "../ipc/fields.js";
import { schemaOfStream } from "../ipc/messages.js";
import { hyparquet } from "./hyparquet.js";

/** The length of the footer, and the letters PAR1. */
export const END_BYTES = 8;

/** The error for a file with Parquet's modular encryption. */
export const encrypted = (what: string): Error =>
  fileFailed(
    `${what} is encrypted, which is not supported. Decrypt it with the program that wrote it.`,
  );

/** Where a file's footer starts. */
export function footerOffset(bytes: Bytes): number {
  const offset = bytes.size - END_BYTES - bytes.at(bytes.size - END_BYTES, 4).readUInt32LE();
  demand(offset >= 4, "its footer is longer than the file");
  return offset;
}

/** A file's schema, and where its rows are. */
export function readFooter(bytes: Bytes): FileMetaData {
  const offset = footerOffset(bytes);
  const { buffer } = new Uint8Array(bytes.at(offset, bytes.size - offset));
  return hyparquet.metadata().parquetMetadata(buffer, { geoparquet: false });
}

/** The Arrow schema that many writers add, for what Parquet's own cannot say: zones, durations and categories. */
export function arrowFields({
  key_value_metadata: entries,
}: FileMetaData): ArrowField[] | undefined {
  const text = entries?.find(({ key }) => key === "ARROW:schema")?.value;
  if (text === undefined) return undefined;
  return fieldsOf(withBytes(Buffer.from(text, "base64"), schemaOfStream).schema);
}

/** Whether a file starts as one with an encrypted footer does. */
export const startsEncrypted = (head: Buffer): boolean => startsWith(head, "PARE");
