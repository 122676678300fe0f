import { pickColumns } from "../arguments/positions.js";
import { check, readOptions } from "../errors/arguments.js";
import { unpivot } from "../plan/rows.js";
import { planVerb } from "../query/verb.js";
import type { Columns } from "../types/expression.js";
import type { UntypedVerb } from "../types/verb.js";

/** The options of `melt`. */
export interface MeltOptions {
  /** The columns that stay. */
  readonly idVars?: Columns;
  /** The columns that go into rows. By default, all the others. */
  readonly valueVars?: Columns;
  /** The name of the column of names. `"variable"` by default. */
  readonly variableName?: string;
  /** The name of the column of values. `"value"` by default. */
  readonly valueName?: string;
}

/**
 * Turns columns into rows, column by column.
 *
 * @example
 * query(cars, melt({ idVars: "name", valueVars: ["hp", "wt"] }));
 */
export const melt = planVerb<UntypedVerb<[options?: MeltOptions]>>(
  "melt",
  (plan, given) => {
    const checks = {
      idVars: check.anything,
      valueVars: check.anything,
      variableName: check.string,
      valueName: check.string,
    };
    const {
      idVars = [],
      valueVars,
      variableName = "variable",
      valueName = "value",
    } = readOptions(given, checks);
    const ids = pickColumns(plan.columns, idVars);
    const values =
      valueVars === undefined
        ? [...plan.columns.keys()].filter((name) => !ids.includes(name))
        : pickColumns(plan.columns, valueVars, ids);
    return unpivot(plan, ids, values, [variableName, valueName], "by column");
  },
  { arity: 1 },
);
