import { at, invalidArgument } from "@tidyfloe/core/extend";
import type { AxisName } from "../aesthetics/aesthetic.js";
import { NO_COLOR } from "../aesthetics/style.js";
import type { Axis } from "../build/axis.js";
import type { BuiltLayer } from "../build/build.js";
import { counted } from "../build/limits.js";
import type { Coord } from "../coords/coord.js";
import type { PanelView } from "../layers/definition.js";
import { byGroup, extended, type Row } from "../layers/row.js";
import type { Shape, StyledRow } from "../layers/shape.js";
import { evenly, extentOf, signedArea, type Extent } from "../numbers.js";
import type { Canvas, Mark, Point } from "../render/mark.js";
import { bandsOf, marksOf } from "../render/marks.js";
import { outlinesOf, polygonMark, type Outline } from "../render/polygons.js";
import type { Size } from "../render/view.js";
import { limited } from "../scales/transform.js";
import { baseFont, strokeLook } from "../themes/looks.js";
import type { Theme } from "../themes/settings.js";
import { placesIn, type Geometry } from "./features.js";
import { graticuleOf, type Graticule } from "./graticule.js";
import { PROJECTIONS } from "./projections.js";
import { Projector } from "./projector.js";
import { densified, longitudeSpan, wound, type Place } from "./sphere.js";

type Both<T> = Readonly<Record<AxisName, T>>;

const CORNERS = [
  ["x", "y"],
  ["xend", "yend"],
  ["xmin", "ymin"],
  ["xmax", "ymax"],
  ["x", "ymin"],
  ["x", "ymax"],
] as const;

const geometryOf = (row: Row): Geometry | undefined => row.geometry as Geometry | undefined;
const middleOf = ([low, high]: Extent): number => (low + high) / 2;

/** The places that a row which is no feature touches. */
function placesOf(row: Row): Place[] {
  return CORNERS.map(([x, y]): Place => [row[x], row[y]]).filter((place) =>
    place.every(Number.isFinite),
  );
}

function assertDegrees(axes: Both<Axis>, places: readonly Place[]): void {
  if (
    Object.values(axes).some(
      ({ levels, time, scale }) =>
        levels ?? (time || scale.transform.name !== "identity" || scale.secondary),
    )
  )
    throw invalidArgument("x and y must be degrees of longitude and latitude, on plain scales.");
  const stray = places.find(
    ([longitude, latitude]) => Math.abs(longitude) > 540 || Math.abs(latitude) > 100,
  );
  if (stray)
    throw invalidArgument(
      `x ${stray[0]} and y ${stray[1]} is no place on the globe. Map longitude to x, and latitude to y.`,
    );
}

/** Rows for the vertices of some lines, with a group for each line. */
function pathOf(
  lines: readonly (readonly [row: StyledRow, points: readonly Point[]])[],
): StyledRow[] {
  return lines.flatMap(([row, points], group) =>
    points.map(([x, y]) => extended(row, { x, y, group })),
  );
}

/** A plot as a map: a projection that is fitted to all that the layers draw, and the plane that it gives. */
export class Atlas {
  /** The axes of the plane. */
  readonly axes: Both<Axis>;
  readonly #region: Both<Extent>;
  readonly #projector: Projector;
  readonly #graticules: Both<Graticule>;

