import { crc32 } from "node:zlib";
import { show } from "@tidyfloe/core/extend";
import type { Bytes } from "../files/bytes.js";
import { demand, fileFailed } from "../files/problems.js";
import { throughZlib } from "./inflate.js";

// The layout is that of PKWARE's APPNOTE.TXT, section 4.3.

const END = Buffer.from("PK\x05\x06", "latin1");
const END_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
const LOCATOR_BYTES = 20;
const SIGNATURES = { entry: 0x02014b50, local: 0x04034b50, locator: 0x07064b50 };
/** Stands for a number that is in the entry's Zip64 field. */
const IN_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const CHUNK_BYTES = 1 << 18;
const BROKEN_LIST = "the zip archive's list of contents is broken";

/** A file in a zip archive. */
export interface ZipEntry {
  readonly name: string;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
  readonly method: number;
  readonly checksum: number;
  readonly isEncrypted: boolean;
}

function directoryOf(bytes: Bytes, name: string): [listing: Buffer, count: number] {
  const start = Math.max(0, bytes.size - END_BYTES - MAX_COMMENT_BYTES - LOCATOR_BYTES);
  const tail = bytes.at(start, bytes.size - start);
  const end = tail.length < END_BYTES ? -1 : tail.lastIndexOf(END, tail.length - END_BYTES);
  if (end < 0)
    throw fileFailed(
      `${name} is cut short: it starts as a zip archive or an Excel workbook does, but its end is missing. Copy or save it again.`,
    );
  let [size, offset] = [tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
  if (end >= LOCATOR_BYTES && tail.readUInt32LE(end - LOCATOR_BYTES) === SIGNATURES.locator) {
    const record = bytes.at(Number(tail.readBigUInt64LE(end - 12)), 56);
    [size, offset] = [Number(record.readBigUInt64LE(40)), Number(record.readBigUInt64LE(48))];
  }
  demand(offset + size <= bytes.size, BROKEN_LIST);
  return [bytes.at(offset, size), tail.readUInt16LE(end + 10)];
}

function zip64Field(extra: Buffer): Buffer {
  let start = 0;
  while (extra.readUInt16LE(start) !== 1) start += 4 + extra.readUInt16LE(start + 2);
  return extra.subarray(start + 4);
}

/** The files in a zip archive, which messages call `name`. */
export function entriesOf(bytes: Bytes, name: string): ZipEntry[] {
  const entries: ZipEntry[] = [];
  const [listing, count] = directoryOf(bytes, name);
  for (let rest = listing; rest.length > 0;) {
    demand(rest.readUInt32LE(0) === SIGNATURES.entry, BROKEN_LIST);
    const nameEnd = 46 + rest.readUInt16LE(28);
    const extra = rest.subarray(nameEnd, nameEnd + rest.readUInt16LE(30));
    let long = 0;
    const number = (position: number): number => {
      const short = rest.readUInt32LE(position);
      return short === IN_ZIP64 ? Number(zip64Field(extra).readBigUInt64LE(8 * long++)) : short;
    };
    entries.push({
      name: rest.toString("utf8", 46, nameEnd).replaceAll("\\", "/"),
      size: number(24),
      packedSize: number(20),
      offset: number(42),
      method: rest.readUInt16LE(10),
      checksum: rest.readUInt32LE(16),
      isEncrypted: (rest.readUInt16LE(8) & 1) === 1,
    });
    rest = rest.subarray(nameEnd + extra.length + rest.readUInt16LE(32));
  }
  demand(count === 0xffff || count === entries.length % 0x10000, BROKEN_LIST);
  return entries.filter((entry) => !entry.name.endsWith("/"));
}

function* packedChunks(bytes: Bytes, { offset, packedSize }: ZipEntry): Generator<Buffer> {
  const header = bytes.at(offset, 30);
  demand(header.readUInt32LE(0) === SIGNATURES.local, BROKEN_LIST);
  const start = offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
  demand(start + packedSize <= bytes.size, BROKEN_LIST);
  for (let done = 0; done < packedSize; done += CHUNK_BYTES)
    yield bytes.at(start + done, Math.min(CHUNK_BYTES, packedSize - done));
}

/** An entry's bytes, a piece at a time, and never more of them than the archive declares. */
export function* unzip(bytes: Bytes, entry: ZipEntry, name: string): Generator<Buffer> {
  if (entry.isEncrypted)
    throw fileFailed(`${name} is a zip archive with a password. Unpack it first.`);
  if (entry.method !== STORED && entry.method !== DEFLATED)
    throw fileFailed(
      `${name} is a zip archive that is packed by another method than Deflate. Unpack it first.`,
    );
  const packed = packedChunks(bytes, entry);
  const broken = `${show(entry.name)} in the zip archive does not unpack to what was packed`;
  let [size, checksum] = [0, 0];
  for (const chunk of entry.method === STORED ? packed : throughZlib(packed, "InflateRaw")) {
    demand((size += chunk.length) <= entry.size, broken);
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  demand(size === entry.size && checksum === entry.checksum, broken);
}
