import { at } from "@tidyfloe/core/extend";
import type * as Arrow from "apache-arrow";
import { demand } from "../files/problems.js";
import { arrow } from "../interop/apache-arrow.js";
import type { ChunkValues } from "./chunk-values.js";
import { leavesOf, type Leaf, type Levels, type NamedPart, type Part } from "./columns.js";
import { bitmapOf, leafArray, type LeafChoices, type Presence } from "./leaf-arrays.js";

/** The decoded chunk of a leaf, in one row group. */
export type ChunkLookup = (leaf: Leaf) => ChunkValues & LeafChoices;

const ROWS: Levels = { definition: 0, repetition: 0 };

/** Whether an entry of a chunk starts an item of the list, or of the rows, that has these levels. */
const startsItem = (
  { definitions, repetitions }: ChunkValues,
  entry: number,
  items: Levels,
): boolean =>
  (repetitions[entry] ?? 0) <= items.repetition && (definitions[entry] ?? 0) >= items.definition;

/** For each item of the nearest list above a part, whether the part is there. */
function presenceOf(part: Part, chunk: ChunkValues, items: Levels): Presence {
  const { definitions } = chunk;
  const presence = new Uint8Array(definitions.length);
  let slots = 0;
  for (let entry = 0; entry < definitions.length; entry++)
    if (startsItem(chunk, entry, items))
      presence[slots++] = Number((definitions[entry] ?? 0) >= part.levels.definition);
  return presence.subarray(0, slots);
}

/** Where each list starts among the items of them all, and where the last one ends. */
function offsetsOf(lists: number, chunk: ChunkValues, outer: Levels, inner: Levels): Int32Array {
  const offsets = new Int32Array(lists + 1);
  let [list, items] = [0, 0];
  for (let entry = 0; entry < chunk.definitions.length; entry++) {
    if (startsItem(chunk, entry, outer)) offsets[list++] = items;
    if (startsItem(chunk, entry, inner)) items++;
  }
  offsets[lists] = items;
  return offsets;
}

function structArray(
  fields: readonly NamedPart[],
  presence: Presence,
  chunks: ChunkLookup,
  items: Levels,
): Arrow.Data<Arrow.Struct> {
  const { Field, makeData, Struct } = arrow();
  const children = fields.map(([, field]) => partArray(field, chunks, items));
  demand(
    children.every(({ length }) => length === presence.length),
    "its columns differ in length",
  );
  const type = new Struct(
    fields.map(([name], position) => new Field(name, at(children, position).type, true)),
  );
  return makeData({ type, length: presence.length, nullBitmap: bitmapOf(presence), children });
}

function partArray(part: Part, chunks: ChunkLookup, items: Levels): Arrow.Data {
  // Any leaf below a part has all of that part's levels.
  const chunk = chunks(at(leavesOf(part), 0));
  const presence = presenceOf(part, chunk, items);
  if (part.kind === "leaf") return leafArray(part, chunk.values, presence, chunk);
  if (part.kind === "struct") return structArray(part.fields, presence, chunks, items);
  const { Field, List, makeData } = arrow();
  const child = partArray(part.item, chunks, part.itemLevels);
  return makeData({
    type: new List(new Field("item", child.type, true)),
    length: presence.length,
    nullBitmap: bitmapOf(presence),
    valueOffsets: offsetsOf(presence.length, chunk, items, part.itemLevels),
    child,
  });
}

/** A row group as a batch of Arrow. Its columns are named by position, from "0". */
export function assemble(
  parts: readonly Part[],
  rows: number,
  chunks: ChunkLookup,
): Arrow.RecordBatch {
  const { RecordBatch, Schema } = arrow();
  const fields = parts.map((part, position) => [String(position), part] as const);
  const data = structArray(fields, new Uint8Array(rows).fill(1), chunks, ROWS);
  return new RecordBatch(new Schema(data.type.children), data);
}
