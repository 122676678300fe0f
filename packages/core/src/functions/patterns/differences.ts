import { canBeEmpty, canSkip, groupsIn, partsOf, type Pattern } from "./pattern.js";
import { unsupported } from "./read-regexp.js";

// Back ends find matches with automata, and JavaScript by backtracking. The two agree on whether there
// is a match. On where it ends and what its groups hold, they differ in the cases that are refused here.

/** Whether a pattern may try matching nothing before it tries matching something. */
function prefersNothing(pattern: Pattern): boolean {
  return partsOf(pattern).some(
    (part) =>
      (part.kind === "repeat" && part.lazy && part.min === 0) ||
      (part.kind === "choice" && part.parts.slice(0, -1).some(canBeEmpty)),
  );
}

/** Checks that a match ends where JavaScript's does, and that these groups hold the same. */
export function assertSameCaptures(
  pattern: Pattern,
  used: readonly number[],
  regexp: RegExp,
): void {
  const groups = groupsIn(pattern).filter((_, position) => used.includes(position + 1));
  for (const part of partsOf(pattern)) {
    if (part.kind !== "repeat") continue;
    const [body] = part.parts;
    const inside = groupsIn(body).filter((group) => groups.includes(group));
    const isLoop = part.max > 1;
    // JavaScript rejects a turn of a loop that matches nothing.
    if (
      part.max > part.min &&
      canBeEmpty(body) &&
      (prefersNothing(body) || (isLoop && inside.length > 0))
    )
      throw unsupported(
        regexp,
        "repeat of a part that can match nothing",
        "Make that part match at least one character, as with + in place of *.",
      );
    // JavaScript empties the groups in a loop at each turn.
    if (isLoop && inside.some((group) => canSkip(body, group)))
      throw unsupported(
        regexp,
        "group that is emptied at each turn of a repeat",
        "Put the parentheses round the whole repeat.",
      );
  }
}

/** Whether a group such as `(a*)?` takes no part in JavaScript's match where it would hold nothing. */
export function isNeverEmpty(pattern: Pattern, number: number, regexp: RegExp): boolean {
  const group = groupsIn(pattern)[number - 1];
  const bodies = partsOf(pattern).flatMap((part) =>
    part.kind === "repeat" && part.min === 0 && canBeEmpty(part.parts[0]) ? part.parts : [],
  );
  if (!group || !canBeEmpty(group)) return false;
  if (bodies.includes(group)) return true;
  if (!bodies.some((body) => groupsIn(body).includes(group))) return false;
  throw unsupported(regexp, "optional part that can match nothing", "Take the ? off that part.");
}