  constructor(
    { geo = {}, xlim, ylim, expand }: Coord,
    axes: Both<Axis>,
    layers: readonly BuiltLayer[],
  ) {
    const rows = layers.flatMap(({ panels }) => [...panels.values()].flat());
    const geometries = [...new Set(rows.flatMap((row) => geometryOf(row) ?? []))];
    const loose = rows.filter((row) => !geometryOf(row)).flatMap(placesOf);
    assertDegrees(axes, loose);
    const places = [...loose, ...geometries.flatMap(placesIn)];
    const within = (found: Extent, { scale }: Axis, zoom: Coord["xlim"]): Extent =>
      limited(limited(found, scale.limits, scale.transform), zoom, scale.transform);
    const region = {
      x: within(longitudeSpan(places.map(([x]) => x)), axes.x, xlim),
      y: within(extentOf(places.map(([, y]) => y)) ?? [-90, 90], axes.y, ylim),
    };
    const {
      projection = "equirectangular",
      center = [
        region.x[1] - region.x[0] > 300 && !xlim ? 0 : middleOf(region.x),
        middleOf(region.y),
      ],
    } = geo;
    const sixth = (region.y[1] - region.y[0]) / 6;
    const { parallels = [region.y[0] + sixth, region.y[1] - sixth] } = geo;
    const squeeze =
      projection === "equirectangular" ? Math.max(0.05, Math.cos((center[1] * Math.PI) / 180)) : 1;
    const projector = new Projector(PROJECTIONS[projection]({ center, parallels }), squeeze);

    const isLimited = axes.x.limited || axes.y.limited;
    const box = evenly([region.x[0] + 1e-6, region.x[1] - 1e-6], 41).flatMap((x) =>
      evenly(region.y, 41).map((y): Place => [x, y]),
    );
    const points = [
      ...(isLimited || places.length === 0 ? box : loose).map((place) => projector.point(place)),
      ...(isLimited ? [] : geometries).flatMap((geometry) => {
        const { rings, lines, points: own } = projector.geometry(geometry);
        return [...rings.flat(), ...lines.flat(), ...own];
      }),
    ];
    const [across, up] = [0, 1].map(
      (index) => extentOf(points.map((point) => point?.[index])) ?? [0, 0],
    ) as [Extent, Extent];
    const longest = Math.max(across[1] - across[0], up[1] - up[0]) || 10;
    const padded = ([low, high]: Extent): Extent => {
      const room = Math.max(
        expand === false ? 0 : 0.05 * (high - low),
        (longest / 10 - (high - low)) / 2,
      );
      return [low - room, high + room];
    };
    const plane = { x: padded(across), y: padded(up) };
    // Alaska and Hawaii are moved in this one, so no line of longitude runs through it.
    const graticule = (axis: AxisName): Graticule =>
      projection === "albersUsa"
        ? { lines: [], ticks: [] }
        : graticuleOf(axes[axis].scale, projector, region, center[0], plane);
    this.#graticules = { x: graticule("x"), y: graticule("y") };
    const drawn = (axis: AxisName): Axis => ({
      ...axes[axis],
      range: plane[axis],
      ticks: projection === "orthographic" ? [] : this.#graticules[axis].ticks,
      empty: false,
      limited: isLimited,
    });
    this.axes = { x: drawn("x"), y: drawn("y") };
    this.#region = region;
    this.#projector = projector;
  }

  /** The panel as a geom sees it, in degrees. */
  globe({ width, height }: Size): PanelView {
    const { x, y } = this.#region;
    return { x, y, pixel: { x: (x[1] - x[0] || 1) / width, y: (y[1] - y[0] || 1) / height } };
  }

