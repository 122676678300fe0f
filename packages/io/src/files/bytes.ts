import { closeSync, fstatSync, openSync, readSync, writeFileSync, writeSync } from "node:fs";

const CHUNK_BYTES = 1 << 20;
const MAX_READ_BYTES = 1 << 30;

function readAt(descriptor: number, offset: number, length: number): Buffer {
  const buffer = Buffer.allocUnsafe(length);
  let filled = 0;
  while (filled < length) {
    const wanted = Math.min(length - filled, MAX_READ_BYTES);
    const count = readSync(descriptor, buffer, filled, wanted, offset + filled);
    if (count === 0) break;
    filled += count;
  }
  return buffer.subarray(0, filled);
}

/** Up to `length` bytes of a file, from `offset` on. */
export function bytesAt(path: string, offset: number, length: number): Buffer {
  return withBytes(path, (bytes) => bytes.at(offset, length));
}

/** A file's bytes, a piece at a time. Each piece is overwritten by the next. */
export function* chunksOf(path: string): Generator<Buffer> {
  const descriptor = openSync(path, "r");
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let count; (count = readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, count);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes a file from its pieces. Strings are written as UTF-8. */
export function writeChunks(path: string, chunks: Iterable<Uint8Array | string>): void {
  const descriptor = openSync(path, "w");
  try {
    for (const chunk of chunks) writeFileSync(descriptor, chunk);
  } finally {
    closeSync(descriptor);
  }
}

/** Whether bytes start with a signature, given with one character a byte. */
export function startsWith(bytes: Buffer, signature: string): boolean {
  return bytes.toString("latin1", 0, signature.length) === signature;
}

/** Bytes that can be read at any offset, whether they are in a file or in memory. */
export interface Bytes {
  readonly size: number;
  /** Up to `length` bytes, from `offset` on. */
  at(offset: number, length: number): Buffer;
}

/** Runs `work` on the bytes of a file, which stays open meanwhile, or on bytes in memory. */
export function withBytes<T>(content: string | Buffer, work: (bytes: Bytes) => T): T {
  if (typeof content !== "string")
    return work({
      size: content.length,
      at: (from, length) => content.subarray(from, from + length),
    });
  const descriptor = openSync(content, "r");
  try {
    const { size } = fstatSync(descriptor);
    return work({
      size,
      at: (from, length) => readAt(descriptor, from, Math.max(0, Math.min(length, size - from))),
    });
  } finally {
    closeSync(descriptor);
  }
}

export const sizeOf = (content: string | Buffer): number => withBytes(content, ({ size }) => size);

/** Overwrites a part of a file. */
export function overwrite(path: string, offset: number, bytes: Uint8Array): void {
  const descriptor = openSync(path, "r+");
  try {
    for (let done = 0; done < bytes.length;)
      done += writeSync(descriptor, bytes, done, bytes.length - done, offset + done);
  } finally {
    closeSync(descriptor);
  }
}
