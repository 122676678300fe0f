import { at, isArray } from "@tidyfloe/core/extend";
import { ON_AXIS, flipName, type AxisName } from "../aesthetics/aesthetic.js";
import type { Levels } from "../aesthetics/level.js";
import type { Panel } from "../facets/panels.js";
import { partition } from "../layers/row.js";
import { extentOf, type Extent } from "../numbers.js";
import type { Stretch, Tick } from "../scales/breaks/ticks.js";
import { DAY } from "../scales/breaks/times.js";
import type { Expansion, PositionScale } from "../scales/definition.js";
import { limited } from "../scales/transform.js";
import type { Build, BuiltLayer } from "./build.js";

/** A position scale as some panels show it, once it has seen what the stats and positions gave. */
export interface Axis extends Stretch {
  readonly scale: PositionScale;
  /** Present if it is discrete. */
  readonly levels?: Levels;
  /** Whether nothing lies on it, so that ticks would mean nothing. */
  readonly empty: boolean;
  /** Whether limits may cut through marks. */
  readonly limited: boolean;
  /** On a map, the places where the graticule meets the panel's edge. */
  readonly ticks?: readonly Tick[];
}

function* placesOn(
  axis: AxisName,
  layers: readonly BuiltLayer[],
  panels: readonly Panel[],
): Generator {
  for (const { source, panels: rowsByPanel } of layers) {
    const names = ON_AXIS[flipName(axis, source.flipped)];
    for (const { index } of panels) {
      const rows = rowsByPanel.get(index) ?? [];
      for (const name of names.filter((each) => rows.some((row) => each in row)))
        yield* extentOf(rows.map((row) => row[name])) ?? [];
      if (names[0] === "y")
        for (const { outliers } of rows)
          yield* (isArray(outliers) ? extentOf(outliers) : undefined) ?? [];
    }
  }
}

/** An extent with room at each end. One with no length gets some. */
function expanded(
  [low, high]: Extent,
  [below, above]: readonly [Expansion, Expansion],
  unit: number,
): Extent {
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (high - low <= size * 1e-13 && below[1] + above[1] === 0) {
    const half = Math.max(unit / 2, size * 1e-9);
    return [low - half, high + half];
  }
  const room = ([share, amount]: Expansion): number => share * (high - low) + amount;
  return [low - room(below), high + room(above)];
}

function defaultExpansion({ plot: { coord } }: Build, axis: AxisName, discrete: boolean): Extent {
  if (coord.expand === false || coord.geo) return [0, 0];
  if (!coord.polar) return discrete ? [0, 0.6] : [0.05, 0];
  const isAngle = axis === (coord.flipped ? "y" : "x");
  return [0, discrete && isAngle ? 0.5 : 0];
}

/** Whether what the stats put on an axis, such as counts, are whole numbers. */
function computesWholes(axis: AxisName, layers: readonly BuiltLayer[]): boolean {
  return layers.every(({ source, computed }) => {
    const name = flipName(axis, source.flipped);
    const filled = name === "y" && source.layer.position.name === "fill";
    return (
      !filled &&
      (!source.computed.has(name) || computed.every((row) => Number.isInteger(row[name])))
    );
  });
}

function train(
  build: Build,
  axis: AxisName,
  layers: readonly BuiltLayer[],
  panels: readonly Panel[],
): Axis {
  const { scale, type, whole, zone } = build.domains[axis];
  const levels = type === "discrete" ? build.domains[axis].levels(at(panels, 0)) : undefined;
  const zoom = build.plot.coord[`${axis}lim`];
  const found = extentOf(placesOn(axis, layers, panels));
  const usual = defaultExpansion(build, axis, type === "discrete");
  const expansion = [scale.expand?.low ?? usual, scale.expand?.high ?? usual] as const;
  const unit = type === "time" ? DAY : 1;
  const count = levels?.values.length ?? 0;
  const [low, high] =
    expansion.every(([, amount]) => amount === 0) && count === 1 && found && found[0] < found[1]
      ? found
      : expanded([1, count], expansion, unit);
  const range =
    count > 0
      ? limited(extentOf([low, high, ...(found ?? [])]) ?? [low, high], zoom, scale.transform)
      : expanded(
          limited(limited(found ?? [0, 1], scale.limits, scale.transform), zoom, scale.transform),
          expansion,
          unit,
        );
  const isLimited = zoom !== undefined || scale.limits !== undefined;
  return {
    scale,
    levels,
    range,
    time: type === "time",
    zone,
    whole: whole && computesWholes(axis, layers),
    empty: !found && count === 0 && !isLimited,
    limited: isLimited,
  };
}

/** The axes of one direction, by the number that panels know them by. */
export function trainAxes(
  build: Build,
  axis: AxisName,
  layers: readonly BuiltLayer[],
): Map<number, Axis> {
  const sharing = partition(build.panels.all, (panel) => panel.scales[axis]);
  return new Map([...sharing].map(([id, panels]) => [id, train(build, axis, layers, panels)]));
}

/** The title of an axis: that of the scale, of the labels, or of the first thing that is mapped to it. */
export function axisTitle(
  { plot, domains }: Build,
  axis: AxisName,
  layers: readonly BuiltLayer[],
): string {
  const given = [domains[axis].scale.name, plot.labels[axis]].find((title) => title !== undefined);
  if (given !== undefined) return given ?? "";
  const titles = ON_AXIS[axis].flatMap((aesthetic) =>
    layers.map(({ source }) => {
      const name = flipName(aesthetic, source.flipped);
      const title = (source.computed.get(name) ?? source.variables.get(name))?.title;
      return title === "count" && source.computed.has(name) && source.layer.position.name === "fill"
        ? "proportion"
        : title;
    }),
  );
  // A range is named for the value that it surrounds, even where no layer draws that.
  return titles.toSpliced(layers.length, 0, plot.mappings[axis]?.title).find(Boolean) ?? "";
}
