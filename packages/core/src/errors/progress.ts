import { Worker } from "node:worker_threads";

const QUIET_MILLISECONDS = 2000;
const REDRAW_MILLISECONDS = 200;
const CLEAR_LINE = "\r\x1b[K";

/** A piece of work that may take long. */
export interface Work {
  /** What is being done, such as `Reading "sales.csv"`. */
  readonly label: string;
  /** What `advance` counts. */
  readonly unit?: "bytes" | "rows";
  /** How many of them there will be, if that is known. */
  readonly total?: number | undefined;
}

/** The display of one piece of work. */
export interface Progress {
  /** Counts more bytes or rows as done. It reads the clock, so call it for a batch and not for a row. */
  advance(count: number): void;
  /** Takes the line off the screen. Call it in a `finally`. */
  end(): void;
}

let isOn = true;

/** Turns every display off or on. Users do it with `setProgress`. */
export function allowProgress(on: boolean): void {
  isOn = on;
}

const isShown = (): boolean => isOn && process.stderr.isTTY && process.env.TERM !== "dumb";

/** The line for some work. The painter's thread gets its source, so it may use nothing outside itself. */
function lineOf(work: Work, done: number, milliseconds: number, width: number): string {
  const figures = [`${Math.floor(milliseconds / 1000)} s`];
  if (done > 0)
    figures.unshift(
      work.unit === "rows" ? `${done.toLocaleString("en")} rows` : `${(done / 1e6).toFixed(1)} MB`,
    );
  if (work.total) figures.unshift(`${Math.min(100, Math.floor((100 * done) / work.total))}%`);
  const tail = `: ${figures.join(", ")}`;
  // A file's name must not steer the terminal. Turning wrapping off keeps wide characters on the line too.
  const label = work.label.replace(/[\p{Cc}\p{Cf}]/gu, "?");
  const room = Math.max(10, (width || 80) - 1 - tail.length);
  const half = (room - 1) >> 1;
  const shown = label.length > room ? `${label.slice(0, half)}…${label.slice(-half)}` : label;
  return `\r\x1b[?7l${shown}${tail}\x1b[K\x1b[?7h`;
}

const SILENT: Progress = { advance: () => undefined, end: () => undefined };

/** The work that has the line, while several run at once. */
let owner: Progress | undefined;

/** Starts the display of work that calls `advance` as it goes, or that leaves the event loop free. */
export function startProgress(work: Work): Progress {
  if (!isShown()) return SILENT;
  const start = performance.now();
  let [done, due] = [0, start + QUIET_MILLISECONDS];
  const timer = setInterval(() => progress.advance(0), REDRAW_MILLISECONDS).unref();
  const progress: Progress = {
    advance(count) {
      done += count;
      const now = performance.now();
      if (now < due || !isOn || (owner ??= progress) !== progress) return;
      due = now + REDRAW_MILLISECONDS / 2;
      process.stderr.write(lineOf(work, done, now - start, process.stderr.columns));
    },
    end() {
      clearInterval(timer);
      due = Infinity;
      if (owner !== progress) return;
      owner = undefined;
      process.stderr.write(CLEAR_LINE);
    },
  };
  return progress;
}

/** Runs synchronous work with its display. */
export function withProgress<T>(work: Work, run: (progress: Progress) => T): T {
  const progress = startProgress(work);
  try {
    return run(progress);
  } finally {
    progress.end();
  }
}

/** What the two threads tell each other of one piece of work. */
const [RUNNING, DRAWING, ENDED] = [0, 1, 2];

const PAINTER = `
  import("node:worker_threads").then(({ parentPort }) => parentPort.on("message", ({ work, path, start, width, state }) => {
    const { statSync, writeSync } = process.getBuiltinModule("node:fs");
    const lineOf = ${lineOf.toString()};
    let wait = ${QUIET_MILLISECONDS} - (Date.now() - start);
    for (; Atomics.wait(state, 0, ${RUNNING}, wait) === "timed-out"; wait = ${REDRAW_MILLISECONDS}) {
      if (Atomics.compareExchange(state, 0, ${RUNNING}, ${DRAWING}) !== ${RUNNING}) break;
      try {
        const size = path ? statSync(path, { throwIfNoEntry: false })?.size : 0;
        writeSync(2, lineOf(work, size ?? 0, Date.now() - start, width));
      } finally {
        Atomics.store(state, 1, 1);
        Atomics.store(state, 0, ${RUNNING});
      }
    }
  }));`;

let painter: Worker | undefined;

function startPainter(): Worker | undefined {
  try {
    const worker = new Worker(PAINTER, { eval: true, execArgv: [] }).on("error", () => undefined);
    worker.unref();
    return worker;
  } catch {
    // Node's permissions may forbid threads, and the work matters more than its display.
    return undefined;
  }
}

/**
 * Runs work that holds this thread throughout, as a call of the engine does, while another thread
 * draws its display. The size of the file at `path`, if there is one, is what has been done.
 */
export function whileBlocked<T>(label: string, path: string | undefined, run: () => T): T {
  if (!isShown() || owner) return run();
  // Work inside this work shows nothing of its own.
  owner = SILENT;
  const state = new Int32Array(new SharedArrayBuffer(8));
  painter ??= startPainter();
  painter?.postMessage({
    work: { label },
    path,
    start: Date.now(),
    width: process.stderr.columns,
    state,
  });
  try {
    return run();
  } finally {
    // A line that is being drawn must be finished before it is cleared.
    while (Atomics.compareExchange(state, 0, RUNNING, ENDED) === DRAWING)
      Atomics.wait(state, 0, DRAWING, 1);
    Atomics.notify(state, 0);
    owner = undefined;
    if (Atomics.load(state, 1) === 1) process.stderr.write(CLEAR_LINE);
  }
}
