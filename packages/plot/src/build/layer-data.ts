import { frame, pl, type DataFrame } from "@tidyfloe/core";
import { at } from "@tidyfloe/core/extend";
import { axisOf, flipName, isStyle } from "../aesthetics/aesthetic.js";
import { ALL, facetText } from "../facets/panels.js";
import type { Row } from "../layers/row.js";
import type { Build, BuiltLayer } from "./build.js";

const FIRST = ["x", "y"];
const INTERNAL = ["id", "geometry", "wound"];
const LAST = ["group", "panel"];

/** The names of a layer's columns, as its rows have them. One with no rows has those that it is known to. */
function namesOf({ source }: BuiltLayer, rows: readonly Row[]): string[] {
  const known = [
    ...source.layer.geom.required,
    ...source.variables.keys(),
    ...source.computed.keys(),
  ];
  const names = new Set<string>(rows.length === 0 ? known : []);
  for (const row of rows) for (const name in row) if (row[name] !== undefined) names.add(name);
  const first = FIRST.map((name) => flipName(name, source.flipped)).filter((name) =>
    names.has(name),
  );
  return [
    ...first,
    ...[...names].filter(
      (name) => !INTERNAL.includes(name) && !first.includes(name) && !LAST.includes(name),
    ),
  ];
}

/** One column in the user's terms: levels for a discrete x or y, Dates for times, and null for NaN. */
function columnOf(build: Build, layer: BuiltLayer, rows: readonly Row[], name: string): unknown[] {
  const { flipped, variables } = layer.source;
  const axis = axisOf(flipName(name, flipped));
  const domain = axis && build.domains[axis];
  const variable = [...variables].find(([aesthetic]) => aesthetic === name)?.[1];
  if (domain?.type === "discrete" && variable?.kind === "discrete" && FIRST.includes(name)) {
    const places = rows.map((row) => Number(at(layer.computed, row.id)[name]));
    if (places.every(Number.isInteger))
      return rows.map(
        (row, index) =>
          domain.levels(at(build.panels.all, row.panel)).values[at(places, index) - 1],
      );
  }
  const values = rows.map((row) => (Number.isNaN(row[name]) ? null : row[name]));
  if (domain?.type !== "time" && !(isStyle(name) && variable?.kind === "time")) return values;
  return values.map((value) =>
    Number.isFinite(value)
      ? new Date(domain?.scale.transform.inverse(Number(value)) ?? Number(value))
      : null,
  );
}

/** A layer after its stat and its position, as a frame. */
export function layerFrame(build: Build, index: number): DataFrame {
  const layer = build.layer(index);
  build.warnings.emit();
  const rows = [...layer.panels].sort(([a], [b]) => a - b).flatMap(([, own]) => own);
  const columns = new Map<string, unknown[]>(
    namesOf(layer, rows).map((name) => [
      flipName(name, layer.source.flipped),
      columnOf(build, layer, rows, name),
    ]),
  );
  const measures = [...columns].filter(
    ([name, values]) =>
      axisOf(name) && !FIRST.includes(name) && !values.some((value) => value instanceof Date),
  );
  columns.set(
    "group",
    rows.map((row) => row.group),
  );
  columns.set(
    "panel",
    rows.map((row) => row.panel + 1),
  );
  const { rows: sides, cols } = build.plot.facet;
  for (const [position, { title }] of [...sides, ...cols].entries()) {
    const values = build.panels.all.map((panel) => panel.values[position] ?? null);
    const shown = values.includes(ALL)
      ? values.map((value) => (value === null ? null : facetText(value)))
      : values;
    columns.set(
      columns.has(title) ? `${title}_facet` : title,
      rows.map((row) => shown[row.panel]),
    );
  }
  // Whether a limit is a float should not depend on whether it happens to be whole.
  return frame(Object.fromEntries(columns), {
    dtypes: Object.fromEntries(measures.map(([name]) => [name, pl.Float64])),
  });
}
