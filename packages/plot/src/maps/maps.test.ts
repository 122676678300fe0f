import { coord, geom, ggplot, scale } from "tidyfloe";
import { expect, test } from "vitest";
import { marksOf, textsOf, warningsOf } from "../../test/reading.js";
import { signedArea } from "../numbers.js";

const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const polygon = (...rings) => ({ type: "Polygon", coordinates: rings });
const named = (name, geometry) => ({ type: "Feature", properties: { name }, geometry });
const drawn = (features, ...parts) => ggplot(null, geom.geo({ features }), parts).toSVG();
const areasIn = (svg) =>
  / d="([^"]*)"/
    .exec(marksOf(svg, "line")[0])[1]
    .split("M")
    .slice(1)
    .map((ring) =>
      signedArea(ring.match(/[-\d.]+ [-\d.]+/g).map((point) => point.split(" ").map(Number))),
    );

test("a hole stays open, however the rings are wound", async () => {
  const [edge, hole] = [box(0, -2, 4, 2), box(1, -1, 3, 1)];
  for (const rings of [
    [edge, hole.toReversed()],
    [edge.toReversed(), hole],
    [edge, hole],
  ]) {
    const [outer, inner] = areasIn(await drawn(polygon(...rings)));
    expect(inner / outer).toBeCloseTo(-0.25, 2);
  }
});

test("a region over the antimeridian is drawn in one piece, whether it was cut there or not", async () => {
  const cut = {
    type: "MultiPolygon",
    coordinates: [[box(170, 0, 180, 10)], [box(-180, 0, -170, 10)]],
  };
  const [halves, whole] = [await drawn(cut), await drawn(polygon(box(170, 0, -170, 10)))];
  expect(textsOf(halves, "axis-label")).toEqual(expect.arrayContaining(["175°E", "180°", "175°W"]));
  expect(areasIn(halves).reduce((a, b) => a + b) / areasIn(whole)[0]).toBeCloseTo(1, 2);
});

test("a row with no feature is counted, and a feature with no row looks missing", async () => {
  const features = [
    named("West", polygon(box(0, 0, 1, 1))),
    named("East", polygon(box(1, 0, 2, 1))),
  ];
  const map = ggplot(
    { place: ["West", "Easst"], v: ["a", "a"] },
    { mapId: "place", fill: "v" },
    geom.geo({ features, key: "name" }),
    scale.fillManual({ values: ["red"] }),
  );
  let svg;
  expect(await warningsOf(async () => (svg = await map.toSVG()))).toEqual([
    expect.stringMatching(/1 row with no feature, such as "Easst". Did you mean "East"/),
  ]);
  expect(marksOf(svg, "line").map((mark) => / fill="([^"]*)"/.exec(mark)[1])).toEqual([
    "#ff0000",
    "#7f7f7f",
  ]);
});

test("what is not GeoJSON in degrees is refused", () => {
  expect(() => geom.geo({ features: { type: "Topology" } })).toThrow("topojson-client");
  expect(() => geom.geo({ features: polygon(box(5e5, 4e6, 6e5, 5e6)) })).toThrow("WGS 84");
});

test("marks far outside a zoomed panel do not end the process", async () => {
  const far = ggplot(
    { x: [0], y: [0] },
    { x: "x", y: "y" },
    geom.point({ alpha: 0.5 }),
    geom.geo({ features: polygon(box(0, 0, 1, 1)) }),
    coord.geo({ xlim: [100, 101], ylim: [50, 51] }),
  );
  expect((await far.toPNG()).subarray(1, 4).toString()).toBe("PNG");
});
