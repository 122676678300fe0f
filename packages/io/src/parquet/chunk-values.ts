import { brotliDecompressSync, gunzipSync } from "node:zlib";
import type { DecodedArray, ParquetType } from "hyparquet";
import type { Bytes } from "../files/bytes.js";
import { demand } from "../files/problems.js";
import type { Leaf } from "./columns.js";
import { hyparquet, readerOf, viewOf } from "./hyparquet.js";
import type { Chunk, Page } from "./pages.js";

/** A chunk, decoded. */
export interface ChunkValues {
  readonly definitions: Uint8Array;
  readonly repetitions: Uint8Array;
  /** Those that are not null, in their physical type. */
  readonly values: ArrayLike<unknown>;
}

/** Spark's and Impala's timestamps: eight bytes of nanoseconds, and four of the Julian day. */
export const INT96_BYTES = 12;

const ARRAYS: Partial<
  Record<ParquetType, new (length: number) => Record<number, unknown> & ArrayLike<unknown>>
> = {
  BOOLEAN: Uint8Array,
  INT32: Int32Array,
  INT64: BigInt64Array,
  FLOAT: Float32Array,
  DOUBLE: Float64Array,
};

function unpack(packed: Uint8Array, size: number, { codec }: Page): Uint8Array {
  if (codec === "UNCOMPRESSED" || size === 0) return packed.subarray(0, size);
  const limit = { maxOutputLength: size };
  let unpacked: Uint8Array | undefined;
  if (codec === "GZIP") unpacked = gunzipSync(packed, limit);
  else if (codec === "BROTLI") unpacked = brotliDecompressSync(packed, limit);
  else unpacked = hyparquet.compressors().compressors[codec]?.(packed, size);
  demand(unpacked?.length === size, "a page does not unpack to its size");
  return unpacked;
}

/** The bytes of a page's repetition levels, definition levels and values. */
export function sectionsOf(
  bytes: Bytes,
  page: Page,
  { levels }: Leaf,
): [Uint8Array, Uint8Array, Uint8Array] {
  const stored = bytes.at(page.offset, page.size);
  if (page.levelSizes) {
    const [first, both] = [page.levelSizes[0], page.levelSizes[0] + page.levelSizes[1]];
    const values = unpack(stored.subarray(both), page.unpackedSize - both, page);
    return [stored.subarray(0, first), stored.subarray(first, both), values];
  }
  let rest = unpack(stored, page.unpackedSize, page);
  const take = (greatest: number): Uint8Array => {
    if (greatest === 0 || page.kind !== "data") return new Uint8Array(0);
    const end = 4 + viewOf(rest).getUint32(0, true);
    const taken = rest.subarray(4, end);
    rest = rest.subarray(end);
    return taken;
  };
  return [take(levels.repetition), take(levels.definition), rest];
}

/** Decodes runs into a typed array, which a damaged run's length cannot make grow. */
function decodeRuns<T extends Uint8Array | Uint32Array>(
  bytes: Uint8Array,
  bits: number,
  target: T,
): T {
  if (bits > 0)
    hyparquet.encoding().readRleBitPackedHybrid(readerOf(bytes), bits, target, bytes.length);
  return target;
}

function decodeLevels(bytes: Uint8Array, greatest: number, target: Uint8Array): void {
  decodeRuns(bytes, 32 - Math.clz32(greatest), target);
  demand(
    target.every((level) => level <= greatest),
    "a value is nested deeper than its column",
  );
}

function decodeValues(
  section: Uint8Array,
  count: number,
  { encoding }: Page,
  { element }: Leaf,
): DecodedArray {
  const [type = "BYTE_ARRAY", width] =
    element.type === "INT96"
      ? (["FIXED_LEN_BYTE_ARRAY", INT96_BYTES] as const)
      : [element.type, element.type_length];
  // hyparquet checks its reads against the end of the memory, so the section gets memory of its own.
  const reader = readerOf(new Uint8Array(section));
  switch (encoding) {
    case "PLAIN":
      demand(count <= 8 * section.length, "a page has fewer values than it says");
      return hyparquet.plain().readPlain(reader, type, count, width);
    case "RLE":
      demand(type === "BOOLEAN", "a page's encoding does not suit its column");
      return decodeRuns(section.subarray(4), 1, new Uint8Array(count));
    case "BYTE_STREAM_SPLIT":
      return hyparquet.encoding().byteStreamSplit(reader, count, type, width);
    case "ALP":
      return hyparquet.alp().alpDecode(reader, count, type);
    case "DELTA_BINARY_PACKED": {
      const integers = type === "INT32" ? new Int32Array(count) : new BigInt64Array(count);
      hyparquet.delta().deltaBinaryUnpack(reader, count, integers);
      return integers;
    }
    default: {
      const { deltaByteArray, deltaLengthByteArray } = hyparquet.delta();
      const texts = new Array<Uint8Array>(count);
      demand(encoding?.startsWith("DELTA"), "a page's encoding does not suit its column");
      (encoding === "DELTA_BYTE_ARRAY" ? deltaByteArray : deltaLengthByteArray)(
        reader,
        count,
        texts,
      );
      return texts;
    }
  }
}

/** Reads, unpacks and decodes every page of a chunk. */
export function decodeChunk(bytes: Bytes, { leaf, pages, count }: Chunk): ChunkValues {
  const [definitions, repetitions] = [new Uint8Array(count), new Uint8Array(count)];
  const values = new (ARRAYS[leaf.element.type ?? "BYTE_ARRAY"] ?? Array<unknown>)(count);
  let dictionary: ArrayLike<unknown> = [];
  let [seen, filled] = [0, 0];
  for (const page of pages) {
    if (page.count === 0) continue;
    const [repeated, defined, section] = sectionsOf(bytes, page, leaf);
    if (page.kind === "dictionary") {
      dictionary = decodeValues(section, page.count, page, leaf);
      continue;
    }
    const start = seen;
    seen += page.count;
    decodeLevels(repeated, leaf.levels.repetition, repetitions.subarray(start, seen));
    decodeLevels(defined, leaf.levels.definition, definitions.subarray(start, seen));
    let present = 0;
    for (let at = start; at < seen; at++) if (definitions[at] === leaf.levels.definition) present++;
    if (present === 0) continue;
    if (page.encoding !== "DICTIONARY") {
      const decoded: ArrayLike<unknown> = decodeValues(section, present, page, leaf);
      for (let at = 0; at < present; at++) values[filled++] = decoded[at];
      continue;
    }
    for (const code of decodeRuns(section.subarray(1), section[0] ?? 0, new Uint32Array(present))) {
      demand(code < dictionary.length, "a value is not in its dictionary");
      values[filled++] = dictionary[code];
    }
  }
  return { definitions, repetitions, values };
}
