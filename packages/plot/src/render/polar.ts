import { at } from "@tidyfloe/core/extend";
import { PLAIN } from "../aesthetics/style.js";
import type { Coord } from "../coords/coord.js";
import type { PanelView } from "../layers/definition.js";
import { byGroup, partition } from "../layers/row.js";
import type { Shape, StyledRow } from "../layers/shape.js";
import { evenly, type Extent } from "../numbers.js";
import type { Tick } from "../scales/breaks/ticks.js";
import { baseFont, strokeLook, textLook } from "../themes/looks.js";
import type { Theme } from "../themes/settings.js";
import { markOf, type Canvas, type Mark } from "./mark.js";
import { bandsOf, marksOf } from "./marks.js";
import { TEXT_PIXELS, areaPaint } from "./paint.js";

/** The square that a polar panel is drawn in. */
export const SQUARE: Extent = [-1, 1];
/** The radius of the data in that square. The labels of the angle go around it. */
const RADIUS = 0.8;
const LABEL_RADIUS = 0.91;
/** A curve is drawn in straight pieces of this many radians. */
const PIECE = Math.PI / 90;

const shareOf = (value: number, [low, high]: Extent): number =>
  Math.min(1, Math.max(0, (value - low) / (high - low)));

/** Bends a panel round, so that its x is the angle and its y the radius. */
export class Polar {
  /** The panel that its marks are placed on. */
  readonly square: PanelView;

  constructor(
    readonly panel: PanelView,
    readonly settings: NonNullable<Coord["polar"]>,
    readonly pixels: number,
  ) {
    this.square = { x: SQUARE, y: SQUARE, pixel: { x: 2 / pixels, y: 2 / pixels } };
  }

  radiusOf(y: number): number {
    return RADIUS * shareOf(y, this.panel.y);
  }

  marksOf(shape: Shape, flat: Canvas): Mark[] {
    const canvas = { ...flat, panel: this.square };
    const path = (lines: readonly StyledRow[][]): Mark[] =>
      marksOf(
        {
          kind: "path",
          arrow: "arrow" in shape ? shape.arrow : undefined,
          rows: lines.flatMap((line, group) => this.#curve(line).map((row) => ({ ...row, group }))),
        },
        canvas,
      );
    switch (shape.kind) {
      case "point":
      case "text":
      case "feature":
        return marksOf({ ...shape, rows: shape.rows.map((row) => this.#bent(row)) }, canvas);
      case "polygon": {
        const rings = partition(
          shape.rows,
          ({ group, subgroup }) => `${group} ${String(subgroup)}`,
        );
        // Bending mirrors all rings alike, so holes stay holes.
        return marksOf(
          {
            ...shape,
            rows: [...rings.values()].flatMap((ring) => this.#curve([...ring, at(ring, 0)])),
          },
          canvas,
        );
      }
      case "path":
        return path(byGroup(shape.rows));
      case "segment":
        return path(shape.rows.map((row) => [row, { ...row, x: row.xend, y: row.yend }]));
      case "rect":
        return [
          markOf("arc", shape.rows, canvas, (row) => ({ ...this.#sector(row), ...areaPaint(row) })),
        ];
      case "band": {
        const edge = (row: StyledRow, end: "min" | "max"): StyledRow =>
          shape.along === "y" ? { ...row, x: row[`x${end}`] } : { ...row, y: row[`y${end}`] };
        const series = bandsOf(shape.rows, canvas).map(([rows, paint]) => {
          const outline = [
            ...rows.map((row) => edge(row, "max")),
            ...rows.map((row) => edge(row, "min")).reverse(),
          ];
          return this.#curve(outline).map(({ x, y }) => ({ x, y, ...paint }));
        });
        return [{ type: "line", series, properties: { interpolate: "linear-closed" } }];
      }
    }
  }

  /** Spokes and labels for the angle, and circles for the radius. */
  guides(
    angles: readonly Tick[],
    radii: readonly Tick[],
    theme: Theme,
  ): { under: Mark[]; over: Mark[] } {
    const type = textLook(theme, "axisTextX");
    const canvas = { panel: this.square, font: type?.font ?? baseFont(theme) };
    const [spoke, circle] = [
      strokeLook(theme, "panelGridMajorX"),
      strokeLook(theme, "panelGridMajorY"),
    ];
    const mark = (row: object): StyledRow => ({ ...PLAIN, ...row }) as StyledRow;
    const [{ x, y }, [start]] = [this.panel, angles];
    const spokes = angles.map(({ value }) =>
      mark({ ...spoke, x: value, xend: value, y: y[0], yend: y[1] }),
    );
    const circles = [...radii.map(({ value }) => value), y[1]].map((value) =>
      mark({ ...circle, x: x[0], xend: x[1], y: value, yend: value }),
    );
    // A tick at the end of the turn would land on the one at its start.
    const apart = angles.filter(
      (tick) => tick === start || shareOf(tick.value, x) - shareOf(start?.value ?? 0, x) < 0.97,
    );
    const labels = apart.map(({ value, label }) =>
      this.#bent(
        mark({ x: value, label, color: type?.color, size: (type?.size ?? 0) / TEXT_PIXELS }),
        LABEL_RADIUS,
      ),
    );
    return {
      under: this.marksOf(
        { kind: "segment", rows: [...(spoke ? spokes : []), ...(circle ? circles : [])] },
        canvas,
      ),
      over: type ? marksOf({ kind: "text", rows: labels }, canvas) : [],
    };
  }

  #angleOf(x: number): number {
    return this.settings.direction * (this.settings.start + 2 * Math.PI * shareOf(x, this.panel.x));
  }

  #bent(row: StyledRow, radius = this.radiusOf(row.y)): StyledRow {
    const angle = this.#angleOf(row.x);
    return { ...row, x: radius * Math.sin(angle), y: radius * Math.cos(angle) };
  }

  #sector({ xmin, xmax, ymin, ymax }: StyledRow): Record<string, number> {
    const [radius, radius2] = [
      (this.radiusOf(ymax) * this.pixels) / 2,
      (this.radiusOf(ymin) * this.pixels) / 2,
    ];
    return { theta: this.#angleOf(xmin), theta2: this.#angleOf(xmax), radius, radius2 };
  }

  /** A line that is straight between its rows, as the curve that it becomes. */
  #curve(rows: readonly StyledRow[]): StyledRow[] {
    const steps = rows.slice(1).flatMap((to, index) => {
      const from = at(rows, index);
      const pieces = Math.max(
        1,
        Math.ceil(Math.abs(this.#angleOf(to.x) - this.#angleOf(from.x)) / PIECE),
      );
      return evenly([0, 1], pieces + 1)
        .slice(0, -1)
        .map((share) => ({
          ...from,
          x: from.x + share * (to.x - from.x),
          y: from.y + share * (to.y - from.y),
        }));
    });
    return [...steps, ...rows.slice(-1)].map((row) => this.#bent(row));
  }
}
