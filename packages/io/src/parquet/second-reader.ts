import {
  at,
  decodeColumnar,
  renameColumns,
  scanColumnar,
  stackRows,
  type Plan,
} from "@tidyfloe/core/extend";
import type * as Arrow from "apache-arrow";
import type { Bytes } from "../files/bytes.js";
import type { Scratch } from "../files/scratch.js";
import { arrow } from "../interop/apache-arrow.js";
import { zoneOrUtc } from "../ipc/zones.js";
import { assemble } from "./assemble.js";
import { decodeChunk } from "./chunk-values.js";
import { leavesOf, type Leaf, type NamedPart } from "./columns.js";
import type { LeafChoices } from "./leaf-arrays.js";
import type { Chunk } from "./pages.js";

/** About how much is held in JavaScript at a time, unless one row group is larger. */
const PIECE_BYTES = 1 << 26;

/** The chunks of the wanted columns in one row group. */
export interface Group {
  readonly rows: number;
  readonly chunks: readonly Chunk[];
}

/** A Parquet file whose sizes have been checked. */
export interface Inspected {
  readonly name: string;
  readonly bytes: Bytes;
  readonly columns: readonly NamedPart[];
  readonly groups: readonly Group[];
  /** The leaves of INT96 that have dates beyond the reach of nanoseconds. */
  readonly distant: ReadonlySet<Leaf>;
}

function choicesOf({ name, columns, distant }: Inspected): Map<Leaf, LeafChoices> {
  const choose = (leaf: Leaf, column: string): LeafChoices => ({
    zone: leaf.hint?.zone ? zoneOrUtc(leaf.hint.zone, column, name) : undefined,
    int96Unit: leaf.hint?.unit ?? (distant.has(leaf) ? "us" : "ns"),
  });
  return new Map(
    columns.flatMap(([column, part]) => leavesOf(part).map((leaf) => [leaf, choose(leaf, column)])),
  );
}

function* batchesOf(file: Inspected): Generator<Arrow.RecordBatch> {
  const choices = choicesOf(file);
  const parts = file.columns.map(([, part]) => part);
  const nothing = [...choices.keys()].map((leaf) => ({ leaf, pages: [], count: 0, isExact: true }));
  for (const { rows, chunks } of file.groups.length > 0
    ? file.groups
    : [{ rows: 0, chunks: nothing }]) {
    const decoded = new Map(chunks.map((chunk) => [chunk.leaf, decodeChunk(file.bytes, chunk)]));
    // Both maps have every leaf of the columns.
    yield assemble(
      parts,
      rows,
      (leaf) => ({ ...decoded.get(leaf), ...choices.get(leaf) }) as never,
    );
  }
}

function* piecesOf(batches: Iterable<Arrow.RecordBatch>): Generator<Arrow.RecordBatch[]> {
  let [piece, size] = [new Array<Arrow.RecordBatch>(), 0];
  for (const batch of batches) {
    piece.push(batch);
    if ((size += batch.data.byteLength) < PIECE_BYTES) continue;
    yield piece;
    [piece, size] = [[], 0];
  }
  if (piece.length > 0) yield piece;
}

/** Decodes a file in JavaScript, and hands it to the engine as Arrow: in temporary files, if the frame is to be lazy. */
export function readInJavaScript(file: Inspected, scratch: Scratch): Plan {
  const { Table, tableToIPC } = arrow();
  const plans = Array.from(piecesOf(batchesOf(file)), (batches) => {
    const { buffer, byteOffset, length } = tableToIPC(new Table(batches), "file");
    const ipc = Buffer.from(buffer, byteOffset, length);
    return scratch.isLasting
      ? scanColumnar(scratch.retain(scratch.save([ipc])), "arrow")
      : decodeColumnar(ipc, "arrow");
  });
  return renameColumns(
    plans.length === 1 ? at(plans, 0) : stackRows(plans),
    new Map(file.columns.map(([name], position) => [String(position), name])),
  );
}
