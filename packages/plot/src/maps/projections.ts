import type { GeoProjection } from "d3-geo";
import { d3Geo } from "../libraries.js";
import type { Extent } from "../numbers.js";

/** What a projection is fitted to. */
export interface Region {
  readonly center: readonly [longitude: number, latitude: number];
  readonly parallels: Extent;
}

const onMeridian = (projection: GeoProjection, { center }: Region): GeoProjection =>
  projection.rotate([-center[0], 0]);
const onPoint = (projection: GeoProjection, { center }: Region): GeoProjection =>
  projection.rotate([-center[0], -center[1]]);

/** The projections, by name. */
export const PROJECTIONS = {
  equirectangular: (region: Region) => onMeridian(d3Geo().geoEquirectangular(), region),
  mercator: (region: Region) => onMeridian(d3Geo().geoMercator(), region),
  transverseMercator: (region: Region) => onMeridian(d3Geo().geoTransverseMercator(), region),
  equalEarth: (region: Region) => onMeridian(d3Geo().geoEqualEarth(), region),
  naturalEarth: (region: Region) => onMeridian(d3Geo().geoNaturalEarth1(), region),
  albers: (region: Region) =>
    onMeridian(
      d3Geo()
        .geoConicEqualArea()
        .parallels([...region.parallels]),
      region,
    ),
  conicConformal: (region: Region) =>
    onMeridian(
      d3Geo()
        .geoConicConformal()
        .parallels([...region.parallels]),
      region,
    ),
  albersUsa: () => d3Geo().geoAlbersUsa(),
  orthographic: (region: Region) => onPoint(d3Geo().geoOrthographic(), region),
  stereographic: (region: Region) => onPoint(d3Geo().geoStereographic(), region),
  azimuthalEqualArea: (region: Region) => onPoint(d3Geo().geoAzimuthalEqualArea(), region),
} satisfies Record<string, (region: Region) => GeoProjection>;

/** The name of a projection. */
export type ProjectionName =
  | "equirectangular"
  | "mercator"
  | "transverseMercator"
  | "equalEarth"
  | "naturalEarth"
  | "albers"
  | "conicConformal"
  | "albersUsa"
  | "orthographic"
  | "stereographic"
  | "azimuthalEqualArea";

/** All names of projections. */
export const PROJECTION_NAMES = Object.keys(PROJECTIONS) as ProjectionName[];
