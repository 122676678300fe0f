import { crc32 } from "node:zlib";
import { TidyfloeError } from "@tidyfloe/core";
import { throughZlib } from "./inflate.js";

/** The most that a zip archive holds without Zip64, and that `read` takes of a workbook. */
export const MAX_UNPACKED_BYTES = 4e9;
/** 1 January 1980, the earliest that the format has, so that the same data gives the same bytes. */
const DATE = 0x21;

/** Little-endian numbers, each with its width in bytes. */
function record(...fields: (readonly [value: number, width: 2 | 4])[]): Buffer {
  return Buffer.concat(
    fields.map(([value, width]) => {
      const bytes = Buffer.alloc(width);
      bytes.writeUIntLE(value, 0, width);
      return bytes;
    }),
  );
}

/** A zip archive of texts, each given in pieces, under ASCII names. */
export function* zipOf(
  files: Iterable<readonly [name: string, pieces: Iterable<string>]>,
): Generator<Buffer> {
  const directory: Buffer[] = [];
  let [offset, total] = [0, 0];
  for (const [name, pieces] of files) {
    let [size, checksum] = [0, 0];
    const measured = function* (): Generator<Buffer> {
      for (const piece of pieces) {
        const bytes = Buffer.from(piece);
        [size, checksum] = [size + bytes.length, crc32(bytes, checksum)];
        if ((total += bytes.length) > MAX_UNPACKED_BYTES)
          throw new TidyfloeError(
            "limit-exceeded",
            "a workbook may unpack to 4 GB at most. Write CSV or Parquet.",
          );
        yield bytes;
      }
    };
    const parts: Buffer[] = [];
    for (const part of throughZlib(measured(), "DeflateRaw")) {
      parts.push(part);
      // The header needs the sizes, so nothing can go out yet. An empty piece lets the caller pause.
      yield Buffer.alloc(0);
    }
    const packed = Buffer.concat(parts);
    // Both headers have these: version, flags, method, time, date, checksum, sizes, and the lengths of name and extras.
    const shared = record(
      [20, 2],
      [0, 2],
      [8, 2],
      [0, 2],
      [DATE, 2],
      [checksum, 4],
      [packed.length, 4],
      [size, 4],
      [name.length, 2],
      [0, 2],
    );
    const local = Buffer.concat([record([0x04034b50, 4]), shared, Buffer.from(name)]);
    const attributes = record([0, 2], [0, 2], [0, 2], [0, 4], [offset, 4]);
    directory.push(
      Buffer.concat([record([0x02014b50, 4], [20, 2]), shared, attributes, Buffer.from(name)]),
    );
    yield local;
    yield packed;
    offset += local.length + packed.length;
  }
  const listing = Buffer.concat(directory);
  yield listing;
  yield record(
    [0x06054b50, 4],
    [0, 4],
    [directory.length, 2],
    [directory.length, 2],
    [listing.length, 4],
    [offset, 4],
    [0, 2],
  );
}
