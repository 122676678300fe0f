import { TidyfloeError } from "@tidyfloe/core";
import {
  formatDtype,
  inVerb,
  invalidArgument,
  nodes,
  rootNames,
  show,
  type Plan,
  type Work,
} from "@tidyfloe/core/extend";
import { asVerb } from "@tidyfloe/core/internal";
import {
  AESTHETICS,
  NUMBER_AESTHETICS,
  axisOf,
  flipName,
  isStyle,
  type Aesthetic,
} from "../aesthetics/aesthetic.js";
import { Mapping, interpret } from "../aesthetics/mapping.js";
import type { Style } from "../aesthetics/style.js";
import { aestheticsOf, canFlip, followsBars, type Layer } from "../layers/layer.js";
import type { PlotState } from "../plot/state.js";
import { identity } from "../stats/count.js";
import { constantStyles, inherit, readerOf } from "./inherit.js";
import { withLevelsFetched } from "./remote-levels.js";
import { variableOf, type Variable } from "./variable.js";
import type { Warnings } from "./warnings.js";

/**
 * What a layer reads, checked against its data but not yet run. From here until it is drawn, a layer
 * that runs along y has x and y exchanged, so that stats, positions and geoms know only one way.
 */
export interface Source {
  readonly layer: Layer;
  /** How messages name the layer. */
  readonly name: string;
  readonly warn: (message: string) => void;
  readonly flipped: boolean;
  readonly data: Plan;
  readonly variables: ReadonlyMap<Aesthetic, Variable>;
  /** The aesthetics that come from the stat's result. */
  readonly computed: ReadonlyMap<Aesthetic, Mapping>;
  readonly styles: Partial<Style>;
  /** Each of the facets' variables, if the data have it. */
  readonly facets: readonly (Variable | undefined)[];
}

/** Whether a layer runs along y: if it says so, if only that gives it what it needs, or if only y has levels. */
function runsAlongY(
  layer: Layer,
  kindOf: (name: Aesthetic) => Variable["kind"] | undefined,
): boolean {
  if (layer.orientation || !(canFlip(layer) || followsBars(layer)))
    return layer.orientation === "y";
  const [alongX, alongY] = [false, true].map((flipped) =>
    readerOf(layer).required.every((name) => kindOf(flipName(name, flipped))),
  );
  if (alongX !== alongY) return alongY === true;
  const [x, y] = [kindOf("x"), kindOf("y")];
  if (layer.stat.across) return x === "discrete" && y !== "discrete";
  return (
    x !== undefined &&
    x !== "discrete" &&
    (y === "discrete" ||
      (y === "time" && x === "continuous" && "width" in (layer.geom.params ?? {})))
  );
}

/** The aesthetics that a layer takes from its data. Those that its stat computes for its geom are not among them. */
function readsOf(layer: Layer, flipped: boolean): Set<Aesthetic> {
  const { required, optional = [] } = readerOf(layer);
  const own = [...Object.keys(layer.mappings), ...Object.keys(layer.constants)].map((name) =>
    flipName(name, flipped),
  );
  return new Set([
    ...required,
    ...optional,
    ...aestheticsOf(layer).filter((name) => !axisOf(name) || own.includes(name)),
  ]);
}

function assertSuits(
  layer: Layer,
  variables: ReadonlyMap<Aesthetic, Variable>,
  flipped: boolean,
): void {
  const missing = readerOf(layer)
    .required.filter((name) => !variables.has(name))
    .map((name) => flipName(name, flipped));
  if (missing.length > 0)
    throw invalidArgument(
      `it needs the ${missing.length === 1 ? "aesthetic" : "aesthetics"} ${missing.join(" and ")}. Map ${missing.length === 1 ? "it" : "them"} in ggplot or under the layer's aes, as in { ${missing.map((name) => `${name}: "column"`).join(", ")} }.`,
    );
  for (const name of [...(layer.stat.continuous ?? []), ...NUMBER_AESTHETICS]) {
    const variable = variables.get(name);
    if (variable?.kind !== "discrete") continue;
    const fix =
      "count" === layer.stat.maps?.y || "density" === layer.stat.maps?.y
        ? "To count levels, use geom.bar()."
        : "Map a numeric column, or cast this one.";
    throw new TidyfloeError(
      "wrong-dtype",
      `${flipName(name, flipped)} must be continuous, but ${show(variable.title)} (${formatDtype(variable.dtype)}) is discrete. ${fix}`,
    );
  }
}

