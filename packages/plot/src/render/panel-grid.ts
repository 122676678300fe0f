import { at, invalidArgument } from "@tidyfloe/core/extend";
import type { AxisName } from "../aesthetics/aesthetic.js";
import type { Axis } from "../build/axis.js";
import type { Panel } from "../facets/panels.js";
import { greatest, total } from "../numbers.js";
import { strokeLook, textLook } from "../themes/looks.js";
import type { Edge } from "../themes/settings.js";
import { boxes, roomFor, texts, type Box, type Decor } from "./decor.js";
import type { Scene } from "./scene.js";
import { EDGES, isLevel, overhangOf, sidesOf, type Side } from "./sides.js";
import { wrapped } from "./type.js";
import type { Size } from "./view.js";

/** A length for each side of something. */
export type Reaches = Readonly<Record<Edge, number>>;

const STRIPS = {
  top: { text: "stripTextXTop", background: "stripBackgroundX" },
  right: { text: "stripTextYRight", background: "stripBackgroundY" },
} as const;
const LEAST_LENGTH = 12;

const spanOf = ({ range: [low, high] }: Axis): number => high - low;

/** A length for each side. */
export function perEdge(lengthOf: (edge: Edge) => number): Reaches {
  return Object.fromEntries(EDGES.map((edge) => [edge, lengthOf(edge)])) as Reaches;
}

/** The largest panel within `size` that has the shape which the coord or the theme asks for. */
function shaped(scene: Scene, size: Size): Size {
  const { coord, facet, theme } = scene.build.plot;
  const ratio = coord.geo ? 1 : coord.ratio;
  if (ratio !== undefined && (facet.free.across || facet.free.up))
    throw invalidArgument(
      `${coord.geo ? "a map" : "coord.fixed"} cannot hold one ratio over free scales. Leave out one of them.`,
    );
  const span = (direction: AxisName): number => spanOf(at(scene.axes(direction), 0));
  const aspect = theme.aspectRatio ?? (coord.polar ? 1 : ratio && (ratio * span("y")) / span("x"));
  const width = aspect ? Math.min(size.width, size.height / aspect) : size.width;
  return {
    width: Math.max(1, Math.floor(width)),
    height: Math.max(1, Math.floor(aspect ? width * aspect : size.height)),
  };
}

/** The panels of a plot with their axes and strips, in pixels from the top left corner of the first. */
export class PanelGrid implements Size {
  /** The size of a panel, or the mean if they differ. */
  readonly panel: Size;
  readonly width: number;
  readonly height: number;
  readonly gap: { readonly row: number; readonly column: number };
  /** How far axes and strips reach beyond the panels. */
  readonly reach: Reaches;
  /** How far the labels of horizontal axes stick out past the outer panels. */
  readonly overhang: Reaches;
  readonly #widths: readonly number[];
  readonly #heights: readonly number[];
  readonly #sides = new Map<Axis, Side[]>();
  readonly #axisReach: Reaches;
  readonly #stripReach: Reaches;

