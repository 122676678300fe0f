import { once } from "node:events";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { TidyfloeError } from "@tidyfloe/core";
import { messageOf, sinkPlan } from "@tidyfloe/core/extend";
import { decoding, fileFailed } from "../files/problems.js";
import { Scratch, useScratchFolder } from "../files/scratch.js";
import { asBuffer } from "../files/source.js";
import { nameOf, planInput, type Input } from "../read/input-plan.js";
import type { Settings } from "../read/options.js";

/** What a thread is to read. Its temporary files go into `folder`, and the table into `result`, as Arrow. */
export interface Job {
  readonly input: Input;
  readonly settings: Settings;
  readonly folder: string;
  readonly result: string;
}

interface Outcome {
  readonly warnings: readonly string[];
  readonly error?: Pick<TidyfloeError, "code" | "message" | "cause">;
}

/** Each thread loads the engine anew, so only a few run at once. */
let freeThreads = Math.min(4, availableParallelism());
const waiting = new Set<() => void>();

async function takeTurn(signal: AbortSignal | undefined): Promise<void> {
  while (freeThreads === 0) {
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        waiting.delete(wake);
        signal?.removeEventListener("abort", wake);
        resolve();
      };
      waiting.add(wake);
      signal?.addEventListener("abort", wake);
    });
    signal?.throwIfAborted();
  }
  freeThreads--;
}

/** Does a job in a thread of its own, and emits its warnings here. */
export async function readInThread(job: Job, signal: AbortSignal | undefined): Promise<void> {
  const entry = pathToFileURL(createRequire(import.meta.url).resolve("@tidyfloe/io/internal"));
  await takeTurn(signal);
  let worker: Worker | undefined;
  try {
    const code = `import(${JSON.stringify(entry.href)}).then((io) => io.serveRead())`;
    worker = new Worker(code, { eval: true, workerData: job, execArgv: [] });
    const [{ warnings, error }] = (await once(worker, "message", signal && { signal })) as [
      Outcome,
    ];
    for (const warning of warnings) process.emitWarning(warning, "TidyfloeWarning");
    if (error)
      throw new TidyfloeError(error.code, error.message, error.cause ? { cause: error.cause } : {});
  } finally {
    await worker?.terminate();
    freeThreads++;
    for (const wake of waiting) wake();
  }
}

/** The thread's side of `readInThread`. */
export async function serveRead(): Promise<void> {
  const { input, settings, folder, result } = workerData as Job;
  const warnings: string[] = [];
  process.removeAllListeners("warning").on("warning", ({ name, message }) => {
    if (name === "TidyfloeWarning") warnings.push(message);
  });
  useScratchFolder(folder);
  let error: Outcome["error"];
  try {
    // A Buffer arrives as a plain Uint8Array.
    const own =
      typeof input === "string"
        ? input
        : { ...input, content: asBuffer(input.content) ?? input.content };
    Scratch.during((scratch) => {
      const plan = planInput(own, settings, scratch);
      decoding(nameOf(own), () => sinkPlan(plan, result, { format: "arrow" }));
    });
  } catch (thrown) {
    const { code, message, cause } =
      thrown instanceof TidyfloeError ? thrown : fileFailed(messageOf(thrown));
    error = { code, message, cause: cause instanceof Error ? new Error(cause.message) : undefined };
  }
  // Warnings are emitted on the next tick.
  await setImmediate();
  parentPort?.postMessage({ warnings, ...(error && { error }) } satisfies Outcome);
}
