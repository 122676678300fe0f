import { at } from "@tidyfloe/core/extend";
import type { ColumnMetaData, CompressionCodec, RowGroup } from "hyparquet";
import type { Bytes } from "../files/bytes.js";
import { demand } from "../files/problems.js";
import type { Leaf } from "./columns.js";
import { hyparquet, readerOf } from "./hyparquet.js";

// The numbers of fields are those of https://github.com/apache/parquet-format/blob/master/src/main/thrift/parquet.thrift

const KINDS = ["data", "index", "dictionary", "data"] as const;
const ENCODINGS = [
  "PLAIN",
  undefined,
  "DICTIONARY",
  "RLE",
  "BIT_PACKED",
  "DELTA_BINARY_PACKED",
  "DELTA_LENGTH_BYTE_ARRAY",
  "DELTA_BYTE_ARRAY",
  "DICTIONARY",
  "BYTE_STREAM_SPLIT",
  "ALP",
] as const;
const USUAL_HEADER_BYTES = 256;
const MAX_HEADER_BYTES = 1 << 24;
const WRONG_SIZE = "a page has an impossible size";

/** Thrift's struct `Statistics`. Its bytes are those of the file's footer or of a page's header. */
export interface Statistics {
  /** The greatest value and the least. */
  readonly field_5?: Uint8Array;
  readonly field_6?: Uint8Array;
}

type Numbers = Partial<Record<`field_${1 | 2 | 3 | 4}`, number>>;

/** Thrift's struct `PageHeader`, with a header for a data page, a dictionary, or a data page of version 2. */
interface Header extends Numbers {
  readonly field_5?: Numbers & { field_5?: Statistics };
  readonly field_7?: Numbers;
  readonly field_8?: Numbers & {
    field_5?: number;
    field_6?: number;
    field_7?: boolean;
    field_8?: Statistics;
  };
}

/** A run of a column's values, or their dictionary. `offset` and `size` are of what follows its header. */
export interface Page {
  readonly kind: (typeof KINDS)[number];
  readonly offset: number;
  readonly size: number;
  readonly unpackedSize: number;
  /** Its values, with nulls and empty lists. */
  readonly count: number;
  readonly encoding: (typeof ENCODINGS)[number];
  readonly codec: CompressionCodec;
  /** In version 2, the bytes of repetition and of definition levels, which are never compressed. */
  readonly levelSizes: readonly [number, number] | undefined;
  readonly statistics: Statistics | undefined;
}

/** The values of one leaf in one row group. */
export interface Chunk {
  readonly leaf: Leaf;
  readonly pages: readonly Page[];
  readonly count: number;
  /** The footer is right about where its pages are, as it is not from some old writers. */
  readonly isExact: boolean;
}

const isCount = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;

/** A header does not say how long it is, and its statistics can be long. */
function headerAt(bytes: Bytes, offset: number): [header: Header, end: number] {
  for (let length = USUAL_HEADER_BYTES; ; length *= 16) {
    const reader = readerOf(bytes.at(offset, length));
    try {
      return [hyparquet.thrift().deserializeTCompactProtocol(reader), offset + reader.offset];
    } catch (error) {
      if (length >= MAX_HEADER_BYTES || offset + length >= bytes.size) throw error;
    }
  }
}

function pageAt(bytes: Bytes, start: number, chunkCodec: CompressionCodec): Page {
  const [header, offset] = headerAt(bytes, start);
  const { field_1: type = -1, field_2: unpackedSize, field_3: size } = header;
  const kind = KINDS[type];
  const [first, second] = [
    type === 0 ? header.field_5 : undefined,
    type === 3 ? header.field_8 : undefined,
  ];
  const count = kind === "index" ? 0 : (first ?? second ?? header.field_7)?.field_1;
  demand(kind && isCount(count), "a page has no header");
  demand(isCount(size) && isCount(unpackedSize) && offset + size <= bytes.size, WRONG_SIZE);
  demand(kind !== "dictionary" || count <= 8 * unpackedSize, "a dictionary has an impossible size");
  const levelSizes = second && ([second.field_6 ?? 0, second.field_5 ?? 0] as const);
  if (levelSizes)
    demand(
      levelSizes.every(isCount) && levelSizes[0] + levelSizes[1] <= Math.min(size, unpackedSize),
      WRONG_SIZE,
    );
  const encoding = kind === "data" ? ENCODINGS[first?.field_2 ?? second?.field_4 ?? -1] : "PLAIN";
  demand(encoding, "a page has an encoding that Parquet does not");
  const codec = second?.field_7 === false ? "UNCOMPRESSED" : chunkCodec;
  const statistics = first?.field_5 ?? second?.field_8;
  return { kind, offset, size, unpackedSize, count, encoding, codec, levelSizes, statistics };
}

function startOf({
  dictionary_page_offset: dictionary,
  data_page_offset: data,
}: ColumnMetaData): number {
  return Number(dictionary && (dictionary < data || data === 0n) ? dictionary : data);
}

/**
 * Walks the headers of a chunk's pages, and holds their counts against the footer's. The engine
 * asks for as much memory as either says, and the process ends if there is not that much.
 */
export function chunkOf(bytes: Bytes, group: RowGroup, leaf: Leaf): Chunk {
  const meta = at(group.columns, leaf.index).meta_data;
  demand(meta?.codec && meta.type === leaf.element.type, "its footer contradicts its schema");
  const [start, count, rows] = [startOf(meta), Number(meta.num_values), Number(group.num_rows)];
  const end = start + Number(meta.total_compressed_size);
  demand(isCount(start) && end >= start && end <= bytes.size, "a column runs past its end");
  demand(
    isCount(rows) && (leaf.levels.repetition === 0 ? count === rows : count >= rows),
    "a column's length is not that of its rows",
  );
  const pages: Page[] = [];
  let [offset, seen] = [start, 0];
  while (seen < count) {
    const page = pageAt(bytes, offset, meta.codec);
    pages.push(page);
    offset = page.offset + page.size;
    if (page.kind === "data") seen += page.count;
  }
  demand(seen === count, "a column's length is not that of its pages");
  const isExact =
    count === 0 ||
    (offset === end && (meta.dictionary_page_offset ?? BigInt(start)) === BigInt(start));
  return { leaf, pages, count, isExact };
}
