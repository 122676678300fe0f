import { col, facet, factor, geom, ggplot, type PlotParts } from "tidyfloe";
import { expect, test } from "vitest";
import { columnsOf, marksOf, textsOf } from "../../test/reading.js";

const data = { x: [1, 2, 3], a: ["p", "q", null], b: [10, 9, 9] };
const points = (...parts: PlotParts[]) => ggplot(data, { x: "x", y: "x" }, geom.point(), parts);
const strips = async (part: PlotParts) => textsOf(await points(part).toSVG(), "strip-text");

test("a wrap has a panel for each combination that occurs, and one for NA", async () => {
  expect(await strips(facet.wrap("~ b + a"))).toEqual(["9, q", "9, NA", "10, p"]);
  expect(await strips(facet.wrap(factor("b", { descending: true }), { labeller: "both" }))).toEqual(
    ["b: 10", "b: 9"],
  );
  expect(await strips(facet.wrap(col.x.gt(1)))).toEqual(["false", "true"]);
});

test("a grid has a panel for every combination", () => {
  expect(columnsOf(points(facet.grid("a ~ b")))).toMatchObject({
    x: [1, 2, 3],
    panel: [2, 3, 5],
    a: ["p", "q", null],
    b: [10, 9, 9],
  });
  expect(points(facet.grid({ rows: "a" })).toSpec()).toEqual(points(facet.grid("a ~ .")).toSpec());
});

test("a layer's own data go to the panels that they say, and to all that they do not rule out", async () => {
  const drawn = points(
    facet.grid("a ~ b"),
    geom.hline({ data: [{ b: 9, level: 5 }], aes: { yintercept: "level" } }),
    geom.point({ data: [{ x: 0 }] }),
  );
  expect(columnsOf(drawn, 1).panel).toEqual([1, 3, 5]);
  expect(marksOf(await drawn.toSVG(), "symbol")).toHaveLength(3 + 6);
});

test("a free discrete scale has only its panel's levels", async () => {
  const bars = ggplot(data, { x: "a" }, geom.bar(), facet.wrap("b", { scales: "freeX" }));
  expect(columnsOf(bars)).toMatchObject({ x: ["q", null, "p"], xmin: [0.55, 1.55, 0.55] });
  expect(textsOf(await bars.toSVG(), "axis-label").filter((text) => /\D$/.test(text))).toEqual([
    "q",
    "NA",
    "p",
  ]);
});
