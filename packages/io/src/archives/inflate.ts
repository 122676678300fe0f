import type * as Zstd from "fzstd";
import type * as Zlib from "minizlib";
import { onDemand } from "../files/on-demand.js";

// Node's zlib streams only asynchronously, and Node 20 has no zstd.
const minizlib = onDemand<typeof Zlib>("minizlib");
const fzstd = onDemand<typeof Zstd>("fzstd");

/** Deflate unpacks a thousandfold at most, so this bounds what one step holds. */
const STEP_BYTES = 1 << 15;
/** Four bytes of zstd can stand for 128 kB. */
const ZSTD_STEP_BYTES = 1 << 12;

function* inSteps(chunks: Iterable<Uint8Array>, size: number): Generator<Buffer> {
  for (const chunk of chunks)
    // A copy, since the next chunk may overwrite this one while a decoder still holds it.
    for (let start = 0; start < chunk.length; start += size)
      yield Buffer.from(chunk.subarray(start, start + size));
}

/** Passes bytes through zlib, a piece at a time. Input that is damaged or cut short is an error. */
export function* throughZlib(
  chunks: Iterable<Uint8Array>,
  mode: "Gunzip" | "InflateRaw" | "DeflateRaw",
): Generator<Buffer> {
  const stream = new (minizlib()[mode])({ level: 3 });
  const pieces: Buffer[] = [];
  const errors: unknown[] = [];
  stream.on("data", (piece) => pieces.push(piece)).on("error", (error) => errors.push(error));
  const drained = (): Buffer[] => {
    if (errors.length > 0) throw errors[0];
    return pieces.length > 1 ? [Buffer.concat(pieces.splice(0))] : pieces.splice(0);
  };
  try {
    for (const step of inSteps(chunks, STEP_BYTES)) {
      stream.write(step);
      yield* drained();
    }
    stream.end();
    yield* drained();
  } finally {
    stream.close();
  }
}

/** Unpacks zstd, a piece at a time. */
export function* unzstd(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const stream = new (fzstd().Decompress)((piece) => pieces.push(piece));
  for (const step of inSteps(chunks, ZSTD_STEP_BYTES)) {
    stream.push(step);
    yield* pieces.splice(0);
  }
  stream.push(new Uint8Array(0), true);
  yield* pieces;
}