/** The stat's defaults, under the layer's own `afterStat` mappings. */
function computedOf(
  layer: Layer,
  mappings: ReadonlyMap<Aesthetic, Mapping>,
  flipped: boolean,
): Map<Aesthetic, Mapping> {
  const computed = new Map<Aesthetic, Mapping>();
  for (const name of aestheticsOf(layer)) {
    const [given, column] = [mappings.get(flipName(name, flipped)), layer.stat.maps?.[name]];
    if (given?.afterStat) computed.set(name, given);
    else if (column === undefined || (isStyle(name) && (given || name in layer.constants)))
      continue;
    else if (!given || layer.stat.required.includes(name))
      computed.set(name, new Mapping(nodes.exactColumn(column), column));
    else {
      const shown = flipName(name, flipped);
      const fix =
        layer.stat.name === "count"
          ? "For bars as high as a column, use geom.col()."
          : `Leave it out, or undo it with { aes: { ${shown}: null } }.`;
      throw invalidArgument(
        `it computes ${shown} itself, but ${shown} is mapped to ${show(given.title)}. ${fix}`,
      );
    }
  }
  return computed;
}

function facetOf(data: Plan, mapping: Mapping): Variable | undefined {
  const present = rootNames(interpret(mapping, data.columns).node).every((name) =>
    data.columns.has(name),
  );
  return present ? variableOf(data, mapping) : undefined;
}

/** Reads a layer in its plot. Mistakes in its mappings are found here. */
export function* sourceOf(
  layer: Layer,
  position: number,
  plot: PlotState,
  warnings: Warnings,
): Work<Source> {
  const name = `${layer.name} (layer ${position + 1})`;
  const inherited = inVerb(name, () => inherit(layer, plot));
  const sides = [...plot.facet.rows, ...plot.facet.cols].entries();
  const [mapped, mappings] = yield* asVerb(
    name,
    withLevelsFetched(inherited.data, inherited.mappings),
  );
  const [data, facets] = yield* asVerb(name, withLevelsFetched(mapped, sides));
  return inVerb(name, () => {
    const read = (aesthetic: Aesthetic): Variable | undefined => {
      const mapping = mappings.get(aesthetic);
      if (!mapping || mapping.afterStat) return undefined;
      const variable = variableOf(data, mapping);
      const levelled =
        aesthetic === "group" ||
        ((aesthetic === "x" || aesthetic === "y") &&
          plot.scales[aesthetic]?.type === "discrete" &&
          mapping.title !== "");
      return levelled ? { ...variable, kind: "discrete" } : variable;
    };
    const flipped = runsAlongY(layer, (aesthetic) => read(aesthetic)?.kind);
    const reads = readsOf(layer, flipped);
    const variables = new Map<Aesthetic, Variable>();
    for (const aesthetic of AESTHETICS) {
      if (!reads.has(aesthetic) && !isStyle(aesthetic)) continue;
      const implied = readerOf(layer).implied?.[aesthetic];
      const variable =
        read(flipName(aesthetic, flipped)) ??
        (implied === undefined
          ? undefined
          : variableOf(data, new Mapping(nodes.literal(implied), "")));
      // A style that the geom does not show still tells groups apart.
      if (variable && (reads.has(aesthetic) || variable.kind === "discrete"))
        variables.set(aesthetic, variable);
    }
    assertSuits(layer, variables, flipped);
    const warn = warnings.about(name);
    for (const unshown of Object.keys(layer.mappings).filter(isStyle)) {
      if (mappings.has(unshown) && !reads.has(unshown))
        warn(
          `it does not show ${unshown}. Map one of ${Object.keys(layer.geom.style).join(", ")}, or group.`,
        );
    }
    if (mappings.has("weight") && !reads.has("weight") && layer.stat !== identity)
      warn("it takes no weights, so every row counts once. Say so with { aes: { weight: null } }.");
    return {
      layer,
      name,
      warn,
      flipped,
      data,
      variables,
      computed: computedOf(layer, mappings, flipped),
      styles: constantStyles(layer, layer.data ?? plot.data),
      facets: [...facets.values()].map((mapping) => facetOf(data, mapping)),
    };
  });
}
