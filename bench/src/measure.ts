import { once } from "node:events";
import { setImmediate, setTimeout } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { DataFrame } from "tidyfloe";
import { comparerWith } from "./compare.js";
import type { Contender, Setup, Task } from "./task.js";

/** A contender runs until it has used `milliseconds`, and at least `least` times, unless that takes over `patience`. */
const BUDGET = { milliseconds: 800, least: 3, most: 400, patience: 4000 };

const SHORT = 150;

/** Native results are freed only by a collection and a turn of the event loop. The sweep goes on in other threads. */
async function settle(): Promise<void> {
  await setImmediate();
  globalThis.gc?.();
  await setTimeout(SHORT);
}

/** How long a run took, and the figure that is kept of it. */
async function time(contender: Contender): Promise<[elapsed: number, figure: number]> {
  const start = performance.now();
  const figure = await contender.time?.();
  if (figure === undefined) await contender.run();
  const elapsed = performance.now() - start;
  // What a contender leaves for the next turn must not fall into another's time.
  await setImmediate();
  return [elapsed, figure ?? elapsed];
}

/** Sets up every contender, times a first run of each, and compares its answer with ours. */
export async function check(
  task: Task,
  skipped: readonly string[],
): Promise<[contenders: Map<string, Contender>, first: Record<string, number>]> {
  const contenders = new Map<string, Contender>();
  const first: Record<string, number> = {};
  let compare: ((theirs: DataFrame) => void) | undefined;
  for (const [name, setup] of Object.entries(task.contenders)) {
    if (!setup || skipped.includes(name)) continue;
    try {
      const contender = await setup();
      const start = performance.now();
      const result = await contender.run();
      first[name] = performance.now() - start;
      const answer = await contender.answer(result as never);
      if (compare) compare(answer);
      else if (!task.unlike && Object.keys(task.contenders).length > 1)
        compare = comparerWith(answer);
      contenders.set(name, contender);
    } catch (cause) {
      throw new Error(`${task.name}: ${name} fails`, { cause });
    }
  }
  await settle();
  return [contenders, first];
}

/** The median time of each contender, taking turns. */
export async function race(
  contenders: ReadonlyMap<string, Contender>,
  runs = 0,
): Promise<Record<string, number>> {
  const runners = [...contenders].map(([name, contender]) => ({
    name,
    contender,
    times: [] as number[],
    spent: 0,
  }));
  for (let round = 0; round < BUDGET.most; round++) {
    for (const runner of runners.filter(
      ({ spent }) =>
        round < runs || spent < (round < BUDGET.least ? BUDGET.patience : BUDGET.milliseconds),
    )) {
      // Another's turn leaves the caches cold, which a short run would feel.
      if ((runner.times.at(-1) ?? Infinity) < SHORT) await time(runner.contender);
      const [elapsed, figure] = await time(runner.contender);
      runner.times.push(figure);
      runner.spent += elapsed;
      if (elapsed > SHORT) await settle();
    }
  }
  return Object.fromEntries(
    runners.map(({ name, times }) => [name, times.toSorted((a, b) => a - b)[times.length >> 1]]),
  );
}

/** Polls from another thread, as a query blocks this one. Pages of mapped files are not counted: they can be dropped. */
const WATCHER = `
  const { parentPort, workerData: peak } = require("node:worker_threads");
  const kilobytes = () => Number(/RssAnon:\\s*(\\d+)/.exec(require("node:fs").readFileSync("/proc/self/status", "utf8"))[1]);
  const before = kilobytes();
  setInterval(() => Atomics.store(peak, 0, Math.max(peak[0], kilobytes() - before)), 2);
  parentPort.postMessage("ready");`;

/** How many megabytes of anonymous memory one run adds to the process at its peak, on Linux. */
export async function peakMemory(setup: Setup): Promise<number> {
  const contender = await setup();
  await settle();
  const peak = new Int32Array(new SharedArrayBuffer(4));
  const watcher = new Worker(WATCHER, { eval: true, execArgv: [], workerData: peak });
  await once(watcher, "message");
  await contender.run();
  await watcher.terminate();
  return peak[0] / 1024;
}
