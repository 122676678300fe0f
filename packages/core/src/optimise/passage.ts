import { is } from "../dtype/dtype.js";
import { isOver, kindOf, readsOf, somePart, type Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { termOf } from "../plan/columns.js";
import { termsOf, type JoinKind, type Plan } from "../plan/plan.js";
import { isCheck, isHarmless, readsOnly } from "./conditions.js";
import { substitute } from "./look-through.js";
import { marksPlaces } from "./places.js";

// Which nodes a test of rows can pass, on its way towards a source, with no change to the result.

/** The sides of a join whose rows may be dropped before it as well as after. */
const FILTERABLE: Readonly<Record<JoinKind, readonly number[]>> = {
  inner: [0, 1],
  cross: [0, 1],
  left: [0],
  semi: [0],
  anti: [0],
  right: [1],
  full: [],
};

/** Whether a key's equal values cannot be told apart, as 0 and -0 can. */
export const isExactKey = ({ dtype }: Term): boolean => !is.float(dtype) && !is.nested(dtype);

const exactKeys = (keys: readonly Term[]): string[] =>
  keys.flatMap((key) => (key.kind === "column" && isExactKey(key) ? [key.name] : []));

const looksBeyondGroup = (term: Term): boolean =>
  term.kind === "foreign" ||
  term.kind === "kernel" ||
  (term.kind === "call" && term.definition.random === true);

/**
 * The input columns by which every window of a node is partitioned, so that it treats each of their groups
 * by itself. It is undefined for a node that has no windows.
 */
export function partitionOf(plan: Plan): string[] | undefined {
  let common: string[] | undefined;
  const parts = new Set(marksPlaces(plan) ? [] : termsOf(plan));
  for (const term of parts) {
    if (term.rowwise) continue;
    if (kindOf(term) === "elementwise") {
      for (const arg of term.args) parts.add(arg);
      continue;
    }
    const keys = isOver(term) ? term.args.slice(1) : [];
    if (!keys.every((key) => key.rowwise) || somePart(term, looksBeyondGroup)) return [];
    common = exactKeys(keys).filter((name) => common?.includes(name) ?? true);
  }
  return common;
}

/** One of a node's inputs, by its position, and a term over it. */
export type Passage = readonly [position: number, term: Term];

function beforeOutputs(plan: Plan & { kind: "project" | "extend" }, term: Term): Term | undefined {
  const reads = readsOf(term);
  const isComputed = plan.outputs.some(
    (output) => reads.has(output.name) && output.term.kind !== "column",
  );
  // Computing a column twice pays only if that takes the test to before a join.
  if (isComputed && plan.forks === 0) return undefined;
  const before = substitute(term, plan.outputs);
  return before && isHarmless(before) && before.shape === "rows" ? before : undefined;
}

/** Where a harmless test of a node's rows can be made instead, if it can be made before the node. */
export function passageOf(plan: Plan, term: Term): Passage | undefined {
  if (isCheck(plan)) return undefined;
  const within = (keys: readonly string[] | undefined, before?: Term): Passage | undefined =>
    before && (!keys || readsOnly(before, new Set(keys))) ? [0, before] : undefined;
  switch (plan.kind) {
    case "group":
    case "unordered":
    case "filter":
    case "sort":
      return within(partitionOf(plan), term);
    case "project":
    case "extend":
      return within(partitionOf(plan), beforeOutputs(plan, term));
    case "aggregate":
    case "distinct":
      return termsOf(plan).some((each) => somePart(each, looksBeyondGroup))
        ? undefined
        : within(exactKeys(plan.keys.map((name) => termOf(plan, name))), term);
    case "join": {
      const side = FILTERABLE[plan.how].find((position) =>
        readsOnly(term, at(plan.inputs, position).columns),
      );
      return side === undefined ? undefined : [side, term];
    }
    default:
      return undefined;
  }
}
