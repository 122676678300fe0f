import { invalidArgument, isArray, isPlainObject, show } from "@tidyfloe/core/extend";
import { densified, wound, type Place } from "./sphere.js";

/** GeoJSON: a FeatureCollection, one Feature or geometry, or an array of those. */
export type GeoJson = { readonly type: string } | readonly { readonly type: string }[];

/** What a feature is made of, ready to be projected. */
export interface Geometry {
  /** Each is its edge and then its holes. */
  readonly polygons: readonly (readonly (readonly Place[])[])[];
  readonly lines: readonly (readonly Place[])[];
  readonly points: readonly Place[];
}

/** One feature of a map. */
export interface Feature {
  readonly id: unknown;
  readonly properties: Readonly<Record<string, unknown>>;
  readonly geometry: Geometry;
}

/** Files are often a rounding error past the poles. */
const SLACK = 1e-3;

function listOf(value: unknown, what: string): readonly unknown[] {
  if (isArray(value)) return value;
  throw invalidArgument(`features is not GeoJSON: ${what} must be an array, not ${show(value)}.`);
}

function readPlace(value: unknown): Place {
  const [longitude, latitude] = listOf(value, "a position");
  if (
    typeof longitude === "number" &&
    typeof latitude === "number" &&
    Math.abs(longitude) <= 360 &&
    Math.abs(latitude) <= 90 + SLACK
  )
    return [
      Math.abs(Math.abs(longitude) - 180) < 1e-9 ? 180 * Math.sign(longitude) : longitude,
      Math.max(-90, Math.min(90, latitude)),
    ];
  throw invalidArgument(
    `features has the position ${JSON.stringify(value)}, which is no longitude and latitude in degrees. Convert the file to WGS 84, with longitude first.`,
  );
}

const readLine = (value: unknown): Place[] => listOf(value, "a line").map(readPlace);

function readPolygon(value: unknown): Place[][][] {
  const [edge = [], ...holes] = listOf(value, "a polygon").map(readLine);
  return edge.length < 3
    ? []
    : [
        [
          wound(edge, false),
          ...holes.filter((hole) => hole.length >= 3).map((hole) => wound(hole, true)),
        ],
      ];
}

function readGeometry(value: unknown): Geometry {
  const none = { polygons: [], lines: [], points: [] };
  if (value === null || value === undefined) return none;
  const { type, coordinates, geometries } = isPlainObject(value)
    ? value
    : ({} as Record<string, unknown>);
  if (type === "GeometryCollection") {
    const parts = listOf(geometries, "geometries").map(readGeometry);
    return {
      polygons: parts.flatMap((part) => part.polygons),
      lines: parts.flatMap((part) => part.lines),
      points: parts.flatMap((part) => part.points),
    };
  }
  const [, multi, kind] = /^(Multi)?(Polygon|LineString|Point)$/.exec(String(type)) ?? [];
  const parts = multi ? listOf(coordinates, "coordinates") : [coordinates];
  if (kind === "Polygon") return { ...none, polygons: parts.flatMap(readPolygon) };
  if (kind === "LineString")
    return { ...none, lines: parts.map((part) => densified(readLine(part))) };
  if (kind === "Point") return { ...none, points: parts.map(readPlace) };
  const fix =
    type === "Topology"
      ? "Convert TopoJSON with feature() of topojson-client."
      : typeof value === "string"
        ? "Read the file, and pass it through JSON.parse."
        : "Give a FeatureCollection.";
  throw invalidArgument(`features must be GeoJSON, not ${show(type ?? value)}. ${fix}`);
}

/** Reads GeoJSON. The result shares nothing that is drawn with it, so later changes to it do not reach the plot. */
export function readFeatures(value: unknown): Feature[] {
  if (isArray(value)) return value.flatMap(readFeatures);
  if (!isPlainObject(value) || (value.type !== "FeatureCollection" && value.type !== "Feature"))
    return [{ id: undefined, properties: {}, geometry: readGeometry(value ?? {}) }];
  if (value.type === "FeatureCollection")
    return listOf(value.features, "its features").flatMap(readFeatures);
  return [
    {
      id: value.id,
      properties: isPlainObject(value.properties) ? { ...value.properties } : {},
      geometry: readGeometry(value.geometry),
    },
  ];
}

/** All places of a geometry. */
export function placesIn({ polygons, lines, points }: Geometry): Place[] {
  return [...polygons.flat(2), ...lines.flat(), ...points];
}
