import type { Term } from "../functions/terms/term.js";
import { fold } from "../graph/fold.js";

const known = new WeakMap<Term, string>();
let opaque = 0;

/** JSON writes NaN and the infinities as null, -0 as 0, and refuses a bigint. */
const exactly = (_: string, value: unknown): unknown =>
  typeof value === "bigint" ||
  (typeof value === "number" && (!Number.isFinite(value) || Object.is(value, -0)))
    ? { number: Object.is(value, -0) ? "-0" : String(value) }
    : value;

function ownPart(term: Term): string {
  switch (term.kind) {
    case "column":
      return JSON.stringify([term.name, term.dtype]);
    case "literal":
      return `=${JSON.stringify([term.value, term.dtype], exactly)}`;
    case "cast":
      return JSON.stringify(term.dtype);
    case "call":
      return term.name + JSON.stringify(term.params, exactly);
    default:
      return `#${++opaque}`;
  }
}

/** Text that two terms share only if they compute the same. */
export function fingerprint(root: Term): string {
  return fold<Term, string>(
    root,
    (term) => term.args,
    (term, args) => `${ownPart(term)}(${args.join()})`,
    known,
  );
}
