import { at, inVerb, invalidArgument, type Work } from "@tidyfloe/core/extend";
import { asVerb, finishNow } from "@tidyfloe/core/internal";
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
  readonly warnings: Warnings;
  readonly panels: Stage["panels"];
  readonly domains: Stage["domains"];
  readonly scales: Stage["scales"];
  readonly #surveys: readonly Survey[];
  readonly #groups: (readonly Group[])[] = [];
  readonly #layers: BuiltLayer[] = [];

  /** Surveys a plot's layers. */
  static *of(given: PlotState): Work<Build> {
    const [plot, warnings] = [withMapCoord(given), new Warnings()];
    const layers = plot.layers.length > 0 ? plot.layers : [BLANK];
    const sources: Source[] = [];
    for (const [index, layer] of layers.entries())
      sources.push(yield* sourceOf(layer, index, plot, warnings));
    assertFacetsExist(plot, sources);
    const surveys: Survey[] = [];
    for (const source of sources)
      surveys.push(yield* asVerb(source.name, survey(source, plot.scales)));
    return new Build(plot, surveys, warnings);
  }

  private constructor(plot: PlotState, surveys: readonly Survey[], warnings: Warnings) {
    const { scales, facet, coord } = plot;
    this.plot = plot;
    this.warnings = warnings;
    this.scales = scales;
    this.#surveys = surveys;
    this.panels = layOutPanels(facet, this.#surveys, coord.flipped);
    const domain = (axis: AxisName): Domain =>
      domainOf(scales[axis] ?? defaultPositionScale(axis), this.#surveys, this.panels);
    this.domains = { x: domain("x"), y: domain("y") };
  }

  layer(index: number): BuiltLayer {
    return finishNow(this.#fetchLayer(index));
  }

  layers(): BuiltLayer[] {
    return finishNow(this.fetchLayers());
  }

  /** Asks for all layers, which are then at hand. Too many marks are refused before any is computed. */
  *fetchLayers(): Work<BuiltLayer[]> {
    let marks = 0;
    for (const [index, { source }] of this.#surveys.entries()) {
      if (source.layer.stat === identity)
        marks += total(this.#groupsOf(index).map(({ count }) => count));
      inVerb(source.name, () => assertDrawable(marks));
    }
    for (const index of this.#surveys.keys()) yield* this.#fetchLayer(index);
    return [...this.#layers];
  }

  *#fetchLayer(index: number): Work<BuiltLayer> {
    const { name } = at(this.#surveys, index).source;
    return (this.#layers[index] ??= yield* asVerb(name, this.#compute(index)));
  }

  *#compute(index: number): Work<BuiltLayer> {
    const { source } = at(this.#surveys, index);
    const { geom, position, params } = source.layer;
    const computed = yield* runStat(at(this.#surveys, index), this.#groupsOf(index), this);
    const context = contextOf(source, computed, this);
    const panels = partition(
      geom.setup?.(computed, params, context) ?? computed,
      (row) => row.panel,
    );
    return {
      source,
      computed,
      panels: new Map([...panels].map(([panel, rows]) => [panel, position.adjust(rows, context)])),
    };
  }

  #groupsOf(index: number): readonly Group[] {
    return (this.#groups[index] ??= groupsOf(at(this.#surveys, index), this));
  }
}
