import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { types } from "node:util";
import { invalidArgument } from "@tidyfloe/core/extend";
import { decompressed, isCompressed, isZip, unzipped } from "../archives/unpack.js";
import { withBytes } from "./bytes.js";
import { foreignFormat, formatOfBytes, formatOfName, type FileFormat } from "./format.js";
import { attempt, fileFailed, showPath } from "./problems.js";
import type { Scratch } from "./scratch.js";

const HEAD_BYTES = 64;
/** An archive can be made to hold itself. */
const MAX_LAYERS = 4;

/** One input. */
export interface Source {
  /** How messages name it. */
  readonly name: string;
  /** What the option `source` gives its rows: its path or its URL. */
  readonly origin: string | null;
  /** Unknown for text whose name says nothing. */
  readonly format: FileFormat | undefined;
  /** An absolute path, or the bytes themselves. */
  readonly content: string | Buffer;
  /** The encoding that a server gave, which counts if the text is not Unicode. */
  readonly charset?: string | undefined;
}

/** The first bytes of a source's content. */
export const headOf = (content: Source["content"]): Buffer =>
  withBytes(content, (bytes) => bytes.at(0, HEAD_BYTES));

/** All of a source's content. */
export function bytesOf(content: Source["content"]): Buffer {
  return typeof content === "string" ? readFileSync(content) : content;
}

/** Bytes in any of JavaScript's containers as a Buffer over the same memory. Anything else gives undefined. */
export function asBuffer(value: unknown): Buffer | undefined {
  if (types.isUint8Array(value)) return Buffer.from(value.buffer, value.byteOffset, value.length);
  return types.isAnyArrayBuffer(value) ? Buffer.from(value) : undefined;
}

export const sourceOfBytes = (content: Buffer): Source => ({
  name: "the data",
  origin: null,
  format: undefined,
  content,
});

export function sourceAt(path: string): Source {
  const name = showPath(path);
  return attempt(`read ${name}`, () => ({
    name,
    origin: path,
    format: formatOfName(path),
    // A pipe can be read only once.
    content: statSync(path).isFile() ? resolve(path) : readFileSync(path),
  }));
}

/** Unpacks a source and looks inside it, since its bytes say more than its name. `format` overrides both. */
export function opened(
  given: Source,
  { format, entry }: { readonly format?: FileFormat; readonly entry?: string },
  scratch: Scratch,
): Source {
  return attempt(`read ${given.name}`, () => {
    let [source, wanted] = [given, entry];
    const finished = (found: FileFormat | undefined): Source => {
      if (wanted === undefined) return { ...source, format: found };
      throw invalidArgument(
        `the option entry is for a zip archive of files, which ${given.name} is not. Leave it out.`,
      );
    };
    for (let layer = 0; layer <= MAX_LAYERS; layer++) {
      const head = headOf(source.content);
      if (isCompressed(head)) source = decompressed(source, head, scratch);
      else if (isZip(head)) {
        const inside = unzipped(source, wanted, scratch);
        if (inside.content === source.content) return finished("xlsx");
        [source, wanted] = [inside, undefined];
      } else {
        const foreign = foreignFormat(head, source.content);
        if (foreign) throw fileFailed(`cannot read ${source.name}: it is ${foreign}.`);
        // Many a program saves text under the name of a workbook.
        const named = source.format === "xlsx" && head.length > 0 ? undefined : source.format;
        return finished(format ?? formatOfBytes(head) ?? named);
      }
    }
    throw fileFailed(
      `cannot read ${given.name}: it is packed more than ${MAX_LAYERS} times over. Unpack it first.`,
    );
  });
}
