import {
  check,
  flatten,
  inVerb,
  invalidArgument,
  isPlainObject,
  readOptions,
  show,
  unknownColumn,
  type Unchecked,
} from "@tidyfloe/core/extend";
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
  /** The text of a strip. With `"both"`, it has the column's name before its value. */
  readonly labeller?: StripLabeller;
  /** Which lengths of the panels are in proportion to their free scales. A wrap then has one row or one column. */
  readonly space?: keyof typeof FREEDOMS;
}

/** `"value"`, `"both"`, texts by value, or a function of a value and its column's name. */
export type StripLabeller =
  | "value"
  | "both"
  | Readonly<Record<string, string>>
  | ((value: Unchecked, column: string) => string);

/** The options of `facet.wrap`. */
export interface WrapOptions extends FacetOptions {
  readonly ncol?: number;
  readonly nrow?: number;
}

/** The sides and the options of `facet.grid`. */
export interface GridOptions extends FacetOptions {
  readonly rows?: FacetColumns;
  readonly cols?: FacetColumns;
  /** Adds panels that hold all rows: for every column, or for those that it names. */
  readonly margins?: boolean | string | readonly string[];
}

/** How rows are dealt to panels. A wrap has only `cols`. */
export interface Facet extends Pick<WrapOptions, "ncol" | "nrow" | "labeller"> {
  readonly name: "facet.wrap" | "facet.grid";
  readonly rows: readonly Mapping[];
  readonly cols: readonly Mapping[];
  /** Whether the horizontal and the vertical axis are free. */
  readonly free: { readonly across: boolean; readonly up: boolean };
  /** Whether the widths and the heights of panels follow their scales. */
  readonly space: Facet["free"];
  /** The titles of the variables that have a panel for all their values. */
  readonly margins: readonly string[];
}

/** One panel: a grid with nothing on either side. */
export const NO_FACET: Facet = {
  name: "facet.grid",
  rows: [],
  cols: [],
  free: FREEDOMS.fixed,
  space: FREEDOMS.fixed,
  margins: [],
};

function checkLabeller(value: unknown, what: string): StripLabeller {
  if (typeof value === "function") return value as StripLabeller;
  if (!isPlainObject(value))
    return check.oneOf("value", "both")(value, `${what}, if not a function or an object,`);
  return Object.fromEntries(
    Object.entries(value).map(([key, text]) => [key, check.string(text, `each of ${what}`)]),
  );
}

const checkFreedom = check.oneOf(...(Object.keys(FREEDOMS) as (keyof typeof FREEDOMS)[]));
const SHARED = { scales: checkFreedom, space: checkFreedom, labeller: checkLabeller };
const GRID = {
  ...SHARED,
  margins: (value: unknown, what: string): boolean | string[] =>
    typeof value === "boolean" ? value : check.arrayOf(check.string)(flatten([value]), what),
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
  const { free, space } = facet;
  if ((space.across || space.up) && !free.across && !free.up)
    throw invalidArgument(
      'space follows free scales, and there are none. Give scales too, as in { scales: "freeY", space: "freeY" }.',
    );
  return new PlotPart({ facet });
}

function wrap(columns: FacetColumns, options?: WrapOptions): PlotPart {
  return inVerb("facet.wrap", () => {
    const {
      scales = "fixed",
      space = "fixed",
      ...read
    } = readOptions(options, {
      ...SHARED,
      ncol: check.positive,
      nrow: check.positive,
    });
    const { across, up } = FREEDOMS[space];
    if (
      (across && (up || read.ncol || (read.nrow ?? 1) > 1)) ||
      (up && (read.nrow || (read.ncol ?? 1) > 1))
    )
      throw invalidArgument(
        'with space, it is one row ("freeX") or one column ("freeY"). For more, use facet.grid.',
      );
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
      space: FREEDOMS[space],
      margins: [],
      ...(across && { nrow: 1 }),
      ...(up && { ncol: 1 }),
    });
  });
}

function grid(sides: string | GridOptions, options?: Omit<GridOptions, "rows" | "cols">): PlotPart {
  return inVerb("facet.grid", () => {
    const given =
      typeof sides === "string"
        ? readFormula(sides)
        : check.object(sides, 'the argument, if not a formula such as "a ~ b",');
    const read = readOptions(
      { ...given, ...readOptions(options, GRID) },
      { ...GRID, rows: readColumns, cols: readColumns },
    );
    const {
      rows = [],
      cols = [],
      scales = "fixed",
      space = "fixed",
      labeller,
      margins = false,
    } = read;
    const titles = [...rows, ...cols].map(({ title }) => title);
    const summed = margins === true ? titles : margins || [];
    const unknown = summed.find((title) => !titles.includes(title));
    if (unknown !== undefined)
      throw unknownColumn(unknown, titles, " among the facets, for margins");
    return part({
      name: "facet.grid",
      rows,
      cols,
      labeller,
      free: FREEDOMS[scales],
      space: FREEDOMS[space],
      margins: summed,
    });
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
