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
  type Unchecked,
} from "@tidyfloe/core/extend";
import { asks, widenCells, widenInto, type Widening } from "@tidyfloe/core/internal";
import { resolve } from "../callbacks.js";
import type { ColumnFunction } from "../columns/across.js";
import { exactly } from "../helper-columns.js";
import type { At, ColumnArg, Each, Option } from "../types/arguments.js";
import type { Certain, Mentioned } from "../types/entries.js";
import type { Only, Replaced, ValueIn } from "../types/row.js";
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
  /** Whether the new columns are sorted by the values that name them. By default, only a factor's are. */
  readonly namesSort?: boolean;
  /** The values of `namesFrom` that get a column, in order. With them, the step runs nothing, and its columns are typed. */
  readonly names?: readonly (string | number | boolean)[];
}

/** The row type after `pivotWider`, which is known if `names` are, and the values come from one column. */
type Widened<
  Row,
  Given,
  Values = Option<Given, "valuesFrom", "value">,
  Names = Each<Option<Given, "names">>,
> = [Names] extends [never]
  ? AnyRow
  : string extends Names | Certain<Values> | Option<Given, "namesPrefix", "">
    ? AnyRow
    : number extends Names
      ? AnyRow
      : Values extends readonly unknown[]
        ? AnyRow
        : Replaced<
            [Option<Given, "idCols">] extends [never]
              ? Row
              : Only<Row, Certain<Option<Given, "idCols">>>,
            Certain<Values> | Certain<Option<Given, "namesFrom", "name">>,
            Record<
              `${Option<Given, "namesPrefix", ""> & string}${Names & (string | number | boolean)}`,
              [Option<Given, "valuesFn">] extends [never]
                ? | ValueIn<Row, Certain<Values>>
                  | (Option<Given, "valuesFill", null> extends string | number | boolean
                      ? never
                      : null)
                : Unchecked
            >
          >;

/** The columns that the options name. */
type Sources<Given> =
  Option<Given, "namesFrom"> | Option<Given, "valuesFrom"> | Option<Given, "idCols">;

export interface PivotWider extends Signature {
  readonly args: readonly [options?: PivotWiderOptions<this["row"]>];
  readonly problems: Missing<this["row"], Mentioned<Sources<At<this["given"], "0">>>>;
  readonly result: Widened<this["row"], At<this["given"], "0">>;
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
  namesSort: check.boolean,
  names: check.arrayOf(
    check.that("a string, a number or a boolean", (value): value is string | number | boolean =>
      ["string", "number", "boolean"].includes(typeof value),
    ),
  ),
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
      namesSort,
      names: labels,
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
    const grouped = regroup(
      cells,
      plan.groups.filter((key) => ids.includes(key)),
    );
    const widening: Widening = {
      sorted: namesSort,
      ids,
      names,
      values: values.map((name) => ({
        name,
        fill: fillOf(plan, settingFor(valuesFill, name, values)),
      })),
      nameOf: (value, labels) =>
        (values.length > 1 ? value + namesSep : "") + namesPrefix + labels.join(namesSep),
      duplicateFix: "Say how to combine them, as in valuesFn: (e) => e.sum(), or add to idCols.",
    };
    if (labels && namesSort)
      throw invalidArgument("names gives the columns' order, so it cannot go with namesSort.");
    return labels
      ? widenInto(grouped, widening, labels.map(String))
      : asks(widenCells(grouped, widening));
  },
  { arity: 1 },
);
