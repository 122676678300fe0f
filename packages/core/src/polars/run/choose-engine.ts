import { marksPlaces } from "../../optimise/places.js";
import { LARGE, nodesOf, termsOf, type Plan } from "../../plan/plan.js";
import type { Engine } from "../binding/native.js";
import { streamsInOrder } from "./sources.js";

/** The summaries that the streaming engine updates as rows pass. For any other it keeps every value. */
const RUNNING = new Set("n count nullCount sum mean min max std var first last any all".split(" "));

/** Whether a node does work that goes faster a cacheful of rows at a time. */
function gainsByStreaming(plan: Plan): boolean {
  if (plan.kind === "project" || plan.kind === "extend")
    return termsOf(plan).some((term) => term.args.length > 0);
  return plan.kind === "aggregate" || plan.kind === "join" || plan.kind === "slice";
}

/** Whether a node must hold all its rows at once. */
export function needsWholeGroups(plan: Plan): boolean {
  if (plan.kind === "join") return plan.condition !== undefined;
  if (marksPlaces(plan)) return false;
  if (plan.kind !== "aggregate") return termsOf(plan).some((term) => !term.rowwise);
  return termsOf(plan).some(
    (term) =>
      term.kind === "call" && !(RUNNING.has(term.name) && term.args.every((arg) => arg.rowwise)),
  );
}

/** Files stream, to bound memory. Large tables do unless a step needs whole groups, or none would gain. */
export function engineFor(root: Plan): Engine {
  if (root.sourceRows < LARGE) return "in-memory";
  const all = [...nodesOf(root)];
  const scans = all.filter((plan) => plan.kind === "scan");
  if (scans.length > 0) return scans.every(streamsInOrder) ? "streaming" : "in-memory";
  return all.some(gainsByStreaming) && !all.some(needsWholeGroups) ? "streaming" : "in-memory";
}
