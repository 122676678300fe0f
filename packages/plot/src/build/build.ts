import { at, inVerb, invalidArgument } from "@tidyfloe/core/extend";
import { flipName, type AxisName } from "../aesthetics/aesthetic.js";
import { layOutPanels } from "../facets/panels.js";
import { blank } from "../geoms/point.js";
import type { LayerContext } from "../layers/definition.js";
import type { Layer } from "../layers/layer.js";
import { partition, type Row } from "../layers/row.js";
import { resolutionOf, total } from "../numbers.js";
import type { PlotState } from "../plot/state.js";
import { IDENTITY } from "../positions/position.js";
import { DAY } from "../scales/breaks/times.js";
import { defaultPositionScale } from "../scales/position.js";
import { identity } from "../stats/count.js";
import { domainOf, type Domain } from "./domain.js";
import { groupsOf, type Group, type Stage } from "./groups.js";
import { assertDrawable } from "./limits.js";
import { sourceOf, type Source } from "./source.js";
import { axesOf, runStat } from "./stat.js";
import { survey, type Survey } from "./survey.js";
import { variableOf } from "./variable.js";
import { Warnings } from "./warnings.js";

/** A layer with all its numbers worked out. */
export interface BuiltLayer {
  readonly source: Source;
  /** The stat's result. A row's `id` is its place here. */
  readonly computed: readonly Row[];
  /** The rows of each panel, after the geom's setup and the position. */
  readonly panels: ReadonlyMap<number, readonly Row[]>;
}

const BLANK: Layer = {
  name: "ggplot",
  geom: blank,
  stat: identity,
  position: IDENTITY,
  params: {},
  mappings: {},
  constants: {},
  naRm: true,
};

/** A plot that draws features is a map, whether it says so or not. */
function withMapCoord(plot: PlotState): PlotState {
  const { coord, layers } = plot;
  if (coord.geo || !layers.some(({ geom }) => geom.optional?.includes("mapId"))) return plot;
  if (coord.flipped || coord.polar)
    throw invalidArgument("a map cannot be flipped or polar. Use coord.geo().");
  return { ...plot, coord: { ...coord, geo: {} } };
}

function assertFacetsExist({ facet, data }: PlotState, sources: readonly Source[]): void {
  for (const [index, mapping] of [...facet.rows, ...facet.cols].entries()) {
    // Reading it where it is not gives the error that lists the columns.
    if (!sources.some(({ facets }) => facets[index]))
      inVerb(facet.name, () => variableOf(data ?? at(sources, 0).data, mapping));
  }
}

function contextOf(source: Source, rows: readonly Row[], stage: Stage): LayerContext {
  const { flipped, layer, warn } = source;
  const resolutions: Partial<Record<AxisName, number>> = {};
  const measure = (axis: AxisName): number => {
    const { type } = stage.domains[flipName(axis, flipped)];
    return type === "discrete"
      ? 1
      : (resolutionOf(rows.map((row) => row[axis])) ?? (type === "time" ? DAY : 1));
  };
  return {
    resolution: (axis) => (resolutions[axis] ??= measure(axis)),
    panels: stage.panels.all.length,
    stacked: layer.position.stacks,
    axes: axesOf(source, stage),
    warn,
  };
}

/**
 * The numbers of a plot. Each layer's data are surveyed once; panels and scales follow from the
 * surveys; and a layer's stat and position run when it is first asked for.
 */
export class Build implements Stage {
  readonly plot: PlotState;
  readonly warnings = new Warnings();
  readonly panels: Stage["panels"];
  readonly domains: Stage["domains"];
  readonly scales: Stage["scales"];
  readonly #surveys: readonly Survey[];
  readonly #groups: (readonly Group[])[] = [];
  readonly #layers: BuiltLayer[] = [];

  constructor(given: PlotState) {
    const plot = withMapCoord(given);
    this.plot = plot;
    const { scales, facet, coord } = plot;
    const layers = plot.layers.length > 0 ? plot.layers : [BLANK];
    const sources = layers.map((layer, index) => sourceOf(layer, index, plot, this.warnings));
    assertFacetsExist(plot, sources);
    this.scales = scales;
    this.#surveys = sources.map((source) => inVerb(source.name, () => survey(source, scales)));
    this.panels = layOutPanels(facet, this.#surveys, coord.flipped);
    const domain = (axis: AxisName): Domain =>
      domainOf(scales[axis] ?? defaultPositionScale(axis), this.#surveys, this.panels);
    this.domains = { x: domain("x"), y: domain("y") };
  }

  layer(index: number): BuiltLayer {
    const { source } = at(this.#surveys, index);
    return (this.#layers[index] ??= inVerb(source.name, () => {
      const { geom, position, params } = source.layer;
      const computed = runStat(at(this.#surveys, index), this.#groupsOf(index), this);
      const context = contextOf(source, computed, this);
      const panels = partition(
        geom.setup?.(computed, params, context) ?? computed,
        (row) => row.panel,
      );
      return {
        source,
        computed,
        panels: new Map(
          [...panels].map(([panel, rows]) => [panel, position.adjust(rows, context)]),
        ),
      };
    }));
  }

  /** All layers. Too many marks are refused before any is computed. */
  layers(): BuiltLayer[] {
    let marks = 0;
    for (const [index, { source }] of this.#surveys.entries()) {
      if (source.layer.stat === identity)
        marks += total(this.#groupsOf(index).map(({ count }) => count));
      inVerb(source.name, () => assertDrawable(marks));
    }
    return this.#surveys.map((_, index) => this.layer(index));
  }

  #groupsOf(index: number): readonly Group[] {
    return (this.#groups[index] ??= groupsOf(at(this.#surveys, index), this));
  }
}
