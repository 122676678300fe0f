import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { at, fold } from "../../graph/fold.js";
import { withInputs, type Plan } from "../../plan/plan.js";
import { collectOffThread } from "../binding/ballast.js";
import { binding, type NativeFrame } from "../binding/native.js";
import { lowerPlan } from "../lower/lower-plan.js";
import { engineFor } from "./choose-engine.js";
import { withFrame, type LocalTable } from "./sources.js";
import { isSafeOffThread } from "./trial.js";

// The binding's only call that leaves the main thread has no choice of engine: it streams into a file,
// and otherwise works in memory. These are the two ways round that.

const IPC_SINK = {
  maintainOrder: true,
  mkdir: false,
  syncOnClose: "none",
  compatLevel: "newest",
  compression: "uncompressed",
};

/** A file of up to this size is read in less time than it takes to hand it to another thread. */
const SMALL_FILE = 1 << 20;
const WHOLE = { recursive: true, force: true };
const ROWS_A_PIECE = 1 << 17;

/** Whether a plan ends in fewer rows than it reads, so that most of its work is before its result. */
function reduces(root: Plan): boolean {
  let plan = root;
  while (plan.inputs.length > 0 && !["aggregate", "slice", "distinct"].includes(plan.kind))
    plan = at(plan.inputs, 0);
  return plan.inputs.length > 0;
}

/** A private folder for a result on its way back, unless there is no place for one that Polars would not take for a glob. */
function scratchFolder(): string | undefined {
  try {
    return /[*?[]/.test(tmpdir()) ? undefined : mkdtempSync(join(tmpdir(), "tidyfloe-"));
  } catch {
    return undefined;
  }
}

/** Streams a plan's result into a file in `folder`, reads it back, and removes the folder. */
async function throughFile(plan: Plan, folder: string): Promise<NativeFrame> {
  const path = join(folder, "result.arrow");
  let isSmall = false;
  try {
    await collectOffThread(lowerPlan(plan).sinkIpc(path, IPC_SINK));
    isSmall = statSync(path).size <= SMALL_FILE;
    return isSmall
      ? binding.readIpc(readFileSync(path), {})
      : await collectOffThread(binding.scanIpc(path, { cache: false, rechunk: false }));
  } finally {
    if (isSmall) rmSync(folder, WHOLE);
    else await rm(folder, WHOLE);
  }
}

/** The same frame in pieces, with no copy. In memory, Polars gives a thread a piece at a time. */
export function inPieces(frame: NativeFrame): NativeFrame {
  if (frame.height <= 2 * ROWS_A_PIECE * frame.nChunks()) return frame;
  const pieces = frame.slice(0, ROWS_A_PIECE);
  for (let start = ROWS_A_PIECE; start < frame.height; start += ROWS_A_PIECE)
    pieces.vstackMut(frame.slice(start, ROWS_A_PIECE));
  return pieces;
}

function overPieces(root: Plan): Plan {
  return fold<Plan, Plan>(
    root,
    (plan) => plan.inputs,
    (plan, inputs) => {
      if (plan.kind !== "table") return withInputs(plan, inputs);
      const table = plan as LocalTable;
      return withFrame(table, inPieces(table.frame));
    },
  );
}

/** Runs a plan off the main thread, as quickly as it would run on it. If that might end the process, it gives nothing. */
export function runOffThread(plan: Plan): Promise<NativeFrame> | undefined {
  const streams = engineFor(plan) === "streaming";
  const suitsFile = streams && reduces(plan) && plan.columns.size > 0;
  if (!isSafeOffThread(plan, suitsFile ? "streaming" : "in-memory")) return undefined;
  const folder = suitsFile ? scratchFolder() : undefined;
  if (folder !== undefined) return throughFile(plan, folder);
  return collectOffThread(lowerPlan(streams ? overPieces(plan) : plan));
}
