import type { ColumnTypes } from "../dtype/dtype.js";
import { TidyfloeError, invalidArgument } from "../errors/error.js";
import { MAX_DEPTH } from "../expr/node.js";
import type { Output, Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { merge } from "../graph/merge.js";

/** One key of a sort. */
export interface SortKey {
  readonly term: Term;
  readonly descending: boolean;
}

/** Which rows a join gives. */
export type JoinKind = "inner" | "left" | "right" | "full" | "semi" | "anti" | "cross";

/** The two sides share no name. The result has the left's columns and, unless it only filters, the right's. */
interface Join {
  readonly kind: "join";
  readonly how: JoinKind;
  readonly leftKeys: readonly Term[];
  readonly rightKeys: readonly Term[];
  /** Whether a null key matches a null key. */
  readonly nullsEqual: boolean;
  /** What a pair of rows must also meet to match. It goes row by row, over the columns of both sides. */
  readonly condition?: Term | undefined;
}

/** Both sides are sorted by their key, and share no name. */
interface AsofJoin {
  readonly kind: "asof";
  readonly on: readonly [left: string, right: string];
  readonly by: readonly [left: string[], right: string[]];
  readonly strategy: "backward" | "forward" | "nearest";
  /** With false, an equal key is no match. It is never false for `"nearest"`. */
  readonly exact?: boolean | undefined;
}

/** A table that a back end has been asked for: a plan that starts from it, or the values of its columns, in order. */
export type Rows = Plan | readonly ArrayLike<unknown>[];

/** What `query.async` passes on to whatever it waits for. */
export interface Waiting {
  /** Cancels the work. */
  readonly signal?: AbortSignal | undefined;
}

/** Something to do that takes time. `query` does it now, and `query.async` waits for it. */
export interface Task<T> {
  now(): T;
  later(waiting: Waiting): Promise<T>;
}

/** A computation that needs data. It does no task itself: it yields each, and a driver sends back the result. */
export type Work<T> = Generator<Task<unknown>, T, unknown>;

/** What runs plans. Each source names the back end that has its rows. */
export interface Backend {
  /** Its name in messages. */
  readonly name: string;
  /** Its tables are in this process, so a plan on another back end may have one among its inputs. */
  readonly local?: boolean;
  /** Runs a plan now. A back end that has to wait for its rows has `runAsync` alone. */
  run?(plan: Plan): Rows;
  /** Runs a plan without blocking. By default, `run` serves. */
  runAsync?(plan: Plan, waiting: Waiting): Promise<Rows>;
  /** Sees the plan after each step, to refuse at its verb what it cannot do, or to give a plan in its place. */
  afterStep?(plan: Plan): Plan | Work<Plan>;
  /** The text that `explain` gives. */
  explain?(plan: Plan): string;
}

/** What is known of a source's rows, for the optimiser. All of it may be a guess, so it never changes a result. */
export interface Statistics {
  rows(): number;
  /** How many distinct combinations of values these terms have. */
  distinct(terms: readonly Term[]): number | undefined;
  /** The share of the rows, from 0 to 1, that meet a condition. */
  share(condition: Term): number | undefined;
}

/** Where a plan starts. The plan knows no more of it than this. */
export interface Source {
  readonly backend: Backend;
  /** Whether its rows have an order, as those of a frame do and those of a database's table do not. */
  readonly ordered: boolean;
  readonly statistics?: Statistics | undefined;
}

/** What one node of a plan does to its inputs. */
export type Operation =
  /** Rows that are in memory. `frame` is the back end's own object. */
  | { readonly kind: "table"; readonly source: Source; readonly frame: { readonly height: number } }
  /** Rows that are read when the plan runs. `frame` is whatever the back end needs to find them. */
  | { readonly kind: "scan"; readonly source: Source; readonly frame: unknown }
  | { readonly kind: "group" }
  | { readonly kind: "project" | "extend"; readonly outputs: readonly Output[] }
  /** If `apart`, it is quicker on the rows that are left than as one condition with the filter before it. */
  | { readonly kind: "filter"; readonly condition: Term; readonly apart?: boolean }
  /** Groups come out in order of appearance. */
  | {
      readonly kind: "aggregate";
      readonly keys: readonly string[];
      readonly outputs: readonly Output[];
    }
  /** If `total`, no two rows tie, so the order of the input makes no difference. */
  | {
      readonly kind: "sort";
      readonly keys: readonly SortKey[];
      readonly nullsLast: boolean;
      readonly total: boolean;
    }
  /** Nothing is promised of the order of the rows. */
  | { readonly kind: "unordered" }
  | { readonly kind: "slice"; readonly from: "start" | "end"; readonly length: number }
  | { readonly kind: "distinct"; readonly keys: readonly string[] }
  | { readonly kind: "union" }
  | {
      readonly kind: "unpivot";
      readonly ids: readonly string[];
      readonly values: readonly string[];
      readonly order: "by row" | "by column";
    }
  | { readonly kind: "explode"; readonly lists: readonly string[] }
  | Join
  | AsofJoin;

/** A frame to be: an immutable tree of operations, each node with its columns and its grouping keys. */
export type Plan = Operation & {
  readonly inputs: readonly Plan[];
  readonly columns: ColumnTypes;
  readonly groups: readonly string[];
  /** What runs it: the back end of its sources, or of those that are not local. */
  readonly backend: Backend;
  readonly depth: number;
  /** The most joins and unions on any path from here to a source. */
  readonly forks: number;
  /** The height of its largest source. A scan counts as infinite. */
  readonly sourceRows: number;
};

const plans = new WeakSet<object>();

/** Whether a value is a plan. */
export function isPlan(value: unknown): value is Plan {
  return typeof value === "object" && value !== null && plans.has(value);
}

/** A plan that starts from rows in memory. */
export type Table = Plan & { readonly kind: "table" };

/** Below this many rows, setting up a cleverer way to run costs more than it saves. */
export const LARGE = 20_000;

function backendOf(inputs: readonly Plan[]): Backend {
  let { backend } = at(inputs, 0);
  for (const { backend: other } of inputs) {
    if (other === backend || other.local) continue;
    if (!backend.local)
      throw invalidArgument(
        `one table is on ${backend.name} and another is on a second connection, to ${other.name}. Fetch one with query.async first, and store it beside the other with db.write.`,
      );
    backend = other;
  }
  return backend;
}

/** Makes a node. By default it has the columns of its first input, and those of its keys that are left. */
export function planNode(
  operation: Operation,
  inputs: readonly Plan[],
  columns: ColumnTypes = inputs[0]?.columns ?? new Map(),
  groups: readonly string[] = inputs[0]?.groups.filter((key) => columns.has(key)) ?? [],
): Plan {
  const depth = inputs.reduce((deepest, input) => Math.max(deepest, input.depth), 0) + 1;
  if (depth > MAX_DEPTH) {
    throw new TidyfloeError(
      "limit-exceeded",
      `a plan may have ${MAX_DEPTH} steps at most. Put collect() part of the way through.`,
    );
  }
  const forks =
    inputs.reduce((most, input) => Math.max(most, input.forks), 0) + Number(inputs.length > 1);
  const ownRows =
    operation.kind === "table" ? operation.frame.height : operation.kind === "scan" ? Infinity : 0;
  const sourceRows = inputs.reduce((most, input) => Math.max(most, input.sourceRows), ownRows);
  const backend = "source" in operation ? operation.source.backend : backendOf(inputs);
  const plan = Object.freeze(
    merge(operation, { inputs, columns, groups, backend, depth, forks, sourceRows }),
  );
  plans.add(plan);
  return plan;
}

/** The same node over other inputs with the same columns. */
export function withInputs(plan: Plan, inputs: readonly Plan[]): Plan {
  return inputs.every((input, position) => input === plan.inputs[position])
    ? plan
    : planNode(plan, inputs, plan.columns, plan.groups);
}

/** A plan that starts from rows which a back end finds by `handle`. */
export function sourcePlan(source: Source, columns: ColumnTypes, handle: unknown): Plan {
  return planNode({ kind: "scan", source, frame: handle }, [], columns);
}

/** The terms that a node evaluates. */
export function termsOf(plan: Plan): readonly Term[] {
  switch (plan.kind) {
    case "project":
    case "extend":
    case "aggregate":
      return plan.outputs.map((output) => output.term);
    case "filter":
      return [plan.condition];
    case "sort":
      return plan.keys.map((key) => key.term);
    case "join":
      return [...plan.leftKeys, ...plan.rightKeys, ...(plan.condition ? [plan.condition] : [])];
    default:
      return [];
  }
}

/** Every node of a plan, each once. */
export function nodesOf(root: Plan): Set<Plan> {
  const found = new Set([root]);
  for (const plan of found) for (const input of plan.inputs) found.add(input);
  return found;
}

/** Every node of a plan, each once and after its inputs. */
export function inputsFirst(root: Plan): Plan[] {
  return [...nodesOf(root)].sort((a, b) => a.depth - b.depth);
}
