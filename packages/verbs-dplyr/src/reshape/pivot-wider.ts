import type { AnyRow, Literal } from "@tidyfloe/core";
import {
  aggregate,
  assertSummary,
  at,
  bindAll,
  check,
  invalidArgument,
  isPlainObject,
  keepColumns,
  nodes,
  pickColumns,
  planVerb,
  readOptions,
  regroup,
  show,
  showAll,
  unknownColumn,
  valueNode,
  type Output,
  type Plan,
  type Term,
} from "@tidyfloe/core/extend";
import { asks, widenCells } from "@tidyfloe/core/internal";
import { resolve } from "../callbacks.js";
import type { ColumnFunction } from "../columns/across.js";
import { exactly } from "../helper-columns.js";
import type { At, ColumnArg, Option } from "../types/arguments.js";
import type { Mentioned } from "../types/entries.js";
import type { Missing, Signature, TypedVerb } from "../types/signature.js";

/** The options of `pivotWider`. */
export interface PivotWiderOptions<Row = AnyRow> {
  /** The columns whose values name the new ones. `"name"` by default. */
  readonly namesFrom?: ColumnArg<Row>;
  /** The columns that fill the cells. `"value"` by default. */
  readonly valuesFrom?: ColumnArg<Row>;
  /** The columns that identify a row. By default, all the others. */
  readonly idCols?: ColumnArg<Row>;
  /** What a cell with no row holds, for all columns of values or for each by name. */
  readonly valuesFill?: Literal | Readonly<Record<string, Literal>>;
  /** How the values of one cell become one, for all columns of values or for each by name. */
  readonly valuesFn?: ColumnFunction | Readonly<Record<string, ColumnFunction>>;
  /** Text before each new name. */
  readonly namesPrefix?: string;
  /** Text between the parts of a new name. `"_"` by default. */
  readonly namesSep?: string;
}

/** The columns that the options name. */
type Sources<Given> =
  Option<Given, "namesFrom"> | Option<Given, "valuesFrom"> | Option<Given, "idCols">;

export interface PivotWider extends Signature {
  readonly args: readonly [options?: PivotWiderOptions<this["row"]>];
  readonly problems: Missing<this["row"], Mentioned<Sources<At<this["given"], "0">>>>;
  readonly result: AnyRow;
}

const { anything, string } = check;
const CHECKS = {
  namesFrom: anything,
  valuesFrom: anything,
  idCols: anything,
  valuesFill: anything,
  valuesFn: anything,
  namesPrefix: string,
  namesSep: string,
};

/** An option that is given once for all columns of values, or for each by name. */
function settingFor(option: unknown, name: string, values: readonly string[]): unknown {
  if (!isPlainObject(option)) return option;
  const stray = Object.keys(option).find((key) => !values.includes(key));
  if (stray !== undefined) throw unknownColumn(stray, values, " in valuesFrom");
  return Object.hasOwn(option, name) ? option[name] : undefined;
}

function summaryOf(plan: Plan, name: string, summarise: unknown): Output {
  const result = check.function(summarise, `valuesFn for ${show(name)}`)(exactly(name), name);
  const summary = at(bindAll(plan, [nodes.alias(valueNode(result), name)]), 0);
  assertSummary(summary);
  return summary;
}

function fillOf(plan: Plan, value: unknown): Term | undefined {
  if (value === undefined) return undefined;
  const { term } = at(bindAll(plan, [valueNode(value)]), 0);
  if (term.shape !== "constant")
    throw invalidArgument(`valuesFill must be a constant, not ${show(value)}.`);
  return term;
}

/**
 * Turns rows into columns, both in order of appearance. Its input runs when it is reached, as the data
 * names the columns.
 *
 * @example
 * query(cars, count("origin", "cyl"), pivotWider({ namesFrom: "origin", valuesFrom: "n", valuesFill: 0 }));
 */
export const pivotWider = planVerb<TypedVerb<PivotWider>>(
  "pivotWider",
  (plan, given) => {
    const {
      namesFrom = "name",
      valuesFrom = "value",
      idCols,
      valuesFill,
      valuesFn,
      namesPrefix = "",
      namesSep = "_",
    } = readOptions(given, CHECKS);
    const pick = (columns: unknown, skipped?: string[]): string[] =>
      pickColumns(plan.columns, resolve(columns, plan.columns), skipped);
    const names = pick(namesFrom);
    const values = pick(valuesFrom, names);
    const ids = pick(idCols ?? /(?:)/, [...names, ...values]);
    const twice = [...ids, ...values].filter(
      (name) => names.includes(name) || (ids.includes(name) && values.includes(name)),
    );
    if (twice.length > 0)
      throw invalidArgument(
        `${showAll([...new Set(twice)])} can be in only one of idCols, namesFrom and valuesFrom. Copy it with mutate first.`,
      );

    const summaries =
      valuesFn === undefined
        ? undefined
        : values.map((name) => summaryOf(plan, name, settingFor(valuesFn, name, values)));
    const cells = summaries
      ? aggregate(plan, [...ids, ...names], summaries)
      : keepColumns(plan, [...ids, ...names, ...values]);
    const work = widenCells(
      regroup(
        cells,
        plan.groups.filter((key) => ids.includes(key)),
      ),
      {
        ids,
        names,
        values: values.map((name) => ({
          name,
          fill: fillOf(plan, settingFor(valuesFill, name, values)),
        })),
        nameOf: (value, labels) =>
          (values.length > 1 ? value + namesSep : "") + namesPrefix + labels.join(namesSep),
        duplicateFix: "Say how to combine them, as in valuesFn: (e) => e.sum(), or add to idCols.",
      },
    );
    return asks(work);
  },
  { arity: 1 },
);
