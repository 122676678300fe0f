import { check, flatten, inVerb, invalidArgument, readOptions, show } from "@tidyfloe/core/extend";
import { readMapping, type Mapping, type Variable } from "../aesthetics/mapping.js";
import { takingOptions } from "../plot/arguments.js";
import { PlotPart } from "../plot/part.js";

/** What panels are told apart by: names, expressions or `factor(…)`. */
export type FacetColumns = Variable | Mapping | readonly (Variable | Mapping)[];

const FREEDOMS = {
  fixed: { across: false, up: false },
  free: { across: true, up: true },
  freeX: { across: true, up: false },
  freeY: { across: false, up: true },
  free_x: { across: true, up: false },
  free_y: { across: false, up: true },
};

interface FacetOptions {
  /** Which axes fit each panel's own data. By default all panels share theirs. */
  readonly scales?: keyof typeof FREEDOMS;
  /** With `"both"`, a strip shows the column's name before its value. */
  readonly labeller?: "value" | "both";
}

/** The options of `facet.wrap`. */
export interface WrapOptions extends FacetOptions {
  readonly ncol?: number;
  readonly nrow?: number;
}

/** The sides and the options of `facet.grid`. */
export interface GridOptions extends FacetOptions {
  readonly rows?: FacetColumns;
  readonly cols?: FacetColumns;
}

/** How rows are dealt to panels. A wrap has only `cols`. */
export interface Facet extends Pick<WrapOptions, "ncol" | "nrow" | "labeller"> {
  readonly name: "facet.wrap" | "facet.grid";
  readonly rows: readonly Mapping[];
  readonly cols: readonly Mapping[];
  /** Whether the horizontal and the vertical axis are free. */
  readonly free: { readonly across: boolean; readonly up: boolean };
}

/** One panel: a grid with nothing on either side. */
export const NO_FACET: Facet = { name: "facet.grid", rows: [], cols: [], free: FREEDOMS.fixed };

const SHARED = {
  scales: check.oneOf(...(Object.keys(FREEDOMS) as (keyof typeof FREEDOMS)[])),
  labeller: check.oneOf("value", "both"),
};

const readColumns = (columns: unknown, what: string): Mapping[] =>
  flatten([columns]).map((column) => readMapping(column, what));

/** The names on each side of `"a + b ~ c"`. A dot stands for none. */
function readFormula(formula: string): { rows: string[]; cols: string[] } {
  const [rows = [], cols, ...extra] = formula.split("~").map((side) =>
    side
      .split("+")
      .map((name) => name.trim())
      .filter((name) => name !== "" && name !== "."),
  );
  if (!cols || extra.length > 0)
    throw invalidArgument(
      `a formula has one ~, as in "a ~ b", "a ~ ." or "~ b", but this is ${show(formula)}.`,
    );
  return { rows, cols };
}

function part(facet: Facet): PlotPart {
  if (facet.rows.length + facet.cols.length === 0)
    throw invalidArgument("it needs a column to tell the panels apart by.");
  return new PlotPart({ facet });
}

function wrap(columns: FacetColumns, options?: WrapOptions): PlotPart {
  return inVerb("facet.wrap", () => {
    const { scales = "fixed", ...read } = readOptions(options, {
      ...SHARED,
      ncol: check.positive,
      nrow: check.positive,
    });
    const named =
      typeof columns === "string" && columns.trimStart().startsWith("~")
        ? readFormula(columns).cols
        : columns;
    return part({
      ...read,
      name: "facet.wrap",
      rows: [],
      cols: readColumns(named, "each column"),
      free: FREEDOMS[scales],
    });
  });
}

function grid(sides: string | GridOptions, options?: FacetOptions): PlotPart {
  return inVerb("facet.grid", () => {
    const given =
      typeof sides === "string"
        ? readFormula(sides)
        : check.object(sides, 'the argument, if not a formula such as "a ~ b",');
    const read = readOptions(
      { ...given, ...readOptions(options, SHARED) },
      { ...SHARED, rows: readColumns, cols: readColumns },
    );
    const { rows = [], cols = [], scales = "fixed", labeller } = read;
    return part({ name: "facet.grid", rows, cols, labeller, free: FREEDOMS[scales] });
  });
}

/**
 * A panel for each value of some columns. A layer whose data lack them is drawn in every panel.
 *
 * @example
 * ggplot(cars, { x: "wt", y: "mpg" }, geom.point(), facet.wrap("cyl", { ncol: 2, scales: "free" }));
 */
export const facet = takingOptions(
  "facet",
  {
    /** Panels in reading order, by columns or by a formula such as `"~ a + b"`. */
    wrap,
    /** A table of panels, by `{ rows, cols }` or by a formula such as `"a ~ b"`. */
    grid,
  },
  { wrap: ["columns", "options"], grid: ["formula", "options"] },
);
