import { check, inVerb, invalidArgument, readOptions } from "@tidyfloe/core/extend";
import type { AxisName } from "../aesthetics/aesthetic.js";
import { PROJECTION_NAMES, type ProjectionName } from "../maps/projections.js";
import { takingOptions } from "../plot/arguments.js";
import {
  checkAboveZero,
  checkLimits,
  checkPair,
  type Limits,
  type ReadLimits,
} from "../plot/checks.js";
import { PlotPart } from "../plot/part.js";

/** The part of the plane that is shown. Rows beyond it still count in stats. */
export interface ZoomOptions {
  readonly xlim?: Limits;
  readonly ylim?: Limits;
  /** With `false`, there is no room between the data and the edge of the panel. */
  readonly expand?: boolean;
  /** With `false`, marks and labels beyond the panel are drawn too. */
  readonly clip?: boolean;
}

/** The options of `coord.geo`. Limits are in degrees, and `xlim` may run past 180. */
export interface GeoOptions extends ZoomOptions {
  /** By default `"equirectangular"`, true to scale at the map's middle latitude. */
  readonly projection?: ProjectionName;
  /** The longitude and latitude that the projection is centred on. By default, the middle of what is drawn. */
  readonly center?: readonly [longitude: number, latitude: number];
  /** The two latitudes at which a conic projection is true to scale. */
  readonly parallels?: readonly [number, number];
}

/** The options of `coord.polar`. */
export interface PolarOptions {
  /** The axis that becomes the angle: `"y"` by default, so that a stack of bars is a pie. */
  readonly theta?: AxisName;
  /** Where the angle starts, in radians from twelve o'clock. */
  readonly start?: number;
  /** With −1, the angle runs anticlockwise. */
  readonly direction?: 1 | -1;
}

/** How the plane of x and y is laid on a panel. */
export interface Coord {
  /** Whether y is the first axis: the horizontal one, or the angle. */
  readonly flipped: boolean;
  readonly xlim?: ReadLimits;
  readonly ylim?: ReadLimits;
  readonly expand?: boolean;
  readonly clip?: boolean;
  /** Present if x and y are longitude and latitude. */
  readonly geo?: Omit<GeoOptions, keyof ZoomOptions>;
  /** The length of a unit of y over that of a unit of x. */
  readonly ratio?: number;
  readonly polar?: { readonly start: number; readonly direction: number };
}

/** The default: x across and y up. */
export const CARTESIAN: Coord = { flipped: false };

const ZOOM = { xlim: checkLimits, ylim: checkLimits, expand: check.boolean, clip: check.boolean };
const GEO = {
  ...ZOOM,
  projection: check.oneOf(...PROJECTION_NAMES),
  center: checkPair(check.number),
  parallels: checkPair(check.number),
};
const POLAR = { theta: check.oneOf("x", "y"), start: check.number, direction: check.oneOf(1, -1) };

const part = (name: string, read: () => Coord): PlotPart =>
  inVerb(`coord.${name}`, () => new PlotPart({ coord: read() }));

/**
 * Coordinate systems. They apply after stats, so zooming changes no number.
 *
 * @example
 * ggplot(cars, { x: "factor(cyl)", y: "mpg" }, geom.boxplot(), coord.flip());
 */
export const coord = takingOptions("coord", {
  /** x across and y up. */
  cartesian: (options?: ZoomOptions): PlotPart =>
    part("cartesian", () => ({ ...readOptions(options, ZOOM), flipped: false })),
  /** y across and x up. */
  flip: (options?: ZoomOptions): PlotPart =>
    part("flip", () => ({ ...readOptions(options, ZOOM), flipped: true })),
  /** A unit of y is `ratio` times as long as one of x: as long, by default. */
  fixed: (options?: ZoomOptions & { readonly ratio?: number }): PlotPart =>
    part("fixed", () => ({
      ratio: 1,
      ...readOptions(options, { ...ZOOM, ratio: checkAboveZero }),
      flipped: false,
    })),
  /** x and y are longitude and latitude, and are projected. A plot with `geom.geo` has this by default. */
  geo: (options?: GeoOptions): PlotPart =>
    part("geo", () => {
      const { projection, center, parallels, ...zoom } = readOptions(options, GEO);
      if (parallels && projection !== "albers" && projection !== "conicConformal")
        throw invalidArgument('parallels are for the projections "albers" and "conicConformal".');
      if (
        [center?.[1], ...(parallels ?? []), ...(zoom.ylim ?? [])].some(
          (latitude) => Math.abs(latitude ?? 0) > 90,
        )
      )
        throw invalidArgument("a latitude is from -90 to 90. Longitude comes first, and is x.");
      return { ...zoom, flipped: false, geo: { projection, center, parallels } };
    }),
  /** One axis is the angle, and the other the radius. */
  polar: (options?: PolarOptions): PlotPart =>
    part("polar", () => {
      const { theta = "y", start = 0, direction = 1 } = readOptions(options, POLAR);
      return { flipped: theta === "y", polar: { start, direction } };
    }),
});
