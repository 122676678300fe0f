import { at } from "@tidyfloe/core/extend";
import { AESTHETICS, axisOf, flipName, type Aesthetic } from "../aesthetics/aesthetic.js";
import { levelText, type Level } from "../aesthetics/level.js";
import type { Build, BuiltLayer } from "../build/build.js";
import { has, type Row } from "../layers/row.js";
import { numberText } from "../scales/breaks/numbers.js";
import { inZone } from "../scales/breaks/zones.js";

const timeText = (time: number, zone: string | undefined): string =>
  Number.isFinite(time) ? levelText(inZone(new Date(time), zone)) : String(time);

function valueText(build: Build, { source }: BuiltLayer, row: Row, aesthetic: Aesthetic): string {
  const value = row[aesthetic] as Level;
  if (typeof value !== "number") return levelText(value);
  if (Number.isNaN(value)) return "NA";
  const axis = axisOf(flipName(aesthetic, source.flipped));
  const variable = source.variables.get(aesthetic);
  if (!axis) return variable?.kind === "time" ? timeText(value, variable.zone) : numberText(value);
  const domain = build.domains[axis];
  const level = domain.levels(at(build.panels.all, row.panel)).values[value - 1];
  if (level !== undefined) return levelText(level);
  const plain = domain.scale.transform.inverse(value);
  return domain.type === "time" ? timeText(plain, domain.zone) : numberText(plain);
}

/** A function that gives a row's tooltip: its values as they were before any position moved them, one to a line. */
export function tooltips(build: Build, layer: BuiltLayer): (row: Row) => string {
  const { source, computed } = layer;
  if (has(computed[0], "tooltip"))
    return ({ id }) => {
      const row = computed[id];
      return row && row.tooltip !== null ? valueText(build, layer, row, "tooltip") : "";
    };
  const titled = AESTHETICS.filter(
    (name) => name !== "group" && name !== "subgroup" && has(computed[0], name),
  ).flatMap((name) => {
    const title = (source.computed.get(name) ?? source.variables.get(name))?.title;
    if (title !== "") return [[name, title ?? flipName(name, source.flipped)] as const];
    return name === "x" ? [] : [[name, flipName(name, source.flipped)] as const];
  });
  return ({ id }) => {
    const row = computed[id];
    return row
      ? [
          ...new Set(
            titled.map(([name, title]) => `${title}: ${valueText(build, layer, row, name)}`),
          ),
        ].join("\n")
      : "";
  };
}
