import type { SchemaElement } from "hyparquet";
import type { Bytes } from "../files/bytes.js";
import type { ArrowField } from "../ipc/fields.js";
import { isEngineZone } from "../ipc/zones.js";
import type { Leaf, Part } from "./columns.js";
import { digitsOf, MAX_DIGITS, meaningOf } from "./leaf-arrays.js";
import type { Chunk, Page } from "./pages.js";

// What nodejs-polars 0.24.1 refuses, panics on or misreads in a valid file.

const UNOPENED = new Set(["INTERVAL", "VARIANT", "GEOMETRY", "GEOGRAPHY", "FILE"]);
/** It gives the bytes of these. */
const UNDECODED = new Set(["JSON", "ENUM", "FLOAT16"]);

/** Whether a field of the Arrow schema keeps the engine from the whole file. Times in seconds it reads as null. */
export const isForeignHint = (field: ArrowField): boolean =>
  field.lackingType !== undefined ||
  field.isExtension ||
  !isEngineZone(field.zone) ||
  (field.type === "Time" && field.unit === "s");

/** Whether a field's type keeps the engine from the whole file. */
export function isForeignType(element: SchemaElement): boolean {
  const meaning = meaningOf(element);
  if (element.logical_type && !("type" in element.logical_type)) return true;
  if (meaning !== "DECIMAL") return UNOPENED.has(meaning) || element.converted_type === "INTERVAL";
  return (
    digitsOf(element).precision > MAX_DIGITS ||
    element.type === "BYTE_ARRAY" ||
    (element.type_length ?? 0) > 16
  );
}

/** Whether the engine would get a part of a column wrong. */
export function isMisread(part: Part): boolean {
  if (part.kind !== "leaf") return part.kind === "list" && !part.isStandard;
  return UNDECODED.has(meaningOf(part.element)) && part.hint?.type !== "FloatingPoint";
}

function isForeignPage(bytes: Bytes, page: Page, { element }: Leaf): boolean {
  const {
    codec,
    encoding,
    offset,
    size,
    unpackedSize,
    levelSizes: [first, second] = [0, 0],
  } = page;
  if (codec === "LZ4" || encoding === "ALP") return true;
  if (element.type === "FIXED_LEN_BYTE_ARRAY" && encoding !== "PLAIN" && encoding !== "DICTIONARY")
    return true;
  if (codec === "UNCOMPRESSED") return false;
  const values = unpackedSize - first - second;
  if (size === first + second) return true;
  // It unpacks only the first member of gzip. The last one ends with its own size.
  return codec === "GZIP" && bytes.at(offset + size - 4, 4).readUInt32LE() !== values;
}

/** Whether the engine would fail on the way in which a chunk is stored. */
export const isForeignChunk = (bytes: Bytes, { leaf, pages, isExact }: Chunk): boolean =>
  !isExact || pages.some((page) => isForeignPage(bytes, page, leaf));
