import { invalidArgument, isFrame, flatten, show, type Plan } from "@tidyfloe/core/extend";
import type { Mappings } from "../aesthetics/mapping.js";
import { CARTESIAN, type Coord } from "../coords/coord.js";
import { NO_FACET, type Facet } from "../facets/facet.js";
import type { Layer } from "../layers/layer.js";
import type { Scales } from "../scales/definition.js";
import type { Guides } from "../scales/guides.js";
import { GRAY } from "../themes/presets.js";
import type { Theme } from "../themes/settings.js";
import type { Interaction } from "./interactive.js";
import type { Labels } from "./labels.js";
import { PlotPart, type Addition } from "./part.js";

/** All that was said about a plot. Nothing is computed yet. */
export interface PlotState {
  readonly data: Plan | undefined;
  readonly mappings: Mappings;
  readonly layers: readonly Layer[];
  readonly scales: Scales;
  readonly coord: Coord;
  readonly facet: Facet;
  readonly theme: Theme;
  readonly labels: Labels;
  readonly guides: Guides;
  readonly interaction: Interaction;
}

/** A plot with no parts. */
export function initialState(data: Plan | undefined, mappings: Mappings): PlotState {
  return {
    data,
    mappings,
    layers: [],
    scales: {},
    coord: CARTESIAN,
    facet: NO_FACET,
    theme: GRAY,
    labels: {},
    guides: {},
    interaction: { zoom: false, legend: false },
  };
}

function add(state: PlotState, addition: Addition): PlotState {
  if ("layer" in addition) return { ...state, layers: [...state.layers, addition.layer] };
  if ("scale" in addition)
    return { ...state, scales: { ...state.scales, [addition.scale.aesthetic]: addition.scale } };
  if ("theme" in addition) return { ...state, theme: addition.theme(state.theme) };
  if ("guides" in addition) return { ...state, guides: { ...state.guides, ...addition.guides } };
  if ("labels" in addition) return { ...state, labels: { ...state.labels, ...addition.labels } };
  return { ...state, ...addition };
}

function readPart(part: unknown): Addition {
  if (part instanceof PlotPart) return PlotPart.additionOf(part);
  const fix = typeof part === "function" ? " Call it, as in geom.point()." : "";
  throw invalidArgument(
    `a part must be a layer, a scale, a coord, a facet, a theme or labels, not ${isFrame(part) ? "a frame" : show(part)}.${fix}`,
  );
}

/** Layers pile up. Any other part replaces what it overlaps. */
export function withParts(state: PlotState, parts: readonly unknown[]): PlotState {
  return flatten(parts)
    .filter((part) => part !== false && part !== null && part !== undefined)
    .map(readPart)
    .reduce(add, state);
}
