import { Writable } from "node:stream";
import type { Plan, Work } from "../../plan/plan.js";
import { finishNow } from "../../plan/work.js";
import { callEngine } from "../binding/failure.js";
import type { NativeFrame, NativeLazy } from "../binding/native.js";
import { runIntoSink, runOnPolars } from "../run/run.js";

type Sinks = Record<
  "sinkCsv" | "sinkJson" | "sinkParquet" | "sinkIpc",
  (path: string, options: object) => NativeLazy
>;

interface StreamWriter {
  writeIpcStream(destination: Writable, compression: "uncompressed"): void;
}

/** What a plan is written as. */
export type Sink =
  | { readonly format: "parquet" | "arrow" | "jsonl" }
  | {
      readonly format: "csv";
      readonly sep: string;
      readonly header: boolean;
      readonly bom: boolean;
      readonly lineEnd: string;
    };

/** The binding's default for Parquet lets rows change places. */
const IN_ORDER = { maintainOrder: true, mkdir: false, syncOnClose: "none" };

function sinkOf(frame: Sinks, path: string, sink: Sink): NativeLazy {
  switch (sink.format) {
    case "parquet":
      return frame.sinkParquet(path, {
        compression: "zstd",
        statistics: true,
        sinkOptions: IN_ORDER,
      });
    case "arrow":
      // Many readers lack the string views of the newest level.
      return frame.sinkIpc(path, {
        ...IN_ORDER,
        compatLevel: "oldest",
        compression: "uncompressed",
      });
    case "jsonl":
      return frame.sinkJson(path, IN_ORDER);
    case "csv":
      return frame.sinkCsv(path, {
        separator: sink.sep,
        includeHeader: sink.header,
        includeBom: sink.bom,
        lineTerminator: sink.lineEnd,
        quoteChar: '"',
        maintainOrder: true,
      });
  }
}

/** Runs a plan on Polars, and streams its rows to an absolute path, in order. */
export function writePlan(plan: Plan, path: string, sink: Sink): Work<void> {
  return runIntoSink(plan, (frame) => sinkOf(frame as NativeLazy & Sinks, path, sink));
}

/** Runs a plan now, and streams its rows to an absolute path, in order. */
export function sinkPlan(plan: Plan, path: string, sink: Sink): void {
  finishNow(writePlan(plan, path, sink));
}

/** Runs a plan, and gives its rows as a stream of Arrow IPC. */
export function arrowStreamOf(plan: Plan): Buffer {
  const pieces: Buffer[] = [];
  const destination = new Writable({
    write(piece: Buffer, _, done) {
      pieces.push(piece);
      done();
    },
  });
  const frame = finishNow(runOnPolars(plan));
  // The chunks of a Categorical each have a dictionary, and IPC takes one.
  callEngine(() =>
    (frame.rechunk() as NativeFrame & StreamWriter).writeIpcStream(destination, "uncompressed"),
  );
  return Buffer.concat(pieces);
}
