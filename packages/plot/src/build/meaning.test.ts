import { afterStat, col, factor, geom, ggplot, lit, position, scale, stat } from "tidyfloe";
import { describe, expect, test } from "vitest";
import { columnsOf, near, textsOf, warningsOf } from "../../test/reading.js";

// Plots that would draw without complaint, and mislead.
const data = {
  k: ["a", "a", "b", "b"],
  g: ["u", "v", "u", "v"],
  y: [10, 30, 20, 50],
  year: [2020, 2020, 2021, 2021],
};
const told = async (plot) => (await warningsOf(() => plot.toSpec())).join();

describe("along y", () => {
  const across = (layer) => columnsOf(ggplot(data, { x: "y", y: "k", color: "g" }, layer));

  test("labels are stacked as their bars are", () => {
    const labels = geom.text({ aes: { label: "y" }, position: position.stack({ vjust: 0.5 }) });
    expect(across(labels)).toMatchObject({ x: [35, 15, 60, 25], y: data.k });
  });

  test("points are dodged as their bars are, and nudged as they are told", async () => {
    const plot = ggplot(
      data,
      { x: "y", y: "k", color: "g" },
      geom.point({ position: position.dodge({ width: 0.4 }) }),
    );
    const mirror = ggplot(
      data,
      { y: "y", x: "k", color: "g" },
      geom.point({ position: position.dodge({ width: 0.4 }) }),
    );
    expect(columnsOf(plot)).toMatchObject({ x: data.y, y: columnsOf(mirror).x });
    expect(across(geom.point({ position: position.nudge({ x: 1 }) })).x).toEqual([11, 31, 21, 51]);
    expect(() => geom.point({ orientation: "y" })).toThrow("only if it is stacked or dodged");
  });
});

test("a stat takes a mapped group whole, and drops a colour that varies in it", async () => {
  const plot = ggplot(
    data,
    { x: "year", y: "y", color: "g" },
    geom.smooth({ aes: { group: lit(1) }, method: "lm" }),
  );
  expect(await told(plot)).toContain('color is not shown, because "g" varies within a group');
  const { y } = columnsOf(plot);
  expect([y.length, y[0], y[79]]).toEqual(near([80, 20, 35]));
});

test("a stacked area is nothing before it starts, and keeps to its side of zero", () => {
  const areas = (x, y, g) =>
    columnsOf(ggplot({ x, y, g: [...g] }, { x: "x", y: "y", fill: "g" }, geom.area()));
  const late = areas([0, 1000, 900, 1000], [1, 1, 9, 9], "aabb");
  expect([late.x.slice(4), late.ymax.slice(4)]).toEqual([
    [0, 899, 900, 1000],
    [0, 0, 9, 9],
  ]);
  const crossing = areas([0, 1000, 0, 1000], [500, -500, 2, 2], "aabb");
  expect([crossing.ymin.slice(0, 4), crossing.ymax.slice(0, 4)]).toEqual([
    [2, 2, -1, -500],
    [502, 3, 0, 0],
  ]);
});

test("a scale that is turned round changes no number", () => {
  const highest = ggplot(
    data,
    { x: "k", y: "y" },
    stat.summary({ fun: "max", geom: "point" }),
    scale.yReverse(),
  );
  expect(columnsOf(highest).y).toEqual([-30, -50]);
  const bins = ggplot(
    data,
    { x: "y" },
    geom.histogram({ binwidth: 25, boundary: 1 }),
    scale.xReverse(),
  );
  expect(columnsOf(bins).xmin).toEqual([-51, -26]);
  const line = ggplot(
    data,
    { x: "y", y: "y" },
    geom.abline({ slope: 2, intercept: 3 }),
    scale.yReverse(),
  );
  expect(columnsOf(line)).toMatchObject({ slope: [-2], intercept: [-3] });
});

test("a quantile line bends with a log scale", () => {
  const of = (...parts) =>
    columnsOf(ggplot({ v: [10, 11, 12, 13, 15] }, { sample: "v" }, geom.qqLine(), ...parts)).y;
  const [low, high] = of();
  expect(10 ** of(scale.yLog10())[50]).toBeCloseTo((low + high) / 2);
});

test("manual values follow the order of breaks", async () => {
  const colors = (options) =>
    ggplot(
      data,
      { x: "y", y: "y", color: "g" },
      geom.point(),
      scale.colorManual({ breaks: ["v", "u"], ...options }),
    ).toSpec();
  expect(colors({ values: ["red", "blue"] })).toEqual(colors({ values: { v: "red", u: "blue" } }));
});

test("a legend wraps long labels", async () => {
  const long = "a label that goes on and on for much longer than any legend has room";
  const both = ggplot(
    { ...data, g: ["u", long, "u", long] },
    { x: "year", y: "y", shape: "g", linetype: "g" },
    geom.line(),
    geom.point(),
  );
  const labels = textsOf(await both.toSVG(), "legend-label");
  expect(labels.map((label) => label.replaceAll("\n", " "))).toEqual([long, "u"]);
  expect(labels[0]).toContain("\n");
});

test.each([
  ["a pile does not reach its total", [{ x: "k", y: "y", fill: "g" }, geom.col(), scale.yLog10()]],
  [
    "sums values after the sqrt scale",
    [{ x: "k", y: "y" }, stat.summary({ fun: "sum", geom: "point" }), scale.ySqrt()],
  ],
  ["nothing to join", [{ x: "k", y: "y", color: "g" }, geom.line()]],
  [
    "xintercept is 2020 on a discrete scale",
    [{ x: factor("year"), y: "y" }, geom.col(), geom.vline({ xintercept: 2020 })],
  ],
  ["make one group", [{ x: "year", y: "y", fill: "g" }, geom.boxplot()]],
])("a plot warns: %s", async (warning, parts) => {
  expect(await told(ggplot(data, ...parts))).toContain(warning);
});

test("bars that are not piled up do not warn on a log scale", async () => {
  expect(await told(ggplot(data, { x: "k" }, geom.bar(), scale.yLog10()))).toBe("");
});

test("levels are drawn in the order of a factor, or of the bins of a cut", () => {
  const levelsAlong = (x) => columnsOf(ggplot(data, { x }, geom.bar())).x;
  expect(levelsAlong(col.g.fct.reorder("y", { descending: true }))).toEqual(["v", "u"]);
  expect(levelsAlong(col.y.cut([15, 35], { labels: ["low", "mid", "high"] }))).toEqual([
    "low",
    "mid",
    "high",
  ]);
  expect(levelsAlong(factor("year", { levels: [2021] }).alias("Year"))).toEqual([2021, 2020]);
  expect(() => afterStat("count", "density")).toThrow("at most 1");
});
