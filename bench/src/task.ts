import type { DataFrame } from "tidyfloe";

/** One library's way to do a task. */
export interface Contender {
  /** What is timed: from building the query to having the result. */
  run(): unknown;
  /** Runs it, and gives another figure in milliseconds than the time that it took. */
  readonly time?: (() => Promise<number>) | undefined;
  /** A result as a frame, to compare with ours. */
  answer(result: never): DataFrame | Promise<DataFrame>;
}

/** Loads a library's own copy of the data. That is not timed. */
export type Setup = () => Contender | Promise<Contender>;

/** One piece of work, and who does it. The first contender is ours, and the others are its peers. */
export interface Task {
  readonly name: string;
  readonly contenders: Readonly<Record<string, Setup | undefined>>;
  /** Whether peak memory is measured too, in a process for each contender. */
  readonly memory?: boolean;
  /** The least number of runs, for contenders so close that the usual few would not tell them apart. */
  readonly runs?: number;
  /** The contenders do different work, so their answers are not compared. */
  readonly unlike?: boolean;
}

/** Some tasks that share their data. `rows` scales a size down for a quick run. */
export type Suite = (rows: (full: number) => number) => Task[];

/** What was measured of a task, by contender. */
export interface Measurement {
  readonly suite: string;
  readonly task: string;
  readonly milliseconds: Record<string, number>;
  /** Each one's first run, before it has learned anything of the data. */
  readonly first?: Record<string, number>;
  readonly megabytes: Record<string, number>;
}

/** What `results.json` holds. */
export interface Results {
  readonly machine: string;
  readonly measurements: readonly Measurement[];
}

/** A value that is made when it is first needed. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** A size as a task's name gives it. */
export const sized = (rows: number): string =>
  `${rows.toLocaleString("en", { notation: "compact" })} rows`;
