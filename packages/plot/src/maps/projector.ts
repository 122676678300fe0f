import type { GeoProjection, GeoStream } from "d3-geo";
import type { Point } from "../render/mark.js";
import type { Geometry } from "./features.js";
import type { Place } from "./sphere.js";

/** A geometry on the plane of a map. */
export interface Projected {
  readonly rings: Point[][];
  readonly lines: Point[][];
  readonly points: Point[];
}

/** Takes places to the plane of a map, with y upwards. What the projection cannot show is cut off. */
export class Projector {
  readonly #known = new WeakMap<Geometry, Projected>();
  readonly #stream: GeoStream;
  #found: Point[][] = [];

  /** `squeeze` multiplies x. */
  constructor(projection: GeoProjection, squeeze: number) {
    const nothing = (): void => undefined;
    this.#stream = projection
      .scale(1000)
      .translate([0, 0])
      .precision(0.1)
      .stream({
        point: (x, y) => void this.#found.at(-1)?.push([x * squeeze, -y]),
        lineStart: () => void this.#found.push([]),
        lineEnd: nothing,
        polygonStart: nothing,
        polygonEnd: nothing,
      });
  }

  point(place: Place): Point | undefined {
    this.#found = [[]];
    this.#stream.point(...place);
    return this.#found[0]?.[0];
  }

  /** The pieces of a line that are on the map. */
  line(places: readonly Place[]): Point[][] {
    this.#found = [];
    this.#trace(places);
    return this.#found.filter((piece) => piece.length > 1);
  }

  /** The rings of a polygon that is wound as d3 wants. */
  polygon(rings: readonly (readonly Place[])[]): Point[][] {
    this.#found = [];
    this.#stream.polygonStart();
    for (const ring of rings) this.#trace(ring.slice(0, -1));
    this.#stream.polygonEnd();
    return this.#found.filter((ring) => ring.length > 2);
  }

  geometry(geometry: Geometry): Projected {
    const projected = this.#known.get(geometry) ?? {
      rings: geometry.polygons.flatMap((polygon) => this.polygon(polygon)),
      lines: geometry.lines.flatMap((line) => this.line(line)),
      points: geometry.points
        .map((place) => this.point(place))
        .filter((point) => point !== undefined),
    };
    this.#known.set(geometry, projected);
    return projected;
  }

  #trace(places: readonly Place[]): void {
    this.#stream.lineStart();
    for (const place of places) this.#stream.point(...place);
    this.#stream.lineEnd();
  }
}
