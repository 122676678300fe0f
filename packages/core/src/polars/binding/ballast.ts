import { setImmediate } from "node:timers";
import type { NativeFrame, NativeLazy } from "./native.js";

// V8 cannot see native memory, and would never collect for its sake. An untouched buffer of the same
// size, which lives as long as the frame, tells it.

const LEAST_BYTES = 1 << 18;
const MOST_BYTES = 1 << 30;
/** A collection takes a core from the engine, so while that runs V8 is not told of less than this. */
const MOST_UNTOLD = 1 << 28;

const ballast = new WeakMap<NativeFrame, ArrayBuffer[]>();
const untold: { readonly held: ArrayBuffer[]; readonly bytes: number }[] = [];
let running = 0;

function tell(): void {
  const total = untold.reduce((sum, { bytes }) => sum + bytes, 0);
  if (running > 0 && total < MOST_UNTOLD) return;
  for (const { held, bytes } of untold.splice(0)) held.push(new ArrayBuffer(bytes));
}

/**
 * Tells V8 of a frame's size, at a later turn of the event loop. Native memory is freed only
 * between turns, so a collection before then would stall the query and free nothing.
 */
export function weigh(handle: NativeFrame): NativeFrame {
  const size = handle.estimatedSize();
  if (size >= LEAST_BYTES && !ballast.has(handle)) {
    const held: ArrayBuffer[] = [];
    ballast.set(handle, held);
    untold.push({ held, bytes: Math.min(size, MOST_BYTES) });
    setImmediate(tell);
  }
  return handle;
}

/** Runs a lazy frame off the main thread, where a panic of Polars would end the process. */
export async function collectOffThread(frame: NativeLazy): Promise<NativeFrame> {
  running++;
  try {
    return await frame.collect();
  } finally {
    if (--running === 0 && untold.length > 0) setImmediate(tell);
  }
}