  graticule(panel: PanelView, theme: Theme): Mark[] {
    return (["x", "y"] as const).flatMap((axis) => {
      const look = strokeLook(theme, axis === "x" ? "panelGridMajorX" : "panelGridMajorY");
      const rows = look
        ? pathOf(this.#graticules[axis].lines.map((line) => [look as StyledRow, line]))
        : [];
      return marksOf({ kind: "path", rows }, { panel, font: baseFont(theme) });
    });
  }

  marksOf(shape: Shape, canvas: Canvas): Mark[] {
    const areas = (outlines: readonly Outline[]): Mark[] => [
      polygonMark(
        outlines.map(({ row, rings }) => ({ row, rings: this.#area(rings) })),
        canvas,
      ),
    ];
    switch (shape.kind) {
      case "point":
      case "text":
        return marksOf({ ...shape, rows: this.#points(shape.rows, canvas) }, canvas);
      case "segment":
      case "path": {
        const lines =
          shape.kind === "path"
            ? byGroup(shape.rows)
            : shape.rows.map((row) => [row, { ...row, x: row.xend, y: row.yend }]);
        return marksOf({ kind: "path", arrow: shape.arrow, rows: this.#lines(lines) }, canvas);
      }
      case "rect":
        return areas(
          shape.rows.map((row) => {
            const [top, bottom] = [row.ymax, row.ymin].map((y) =>
              Math.max(-90, Math.min(90, y)),
            ) as [number, number];
            const edge = evenly([row.xmin, row.xmax], row.xmax - row.xmin > 180 ? 5 : 2);
            return {
              row,
              rings: [
                [
                  ...edge.map((x): Point => [x, bottom]),
                  ...edge.map((x): Point => [x, top]).reverse(),
                ],
              ],
            };
          }),
        );
      case "polygon":
        return areas(outlinesOf(shape.rows));
      case "band":
        return areas(
          bandsOf(shape.rows, canvas).map(([rows]) => {
            const edge = (end: "min" | "max"): Point[] =>
              rows.map((row) =>
                shape.along === "y" ? [row[`x${end}`], row.y] : [row.x, row[`y${end}`]],
              );
            return { row: at(rows, 0), rings: [[...edge("min"), ...edge("max").reverse()]] };
          }),
        );
      case "feature":
        return this.#features(shape.rows, canvas);
    }
  }

  #points(rows: readonly StyledRow[], { warn }: Canvas): StyledRow[] {
    const shown = rows.flatMap((row) => {
      const point = this.#projector.point([row.x, row.y]);
      return point ? [extended(row, { x: point[0], y: point[1] })] : [];
    });
    if (shown.length < rows.length)
      warn?.(
        `left out ${counted(rows.length - shown.length, "row")} at places that the projection does not show.`,
      );
    return shown;
  }

  /** Each vertex keeps its own row, so that a line can change its look on the way. */
  #lines(lines: readonly (readonly StyledRow[])[]): StyledRow[] {
    let group = 0;
    return lines.flatMap((line) => {
      let end: Point | undefined;
      return line.slice(1).flatMap((to, index) => {
        const from = at(line, index);
        return this.#projector
          .line(
            densified([
              [from.x, from.y],
              [to.x, to.y],
            ]),
          )
          .flatMap((piece) => {
            const [x, y] = at(piece, 0);
            const continues = end !== undefined && Math.hypot(x - end[0], y - end[1]) < 1e-6;
            if (!continues) group++;
            end = piece.at(-1);
            return piece
              .slice(Number(continues))
              .map((point) =>
                extended(point === end ? to : from, { x: point[0], y: point[1], group }),
              );
          });
      });
    });
  }

  /** Each ring is projected by itself. One that runs against the largest is a hole, and still does afterwards. */
  #area(rings: readonly (readonly Point[])[]): Point[][] {
    const areas = rings.map(signedArea);
    const largest = areas.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a), 0);
    return rings.flatMap((ring, index) => {
      const projected =
        ring.length < 3 || at(areas, index) === 0
          ? []
          : this.#projector.polygon([wound(ring, false)]);
      return at(areas, index) * largest < 0
        ? projected.map((each) => each.toReversed())
        : projected;
    });
  }

  #features(rows: readonly StyledRow[], canvas: Canvas): Mark[] {
    const parts = rows.flatMap((row) => {
      const geometry = geometryOf(row);
      return geometry ? [{ row, ...this.#projector.geometry(geometry) }] : [];
    });
    const lines = pathOf(
      parts.flatMap(({ row, lines: own }) => own.map((line) => [row, line] as const)),
    );
    const points = parts.flatMap(({ row, points: own }) =>
      own.map(([x, y]) =>
        extended(row, { x, y, color: row.color === NO_COLOR ? row.fill : row.color }),
      ),
    );
    return [
      polygonMark(parts, canvas),
      ...marksOf({ kind: "path", rows: lines }, canvas),
      ...marksOf({ kind: "point", rows: points }, canvas),
    ];
  }
}
