import { at } from "@tidyfloe/core/extend";
import { overwrite, withBytes } from "../files/bytes.js";
import { columnsOf, leavesOf, type Leaf } from "./columns.js";
import { footerOffset, readFooter } from "./footer.js";
import { hyparquet, readerOf, viewOf } from "./hyparquet.js";
import { meaningOf } from "./leaf-arrays.js";
import { chunkOf, type Page, type Statistics } from "./pages.js";

// The engine gets the least and the greatest value of each page right, but not those of a row group,
// by which other readers skip rows. It compares wide Decimals as unsigned and unsigned integers as
// signed, and it passes over a page that has NaN.

/** The way from Thrift's `FileMetaData` to the statistics of each chunk. */
interface RawFooter {
  readonly field_4: readonly { field_1: readonly { field_3: { field_12?: Statistics } }[] }[];
}

const isFloat = ({ element }: Leaf): boolean =>
  element.type === "FLOAT" || element.type === "DOUBLE";

/** For a leaf whose values the engine puts in the wrong order: a value as bytes that sort as it does. */
function sortKeyOf({ element }: Leaf): ((value: Uint8Array) => Buffer) | undefined {
  if (element.logical_type?.type === "INTEGER" && !element.logical_type.isSigned)
    return (value) => Buffer.from(value).reverse();
  if (meaningOf(element) !== "DECIMAL" || element.type !== "FIXED_LEN_BYTE_ARRAY") return undefined;
  return (value) =>
    Buffer.from(value.map((byte, position) => (position === 0 ? byte ^ 0x80 : byte)));
}

/** The engine makes NaN both bounds of a page that has one. */
function hasNan({ statistics }: Page): boolean {
  const bound = statistics?.field_5;
  if (!bound) return false;
  const view = viewOf(bound);
  return Number.isNaN(bound.length === 4 ? view.getFloat32(0, true) : view.getFloat64(0, true));
}

function mendChunk(
  leaf: Leaf,
  pages: readonly Page[],
  { field_5: greatest, field_6: least }: Statistics,
): void {
  const key = sortKeyOf(leaf);
  if (key) {
    const bounds = pages
      .flatMap(({ statistics }) => [statistics?.field_5 ?? [], statistics?.field_6 ?? []].flat())
      .sort((a, b) => key(a).compare(key(b)));
    if (bounds.length === 0) return;
    least?.set(at(bounds, 0));
    greatest?.set(at(bounds, bounds.length - 1));
  } else if (pages.some(hasNan)) {
    // Some readers sort NaN above all numbers, and the others ignore it as a bound.
    const Floats = leaf.element.type === "FLOAT" ? Float32Array : Float64Array;
    least?.set(new Uint8Array(Floats.of(-Infinity).buffer));
    greatest?.set(new Uint8Array(Floats.of(NaN).buffer));
  }
}

/** Corrects, in place, the statistics in the footer of a file that the engine wrote. */
export function mendStatistics(path: string): void {
  withBytes(path, (bytes) => {
    const { schema, row_groups: groups } = readFooter(bytes);
    if (schema.length === 1) return;
    const leaves = columnsOf(schema)
      .flatMap(([, part]) => leavesOf(part))
      .filter((leaf) => isFloat(leaf) || sortKeyOf(leaf));
    if (leaves.length === 0) return;
    const offset = footerOffset(bytes);
    const footer = bytes.at(offset, bytes.size - offset);
    const raw = hyparquet
      .thrift()
      .deserializeTCompactProtocol(readerOf(footer)) as unknown as RawFooter;
    for (const [position, group] of groups.entries())
      for (const leaf of leaves) {
        const pages = chunkOf(bytes, group, leaf).pages.filter(({ kind }) => kind === "data");
        const statistics = at(at(raw.field_4, position).field_1, leaf.index).field_3.field_12;
        if (statistics && pages.length > 1) mendChunk(leaf, pages, statistics);
      }
    overwrite(path, offset, footer);
  });
}
