import { formatDtype, show, type Dtype } from "@tidyfloe/core/extend";
import { layoutOf } from "./formats.js";
import { readPointers, readStruct, readText, viewOf } from "./memory.js";
import type { Pointer } from "./abi.js";

/** A column that a kernel gave, over the kernel's own memory. Its rows are those from `offset` on. */
export interface NativeColumn {
  readonly offset: number;
  readonly length: number;
  /** Absent if no value is null. */
  readonly validity: Uint8Array | undefined;
  readonly offsets: BigInt64Array | undefined;
  readonly values: ArrayBuffer | undefined;
  readonly children: readonly NativeColumn[];
}

function filled(address: Pointer | undefined, bytes: number): ArrayBuffer {
  if (!address && bytes > 0) throw new Error("it lacks a buffer.");
  return viewOf(address ?? 0n, bytes);
}

function offsetsAt(address: Pointer | undefined, rows: number, isWide: boolean): BigInt64Array {
  if (rows === 0) return new BigInt64Array(1);
  if (isWide) return new BigInt64Array(filled(address, (rows + 1) * 8));
  return BigInt64Array.from(new Int32Array(filled(address, (rows + 1) * 4)), BigInt);
}

/** Reads the structs that a kernel filled, which must describe a column of `dtype`. */
export function readColumn(
  schemaAddress: Pointer | undefined,
  arrayAddress: Pointer | undefined,
  dtype: Dtype,
): NativeColumn {
  const schema = schemaAddress ? readStruct("schema", schemaAddress) : undefined;
  const array = arrayAddress ? readStruct("array", arrayAddress) : undefined;
  if (!schema?.release || !array?.release)
    throw new Error("it was not filled in, or has no release callback.");

  const { format, bits, hasOffsets = false, children = [] } = layoutOf(dtype);
  // A Decimal may spell out its width, which is 128 bits unless it does.
  const found = readText(schema.format).replace(/^(d:\d+,-?\d+),128$/, "$1");
  if (schema.dictionary || (found !== format && !(hasOffsets && found === format.toLowerCase()))) {
    throw new Error(
      `it has ${schema.dictionary ? "a dictionary" : `the format ${show(found)}`}, where ${formatDtype(dtype)} has the format ${show(format)}. Correct the kernel, or returns.`,
    );
  }
  const { offset, length } = array;
  if (offset < 0 || length < 0) throw new Error("its length or its offset is negative.");
  const schemas = readPointers(schema.children, schema.n_children);
  const arrays = readPointers(array.children, array.n_children);
  const names = schemas.map((child) => child && readText(readStruct("schema", child).name));
  const isMisnamed = dtype.kind === "Struct" && children.some(([name], at) => name !== names[at]);
  if (schemas.length !== children.length || isMisnamed)
    throw new Error(`its children are not those of ${formatDtype(dtype)}.`);

  const rows = offset + length;
  const [validity, ...buffers] = readPointers(array.buffers, array.n_buffers);
  const offsets = hasOffsets ? offsetsAt(buffers.shift(), rows, found === format) : undefined;
  const count = offsets ? Number(offsets[rows]) : rows;
  const hasNulls = array.null_count > 0 || (array.null_count < 0 && Boolean(validity));
  return {
    offset,
    length,
    validity:
      hasNulls && dtype.kind !== "Null"
        ? new Uint8Array(filled(validity, Math.ceil(rows / 8)))
        : undefined,
    offsets,
    values: bits ? filled(buffers[0], Math.ceil((count * bits) / 8)) : undefined,
    children: children.map(([, inner], at) => readColumn(schemas[at], arrays[at], inner)),
  };
}
