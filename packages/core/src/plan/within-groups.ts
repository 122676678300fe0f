import { callTerm } from "../functions/call.js";
import { GROUP_ID, groupIdOf } from "../functions/composed/group-id.js";
import { isOver, kindOf, withArgs, type Term } from "../functions/terms/term.js";
import { at, fold } from "../graph/fold.js";

/** A term that is computed within the groups of `keys`: each of its functions of many rows gets an `over`. */
export function withinGroups(root: Term, keys: readonly Term[]): Term {
  if (root.rowwise || keys.length === 0) return root;
  const childrenOf = (term: Term): readonly Term[] => {
    if (term === GROUP_ID) return [];
    if (isOver(term)) return term.args.slice(1);
    return term.rowwise || kindOf(term) !== "elementwise" ? [] : term.args;
  };
  return fold<Term, Term>(root, childrenOf, (term, args) => {
    if (term.rowwise) return term;
    if (term === GROUP_ID) return groupIdOf(keys);
    if (isOver(term)) return callTerm("over", [at(term.args, 0), ...args, ...keys]);
    return kindOf(term) === "elementwise"
      ? withArgs(term, args)
      : callTerm("over", [term, ...keys]);
  });
}