  constructor(
    readonly scene: Scene,
    room: Size,
  ) {
    const {
      panels,
      plot: { theme, facet, coord },
    } = scene.build;
    this.panel = shaped(scene, room);
    this.#widths = this.#lengths("x", panels.all.slice(0, panels.ncol), this.panel.width);
    this.#heights = this.#lengths(
      "y",
      panels.all.filter(({ column }) => column === 0),
      this.panel.height,
    );
    const sides = panels.all.flatMap((panel) => [
      ...(coord.polar ? [] : this.sidesOf(panel, "x")),
      ...this.sidesOf(panel, "y"),
    ]);
    const axes = perEdge((edge) =>
      Math.ceil(greatest(sides.filter((side) => side.edge === edge).map(({ reach }) => reach))),
    );
    const strips = perEdge((edge) =>
      edge === "top" || edge === "right"
        ? greatest(
            panels.all.map(
              (panel) =>
                roomFor(this.#stripText(panel, edge), textLook(theme, STRIPS[edge].text))[
                  edge === "top" ? "height" : "width"
                ],
            ),
          )
        : 0,
    );
    [this.#axisReach, this.#stripReach] = [axes, strips];
    this.reach = perEdge((edge) => axes[edge] + strips[edge]);
    const overhangs = sides
      .filter(({ edge }) => isLevel(edge))
      .map((side) => overhangOf(side, this.panel.width));
    this.overhang = perEdge((edge) =>
      edge === "left" || edge === "right"
        ? Math.ceil(greatest(overhangs.map((each) => each[edge])))
        : 0,
    );
    const wraps = facet.name === "facet.wrap";
    this.gap = {
      column:
        (theme.panelSpacingX ?? theme.panelSpacing) +
        (wraps && facet.free.up ? axes.left + axes.right : 0),
      row:
        (theme.panelSpacingY ?? theme.panelSpacing) +
        (wraps ? strips.top : 0) +
        (wraps && facet.free.across ? axes.top + axes.bottom : 0),
    };
    this.width = total(this.#widths) + (panels.ncol - 1) * this.gap.column;
    this.height = total(this.#heights) + (panels.nrow - 1) * this.gap.row;
  }

  sizeOf({ row, column }: Panel): Size {
    return { width: at(this.#widths, column), height: at(this.#heights, row) };
  }

  boxOf(panel: Panel): Box {
    const { row, column } = panel;
    return {
      x: total(this.#widths.slice(0, column)) + column * this.gap.column,
      y: total(this.#heights.slice(0, row)) + row * this.gap.row,
      ...this.sizeOf(panel),
    };
  }

  /** A panel's axis in one direction, and its second one. */
  sidesOf(panel: Panel, direction: AxisName): Side[] {
    const { theme, coord } = this.scene.build.plot;
    const [axis, { width, height }] = [this.scene.axis(direction, panel), this.sizeOf(panel)];
    // Around a circle there is three times the room of its width, and along its radius less than half.
    const length =
      direction === "x" ? width * (coord.polar ? 2.8 : 1) : height * (coord.polar ? 0.4 : 1);
    const sides = this.#sides.get(axis) ?? sidesOf(axis, direction, length, theme);
    this.#sides.set(axis, sides);
    return sides;
  }

  /** Whether a panel has labels on an edge: if no panel is beyond it, or its scale is its own. */
  isLabelled({ index, row, column }: Panel, edge: Edge): boolean {
    const {
      panels: { all, ncol },
      plot: { facet },
    } = this.scene.build;
    if (facet.name === "facet.wrap" && facet.free[isLevel(edge) ? "across" : "up"]) return true;
    return {
      top: row === 0,
      left: column === 0,
      bottom: index + ncol >= all.length,
      right: column === ncol - 1 || index === all.length - 1,
    }[edge];
  }

  /** How far an axis stands off its panel, to clear a strip. */
  axisOffset(edge: Edge): number {
    return this.scene.build.plot.theme.stripPlacement === "inside" ? this.#stripReach[edge] : 0;
  }

  strips(): Decor[] {
    const {
      panels,
      plot: { theme },
    } = this.scene.build;
    return (["top", "right"] as const).flatMap((edge) => {
      const depth = this.#stripReach[edge];
      const entries = panels.all
        .filter(({ strips }) => strips[edge] !== undefined && depth > 0)
        .map((panel) => {
          const box = this.boxOf(panel);
          const away =
            theme.stripPlacement === "outside" && this.isLabelled(panel, edge)
              ? this.#axisReach[edge]
              : 0;
          const strip =
            edge === "top"
              ? { ...box, y: box.y - away - depth, height: depth }
              : { ...box, x: box.x + box.width + away, width: depth };
          return [this.#stripText(panel, edge), strip] as const;
        });
      return [
        ...boxes(
          "strip-background",
          strokeLook(theme, STRIPS[edge].background),
          entries.map(([, box]) => box),
        ),
        ...texts("strip-text", textLook(theme, STRIPS[edge].text), entries),
      ];
    });
  }

  #stripText(panel: Panel, edge: "top" | "right"): string {
    const look = textLook(this.scene.build.plot.theme, STRIPS[edge].text);
    const text = panel.strips[edge];
    if (!look || text === undefined) return "";
    const runsAlong = ((look.angle ?? 0) % 180 === 0) === (edge === "top");
    return wrapped(
      text || " ",
      look,
      runsAlong ? this.sizeOf(panel)[edge === "top" ? "width" : "height"] - 4 : 160,
    );
  }

  /** The lengths of some panels in a line: all the same, or in proportion to their scales. */
  #lengths(direction: AxisName, line: readonly Panel[], mean: number): number[] {
    const { space } = this.scene.build.plot.facet;
    const spans = line.map((panel) =>
      space[direction === "x" ? "across" : "up"] ? spanOf(this.scene.axis(direction, panel)) : 1,
    );
    return spans.map((span) =>
      Math.max(
        Math.min(mean, LEAST_LENGTH),
        Math.floor((span * mean * line.length) / total(spans)),
      ),
    );
  }
}
