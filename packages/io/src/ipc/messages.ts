import type { Bytes } from "../files/bytes.js";
import { demand } from "../files/problems.js";
import { FlatTable } from "./flatbuffer.js";

// The layout is that of https://arrow.apache.org/docs/format/Columnar.html#serialization-and-interprocess-communication-ipc

const HEADERS = { schema: 1, dictionary: 2, batch: 3 };
const FILE_END_BYTES = 10;
/** zstd packs a block of 128 kB into four bytes at best. */
const BEST_COMPRESSION = 1 << 15;
const PAST_END = "a part of it runs past its end";

/** A schema, and where the bytes that hold it come from. */
export interface SchemaPlace {
  readonly schema: FlatTable | undefined;
  readonly offset: number;
}

interface Message {
  readonly table: FlatTable;
  readonly offset: number;
  readonly bodyOffset: number;
  readonly bodyLength: number;
}

/** The message at an offset, with a copy of its metadata, or nothing at the end of a stream. */
function messageAt(bytes: Bytes, start: number): Message | undefined {
  if (start === bytes.size) return undefined;
  // Before version 0.15, no marker came before the length.
  const offset = start + (bytes.at(start, 4).readInt32LE() === -1 ? 8 : 4);
  const length = bytes.at(offset - 4, 4).readUInt32LE();
  if (length === 0) return undefined;
  demand(offset + length <= bytes.size, PAST_END);
  const table = FlatTable.rootOf(Buffer.from(bytes.at(offset, length)));
  const [bodyOffset, bodyLength] = [offset + length, table.integer(3, 8)];
  demand(bodyLength >= 0 && bodyOffset + bodyLength <= bytes.size, PAST_END);
  return { table, offset, bodyOffset, bodyLength };
}

/** The engine asks for as much memory as a batch's sizes say, and the process ends if there is not that much. */
function checkBatch(bytes: Bytes, { table, bodyOffset, bodyLength }: Message): void {
  const header = table.table(2);
  const batch = table.integer(1, 1) === HEADERS.dictionary ? header?.table(1) : header;
  demand(batch, "a batch of rows has no header");
  const long = (position: number): number => Number(batch.bytes.readBigInt64LE(position));
  let unpacked = 0;
  for (const position of batch.vector(2, 16)) {
    const [offset, length] = [long(position), long(position + 8)];
    demand(offset >= 0 && length >= 0 && offset + length <= bodyLength, PAST_END);
    const isPacked = length > 0 && batch.table(3) !== undefined;
    const size = isPacked ? Number(bytes.at(bodyOffset + offset, 8).readBigInt64LE()) : length;
    demand(size >= -1 && size <= length * BEST_COMPRESSION, "a buffer has an impossible size");
    unpacked += Math.max(size, length);
  }
  const counts = batch
    .vector(1, 16)
    .map((position) => [long(position), long(position + 8)] as const);
  // A value takes a bit at least, unless its type is Null.
  for (const [length, nulls] of counts)
    demand(
      nulls >= 0 &&
        nulls <= length &&
        (length <= 8 * unpacked || (nulls === length && length < 2 ** 32)),
      "a column has an impossible length",
    );
  const rows = batch.integer(0, 8);
  demand(rows === (counts[0]?.[0] ?? rows), "a batch and its columns differ in length");
  for (const position of batch.vector(4, 8))
    demand(
      long(position) >= 0 && long(position) < batch.bytes.length,
      "a column has too many buffers",
    );
}

/** The schema that a stream starts with. */
export function schemaOfStream(bytes: Bytes): SchemaPlace {
  const first = messageAt(bytes, 0);
  demand(first?.table.integer(1, 1) === HEADERS.schema, "it has no schema");
  return { schema: first.table.table(2), offset: first.offset };
}

/** Checks the sizes in a stream of Arrow IPC, and gives its schema. */
export function checkStream(bytes: Bytes): SchemaPlace {
  for (let message = messageAt(bytes, 0); message;) {
    message = messageAt(bytes, message.bodyOffset + message.bodyLength);
    if (message) checkBatch(bytes, message);
  }
  return schemaOfStream(bytes);
}

/** Checks the sizes in a file of Arrow IPC, and gives the schema of its footer. */
export function checkFile(bytes: Bytes): SchemaPlace {
  const length = bytes.at(bytes.size - FILE_END_BYTES, 4).readUInt32LE();
  const offset = bytes.size - FILE_END_BYTES - length;
  demand(offset >= 0, PAST_END);
  const footer = FlatTable.rootOf(Buffer.from(bytes.at(offset, length)));
  for (const block of [...footer.vector(2, 24), ...footer.vector(3, 24)]) {
    const start = Number(footer.bytes.readBigInt64LE(block));
    const message = start > 0 && start < offset ? messageAt(bytes, start) : undefined;
    demand(
      message?.bodyOffset === start + footer.bytes.readInt32LE(block + 8) &&
        message.bodyLength === Number(footer.bytes.readBigInt64LE(block + 16)),
      "its footer does not match its batches",
    );
    checkBatch(bytes, message);
  }
  return { schema: footer.table(1), offset };
}
