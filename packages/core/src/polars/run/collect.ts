import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { at } from "../../graph/fold.js";
import type { Plan, Work } from "../../plan/plan.js";
import { perform } from "../../plan/work.js";
import { alias, column, compile, gather } from "../binding/code.js";
import { compact, weigh } from "../binding/frames.js";
import {
  binding,
  type NativeFrame,
  type NativeLazy,
  type NativeSeries,
} from "../binding/native.js";
import { lowerPlan } from "../lower/lower-plan.js";
import { engineFor } from "./choose-engine.js";
import type { LocalTable } from "./sources.js";
import { suitsPool, withinPool } from "./thread-pool.js";
import { isSafeOffThread } from "./trial.js";

const IPC_SINK = {
  maintainOrder: true,
  mkdir: false,
  syncOnClose: "none",
  compatLevel: "newest",
  compression: "uncompressed",
};

function collectNow(plan: Plan): NativeFrame {
  const frame = suitsPool(plan) ? withinPool(lowerPlan(plan)) : lowerPlan(plan);
  return frame.collectSync(engineFor(plan));
}

/** Whether a plan ends in fewer rows than it reads, so that most of its work is before its result. */
function reduces(root: Plan): boolean {
  let plan = root;
  while (plan.inputs.length > 0 && !["aggregate", "slice", "distinct"].includes(plan.kind))
    plan = at(plan.inputs, 0);
  return plan.inputs.length > 0;
}

/** A private folder for a result on its way back, unless there is no place for one that Polars would not take for a glob. */
async function scratchFolder(): Promise<string | undefined> {
  if (/[*?[]/.test(tmpdir())) return undefined;
  return mkdtemp(join(tmpdir(), "tidyfloe-")).catch(() => undefined);
}

/**
 * The binding's only call that leaves the main thread has no choice of engine, and streams only into a
 * sink. So a result that is worth streaming comes back through a temporary file.
 */
async function collectLater(plan: Plan): Promise<NativeFrame> {
  const streams = engineFor(plan) === "streaming" && reduces(plan) && plan.columns.size > 0;
  if (!isSafeOffThread(plan, streams ? "streaming" : "in-memory")) return collectNow(plan);
  const folder = streams ? await scratchFolder() : undefined;
  if (folder === undefined) return lowerPlan(plan).collect();
  try {
    const path = join(folder, "result.arrow");
    await lowerPlan(plan).sinkIpc(path, IPC_SINK).collect();
    return await binding.scanIpc(path, { cache: false, rechunk: false }).collect();
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Runs a plan that is ready for Polars, as it is. */
export function* runPrepared(plan: Plan): Work<NativeFrame> {
  if (plan.kind === "table") return (plan as LocalTable).frame.clone();
  return weigh(
    compact(yield* perform({ now: () => collectNow(plan), later: () => collectLater(plan) })),
  );
}

/** Runs a lazy frame over tables in memory that is too plain to make Polars panic. */
export function collectPlain(frame: NativeLazy): Work<NativeFrame> {
  return perform({ now: () => frame.collectSync("in-memory"), later: () => frame.collect() });
}

/** Some rows of a frame, by position. */
export function gatherRows(frame: NativeFrame, positions: NativeSeries): Work<NativeFrame> {
  const rows = binding.litSeries(positions);
  const columns = frame.columns.map((name) => compile(alias(gather(column(name), rows), name)));
  return perform({
    now: () => frame.takeWithSeries(positions),
    later: () => frame.lazy().select(columns).collect(),
  });
}
