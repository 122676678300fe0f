import { TidyfloeError } from "@tidyfloe/core";
import { at, check, inVerb, invalidArgument } from "@tidyfloe/core/extend";
import type { AxisName } from "../aesthetics/aesthetic.js";
import {
  Levels,
  compareRanks,
  entryFor,
  levelKey,
  levelText,
  type Level,
} from "../aesthetics/level.js";
import type { Cell, Survey } from "../build/survey.js";
import { partition } from "../layers/row.js";
import type { Facet } from "./facet.js";

const MAX_PANELS = 400;

/** Stands for all values of a variable, in a margin's panel. */
export const ALL = Symbol("all");
type FacetValue = Level | typeof ALL;

/** A panel's value as a plain text. */
export function facetText(value: FacetValue): string {
  return value === ALL ? "(all)" : levelText(value);
}

/** One cell of the facets. */
export interface Panel {
  readonly index: number;
  readonly row: number;
  readonly column: number;
  /** Its value of each facet variable: those of the rows, then those of the columns. */
  readonly values: readonly FacetValue[];
  /** Panels with the same number here share that scale. */
  readonly scales: Readonly<Record<AxisName, number>>;
  /** The texts above it and on its right, where it has them. */
  readonly strips: { readonly top?: string; readonly right?: string };
}

/** All panels in reading order, and the table that they make. */
export interface Panels {
  readonly all: readonly Panel[];
  readonly nrow: number;
  readonly ncol: number;
}

/** The combinations of some facet variables, in order, from the layers that have them all. */
function combinations(surveys: readonly Survey[], variables: readonly number[]): Level[][] {
  const complete = surveys.filter(({ source }) =>
    variables.every((variable) => source.facets[variable]),
  );
  if (complete.length === 0) throw invalidArgument("no layer has all of its columns in its data.");
  const found = complete.flatMap(({ cells }) =>
    cells.map((cell) => variables.map((variable) => cell.facets[variable] ?? null)),
  );
  const levels = variables.map((variable, position) =>
    Levels.sorted(
      found.map((values) => values[position] ?? null),
      complete.flatMap(({ source }) => source.facets[variable]?.order ?? []),
    ),
  );
  const ranked = found.map((values) => ({
    values,
    ranks: values.map((value, position) => at(levels, position).indexOf(value) ?? 0),
  }));
  const distinct = [...new Map(ranked.map((each) => [each.ranks.join(), each])).values()];
  return distinct.length === 0
    ? [[]]
    : distinct.sort((a, b) => compareRanks(a.ranks, b.ranks)).map(({ values }) => values);
}

/** The combinations of one side, each run of them followed by its margin. A margin takes in the variables after its own. */
function withMargins(plain: readonly Level[][], summed: readonly boolean[]): FacetValue[][] {
  return plain.flatMap((values, index) => {
    const endsRun = (position: number): boolean =>
      index === plain.length - 1 ||
      values
        .slice(0, position)
        .some((value, before) => levelKey(value) !== levelKey(plain[index + 1]?.[before] ?? null));
    const margins = [...values.keys()]
      .filter((position) => summed[position] && endsRun(position))
      .map((position) => values.map((value, own): FacetValue => (own < position ? value : ALL)));
    return [values, ...margins.reverse()];
  });
}

function stripText(value: FacetValue, column: string, { labeller = "value" }: Facet): string {
  if (labeller === "both") return `${column}: ${facetText(value)}`;
  if (labeller === "value" || value === ALL || value === null) return facetText(value);
  return typeof labeller === "function"
    ? check.string(labeller(value, column), "each text that the labeller gives")
    : (entryFor(new Map(Object.entries(labeller)), value) ?? levelText(value));
}

/** How many columns a wrap has, by R's `n2mfrow` unless it says. */
function columnsOf(count: number, { ncol, nrow }: Facet): number {
  if (ncol && nrow && ncol * nrow < count)
    throw invalidArgument(
      `${count} panels do not fit in ${nrow} rows of ${ncol}. Give only ncol or nrow.`,
    );
  const usual =
    count <= 3
      ? count
      : count <= 12
        ? Math.ceil(count / (count <= 6 ? 2 : 3))
        : Math.ceil(Math.sqrt(count));
  return Math.min(count, ncol ?? (nrow ? Math.ceil(count / nrow) : usual));
}

/** The panels for the values that the layers have. A plot always has at least one. */
export function layOutPanels(facet: Facet, surveys: readonly Survey[], flipped: boolean): Panels {
  return inVerb(facet.name, () => {
    const wraps = facet.name === "facet.wrap";
    const sideOf = (side: "rows" | "cols", first: number): FacetValue[][] =>
      withMargins(
        combinations(
          surveys,
          facet[side].map((_, index) => first + index),
        ),
        facet[side].map(({ title }) => facet.margins.includes(title)),
      );
    const [rows, cols] = [sideOf("rows", 0), sideOf("cols", facet.rows.length)];
    const count = rows.length * cols.length;
    if (count > MAX_PANELS)
      throw new TidyfloeError(
        "limit-exceeded",
        `that makes ${count} panels, and ${MAX_PANELS} is the most. Filter the data, or cut a continuous column into intervals.`,
      );
    const ncol = wraps ? columnsOf(count, facet) : cols.length;
    const strip = (values: readonly FacetValue[], side: "rows" | "cols"): string | undefined =>
      values.length === 0
        ? undefined
        : values
            .map((value, index) => stripText(value, at(facet[side], index).title, facet))
            .join(", ");

    const all = Array.from({ length: count }, (_, index): Panel => {
      const [row, column] = [Math.floor(index / ncol), index % ncol];
      const [side, top] = wraps ? [[], at(cols, index)] : [at(rows, row), at(cols, column)];
      const across = facet.free.across ? (wraps ? index : column) : 0;
      const up = facet.free.up ? (wraps ? index : row) : 0;
      return {
        index,
        row,
        column,
        values: [...side, ...top],
        scales: flipped ? { x: up, y: across } : { x: across, y: up },
        strips: {
          top: wraps || row === 0 ? strip(top, "cols") : undefined,
          right: column === ncol - 1 ? strip(side, "rows") : undefined,
        },
      };
    });
    return { all, ncol, nrow: Math.ceil(count / ncol) };
  });
}

/** A function from a layer's cell to the panels that show it: all those that agree on the variables that it has. */
export function panelFinder({ all }: Panels, { source }: Survey): (cell: Cell) => readonly Panel[] {
  // Panels that sum over the same variables are looked up together.
  const kinds = [
    ...partition(all, ({ values }) => values.map((value) => value === ALL).join()).values(),
  ].map((panels) => {
    const { values: like } = at(panels, 0);
    const keyOf = (values: readonly (FacetValue | undefined)[]): string =>
      JSON.stringify(
        source.facets.map((variable, index) => {
          const value = values[index] ?? null;
          return variable && like[index] !== ALL && value !== ALL && levelKey(value);
        }),
      );
    return { keyOf, byKey: partition(panels, ({ values }) => keyOf(values)) };
  });
  return (cell) => kinds.flatMap(({ keyOf, byKey }) => byKey.get(keyOf(cell.facets)) ?? []);
}
