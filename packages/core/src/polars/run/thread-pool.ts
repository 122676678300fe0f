import { LARGE, type Plan } from "../../plan/plan.js";
import { binding, type NativeLazy } from "../binding/native.js";

// The engine hands each part of each step to its pool of threads, and sleeps until it is done. On a
// small table, the waking takes as long as the work. A plan that starts in the pool is handed over once.

/** The pool's threads have a smaller stack than the main one. */
const MAX_DEPTH = 40;

export function suitsPool({ sourceRows, depth }: Plan): boolean {
  return sourceRows < LARGE && depth <= MAX_DEPTH;
}

/** The same frame, as the only input of a concatenation, which runs its inputs in the pool. */
export function withinPool(frame: NativeLazy): NativeLazy {
  return binding.concatLf([frame], "horizontal", false, true, false, true);
}
