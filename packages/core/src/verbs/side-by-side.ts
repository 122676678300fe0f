import { fetchHeight, hold } from "../data/fetch.js";
import { TidyfloeError } from "../errors/error.js";
import { at } from "../graph/fold.js";
import { assertDistinct, dropColumns, regroup } from "../plan/columns.js";
import { joinPlans } from "../plan/join.js";
import type { Plan, Work } from "../plan/plan.js";
import { numberRows } from "../plan/rows.js";
import { POLARS, tableNode } from "../polars/backend.js";
import { binding } from "../polars/binding/native.js";
import type { LocalTable } from "../polars/run/sources.js";

function joinByPosition(left: Plan, right: Plan): Plan {
  const [[a, leftRow], [b, rightRow]] = [numberRows(left), numberRows(right)];
  return dropColumns(joinPlans(a, b, "inner", { left: [leftRow], right: [rightRow] }), [leftRow]);
}

/** Puts the columns of plans side by side, once it has seen that they have as many rows. */
export function* bindSideBySide(plans: readonly Plan[]): Work<Plan> {
  assertDistinct(
    plans.flatMap((plan) => [...plan.columns.keys()]),
    "Rename or drop one of them first.",
  );
  const parts: Plan[] = [];
  let height: number | undefined;
  for (const plan of plans.filter(({ columns }) => columns.size > 0)) {
    const part = yield* hold(plan);
    const rows = yield* fetchHeight(part);
    if (rows !== (height ??= rows)) {
      throw new TidyfloeError(
        "wrong-length",
        `one frame has ${height} rows and another has ${rows}. Give them as many rows, or match rows by a key with a join.`,
      );
    }
    parts.push(part);
  }
  const { groups } = at(plans, 0);
  if (parts.length === 0) return at(plans, 0);
  if (parts.some(({ backend }) => backend !== POLARS))
    return regroup(parts.reduce(joinByPosition), groups);
  const columns = parts.flatMap((part) => (part as LocalTable).frame.getColumns());
  return tableNode(new binding.JsDataFrame(columns), groups);
}
