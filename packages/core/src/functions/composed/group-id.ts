import { invalidArgument } from "../../errors/error.js";
import { primitive } from "../meanings/apply-primitive.js";
import { somePart, type Term } from "../terms/term.js";
import { op } from "./operators.js";

/** What `groupId()` binds to. By itself it is 1; a plan that has groups puts `groupIdOf` in its place. */
export const GROUP_ID: Term = op.add(op.mul(primitive("n", []), 0), 1);

const denseRank = (x: Term): Term => primitive("rank", [x], { method: "dense", descending: false });

/** The place of each row's keys among all their distinct values, sorted with nulls last, from 1. */
export function groupIdOf(keys: readonly Term[]): Term {
  const beyond = op.add(primitive("n", []), 1);
  const places = keys.map((key) => op.fillNull(denseRank(key), beyond));
  return (
    places.reduce(
      (outer: Term | undefined, place) =>
        denseRank(outer ? op.add(op.mul(outer, beyond), place) : place),
      undefined,
    ) ?? GROUP_ID
  );
}

/** Refuses `groupId()` inside a function of many rows, which sees one group at a time. */
export function assertNoGroupId(name: string, args: readonly Term[]): void {
  if (args.some((arg) => !arg.rowwise && somePart(arg, (part) => part === GROUP_ID)))
    throw invalidArgument(`${name} cannot take groupId(). Make it a column in an earlier entry.`);
}
