import { fetchRecords } from "../data/fetch.js";
import { DTYPES } from "../dtype/dtype.js";
import { show } from "../errors/wording.js";
import { callTerm } from "../functions/call.js";
import { literalTerm } from "../functions/terms/term.js";
import { termOf } from "../plan/columns.js";
import { aggregate, filterRows } from "../plan/compute.js";
import { helperName } from "../plan/helper-name.js";
import type { Plan, Work } from "../plan/plan.js";
import { sliceRows } from "../plan/rows.js";

/** The first value of `keys` that is in more than one row, as text for a message, and in how many it is. */
export function* fetchRepeat(
  plan: Plan,
  keys: readonly string[],
): Work<{ key: string; rows: number } | undefined> {
  const size = helperName();
  const counted = aggregate(plan, keys, [{ name: size, term: callTerm("n", []) }]);
  const repeated = filterRows(counted, [
    callTerm("gt", [termOf(counted, size), literalTerm(1, DTYPES.int)]),
  ]);
  const [row] = yield* fetchRecords(sliceRows(repeated, "start", 1));
  return (
    row && {
      key: keys.map((name) => `${name} = ${show(row[name])}`).join(", "),
      rows: Number(row[size]),
    }
  );
}
