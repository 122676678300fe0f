import { at, inVerb } from "@tidyfloe/core/extend";
import { flipName, type AxisName } from "../aesthetics/aesthetic.js";
import { axisTitle, trainAxes, type Axis } from "../build/axis.js";
import type { Build, BuiltLayer } from "../build/build.js";
import { styler, trainStyles, type TrainedStyle } from "../build/styles.js";
import type { Panel } from "../facets/panels.js";
import type { PanelView } from "../layers/definition.js";
import { partition } from "../layers/row.js";
import type { Shape } from "../layers/shape.js";
import { Atlas } from "../maps/atlas.js";
import { groupsDigits } from "../scales/breaks/ticks.js";
import { baseFont } from "../themes/looks.js";
import { rangeForLabels, setLabels, turned } from "./labels.js";
import { shapesOf } from "./shapes.js";
import type { Size } from "./view.js";

/** A built plot as it is seen: here x is the horizontal axis, or the angle, whichever aesthetic lies on it. */
export class Scene {
  readonly layers: readonly BuiltLayer[];
  readonly styles: readonly TrainedStyle[];
  readonly titles: Readonly<Record<AxisName, string>>;
  readonly #axes: Readonly<Record<AxisName, Map<number, Axis>>>;

  /** Present if the plot is a map. Its axes are then those of the projection's plane. */
  readonly atlas: Atlas | undefined;

  constructor(readonly build: Build) {
    this.layers = build.layers();
    const [x, y] = [this.#aestheticOn("x"), this.#aestheticOn("y")];
    this.titles = { x: axisTitle(build, x, this.layers), y: axisTitle(build, y, this.layers) };
    const [across, up] = [trainAxes(build, x, this.layers), trainAxes(build, y, this.layers)];
    const plain = trainStyles(build, this.layers, false);
    // Once one scale groups its digits, they all do.
    const grouping = [
      ...across.values(),
      ...up.values(),
      ...plain.map(({ stretch }) => stretch),
    ].some((stretch) => stretch && groupsDigits(stretch));
    this.styles = grouping ? trainStyles(build, this.layers, true) : plain;
    const { coord } = build.plot;
    const first = (axes: Map<number, Axis>): Axis => at([...axes.values()], 0);
    const atlas =
      coord.geo &&
      inVerb("coord.geo", () => new Atlas(coord, { x: first(across), y: first(up) }, this.layers));
    const drawn = (axes: Map<number, Axis>, direction: AxisName): Map<number, Axis> =>
      new Map([...axes].map(([id, axis]) => [id, atlas?.axes[direction] ?? { ...axis, grouping }]));
    this.atlas = atlas;
    this.#axes = { x: drawn(across, "x"), y: drawn(up, "y") };
  }

  /** The distinct axes of one direction. */
  axes(direction: AxisName): Axis[] {
    return [...this.#axes[direction].values()];
  }

  axis(direction: AxisName, panel: Panel): Axis {
    return (
      this.#axes[direction].get(panel.scales[this.#aestheticOn(direction)]) ??
      at(this.axes(direction), 0)
    );
  }

  view(panel: Panel, { width, height }: Size): PanelView {
    const [x, y] = [this.axis("x", panel).range, this.axis("y", panel).range];
    return { x, y, pixel: { x: (x[1] - x[0]) / width, y: (y[1] - y[0]) / height } };
  }

  shapes(layer: BuiltLayer, panel: Panel, size: Size): Shape[] {
    const rows = (layer.panels.get(panel.index) ?? []).map(styler(layer, this.styles));
    return shapesOf(
      layer,
      rows,
      this.atlas?.globe(size) ?? this.view(panel, size),
      this.build.plot.coord.flipped,
    );
  }

  /** Widens the axes until no label of a text layer crosses the edge of a panel of this size. */
  makeRoomForLabels(size: Size): void {
    const font = baseFont(this.build.plot.theme);
    const lettered = this.layers.filter(({ source }) =>
      source.layer.geom.required.includes("label"),
    );
    const labels = this.build.panels.all.flatMap((panel) =>
      lettered
        .flatMap((layer) => this.shapes(layer, panel, size))
        .flatMap((shape) =>
          shape.kind === "text" && !shape.repel
            ? setLabels(shape, font).map((label) => ({ panel, ...turned(label, shape.angle) }))
            : [],
        ),
    );
    for (const [direction, length, reach] of [
      ["x", size.width, "across"],
      ["y", size.height, "up"],
    ] as const) {
      for (const [id, own] of partition(
        labels,
        ({ panel }) => panel.scales[this.#aestheticOn(direction)],
      )) {
        const axis = this.axis(direction, at(own, 0).panel);
        if (axis.limited) continue;
        this.#axes[direction].set(id, {
          ...axis,
          range: rangeForLabels(
            axis.range,
            length,
            own.map((label) => [label.row[direction], label[reach]]),
          ),
        });
      }
    }
  }

  #aestheticOn(direction: AxisName): AxisName {
    return flipName(direction, this.build.plot.coord.flipped);
  }
}
