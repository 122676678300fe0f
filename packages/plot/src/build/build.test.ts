import {
  col,
  coord,
  facet,
  factor,
  frame,
  geom,
  ggplot,
  plot,
  position,
  scale,
  stat,
  theme,
  TidyfloeError,
  where,
} from "tidyfloe";
import { describe, expect, test } from "vitest";
import { marksOf, schemaErrorsOf, textsOf, warningsOf } from "../../test/reading.js";

const data = frame({ x: [1, 2, 3], y: [2, 0, 5], kind: ["a", "b", "a"], list: [[1], [2], [3]] });
const xy = ggplot(data, { x: "x", y: "y" });

describe("bad input is refused, with its cause and its fix", () => {
  const many = { x: Array.from({ length: 500 }, (_, index) => index) };
  test.each<[string, () => unknown]>([
    ["a missing column", () => ggplot(data, { x: "knd" }, geom.bar()).toSpec()],
    ["a missing aesthetic", () => plot(xy, geom.point(), geom.segment()).toSpec()],
    ["an unknown aesthetic", () => ggplot(data, { colr: "kind" })],
    ["an aesthetic that the layer lacks", () => geom.point({ aes: { ymin: "y" } })],
    ["an unknown option", () => geom.histogram({ binWidth: 1 })],
    ["a column as a constant colour", () => plot(xy, geom.point({ color: "kind" })).toSpec()],
    ["a column as a constant size", () => plot(xy, geom.point({ size: "y" })).toSpec()],
    ["a column as a constant label", () => plot(xy, geom.text({ label: "kind" })).toSpec()],
    ["a column as a constant place", () => plot(xy, geom.hline({ yintercept: "y" })).toSpec()],
    ["an expression as a constant", () => geom.point({ color: col.kind })],
    ["a colour that is none", () => plot(xy, geom.point({ color: "face" })).toSpec()],
    ["a colour as a mapping", () => plot(xy, geom.point({ aes: { color: "red" } })).toSpec()],
    ["a histogram of text", () => ggplot(data, { x: "kind" }, geom.histogram()).toSpec()],
    ["bars that count and have a y", () => plot(xy, geom.bar()).toSpec()],
    ["a list column", () => ggplot(data, { x: "list" }, geom.bar()).toSpec()],
    ["many columns as one mapping", () => ggplot(data, { x: col("x", "y") }, geom.bar()).toSpec()],
    ["a log scale of text", () => ggplot(data, { x: "kind" }, geom.bar(), scale.xLog10()).toSpec()],
    ["a log scale from zero", () => scale.yLog10({ limits: [0, 10] })],
    ["a date scale of numbers", () => plot(xy, geom.point(), scale.xDate()).toSpec()],
    [
      "a gradient of levels",
      () => plot(xy, geom.point({ aes: { color: "kind" } }), scale.colorGradient()).toSpec(),
    ],
    ["shapes for numbers", () => plot(xy, geom.point({ aes: { shape: "y" } })).toSpec()],
    [
      "too few manual values",
      () =>
        plot(
          xy,
          geom.point({ aes: { color: "kind" } }),
          scale.colorManual({ values: { a: "red" } }),
        ).toSpec(),
    ],
    ["an area whose fill varies", () => plot(xy, geom.area({ aes: { fill: "y" } })).toSpec()],
    ["a missing facet column", () => plot(xy, geom.point(), facet.wrap("knd")).toSpec()],
    ["a formula without its tilde", () => facet.grid("kind")],
    ["too many panels", () => ggplot(many, { x: "x" }, geom.bar(), facet.wrap("x")).toSpec()],
    ["too many bins", () => ggplot(many, { x: "x" }, geom.histogram({ binwidth: 1e-6 })).toSpec()],
    [
      "too many marks",
      () => ggplot({ x: new Float64Array(1_000_001) }, { x: "x", y: "x" }, geom.point()).toSpec(),
    ],
    ["a part that was not called", () => plot(xy, geom.point)],
    ["a frame in place of a plot", () => plot(data, geom.point())],
    ["data that are not there yet", () => ggplot(Promise.resolve(data), { x: "x" })],
    ["no data", () => ggplot(null, { x: "x" }, geom.bar()).toSpec()],
    ["an unknown position", () => geom.bar({ position: "dodged" })],
    ["an unknown theme setting", () => theme({ legendposition: "top" })],
    ["a layer that is not there", () => plot(xy, geom.point()).layerData(1)],
  ])("%s", (_, run) => {
    expect(run).toThrow(TidyfloeError);
    expect(run).toThrowErrorMatchingSnapshot();
  });
});

describe("warnings", () => {
  const holed = { x: [1, 2, 3, 4, 5, 6], y: [1, 2, null, 4, 5, NaN] };

  test("count the rows with missing values, once for a plot", async () => {
    const drawn = ggplot(
      holed,
      { x: "x", y: "y" },
      geom.point(),
      geom.smooth({ method: "lm" }),
      geom.rug({ naRm: true }),
    );
    expect(await warningsOf(() => [drawn.toSpec(), drawn.toSpec(), drawn.layerData()])).toEqual([
      expect.stringMatching(
        /^geom.point \(layer 1\): left out 2 rows with missing.*\ngeom.smooth \(layer 2\): left out 2 rows with missing[^\n]*$/,
      ),
    ]);
  });

  test.each([
    [
      /1 row with values that are not positive on scale.yLog10/,
      plot(xy, geom.point(), scale.yLog10()),
    ],
    [
      /fill is not shown, because "y" varies/,
      ggplot(data, { x: "x", fill: "y" }, geom.histogram()),
    ],
    [/make one group/, plot(xy, geom.boxplot())],
    [/does not show size. Map one of .*linewidth/, plot(xy, geom.line({ aes: { size: "y" } }))],
    [/takes no weights/, ggplot(data, { sample: "y", weight: "x" }, geom.qq())],
    [/beyond breaks/, ggplot(data, { x: "x" }, geom.histogram({ breaks: [0, 2] }))],
  ])("say %s", async (message, drawn) => {
    expect(await warningsOf(() => drawn.toSpec())).toEqual([expect.stringMatching(message)]);
  });

  test("a missing value leaves a gap in a line", async () => {
    expect(
      marksOf(await ggplot(holed, { x: "x", y: "y" }, geom.line({ naRm: true })).toSVG(), "line"),
    ).toHaveLength(2);
  });
});

describe("degenerate data draw without NaN", () => {
  const tables = {
    "no rows": where(data, col.x.lt(0)),
    "no records": [],
    "one row": [{ x: 1, y: 2, kind: "a" }],
    "constant columns": { x: [0, 0, 0], y: [1e20, 1e20, 1e20], kind: ["a", "a", "a"] },
    "nothing but nulls": { x: [null, null], y: [null, null], kind: [null, null] },
  };
  const everything = {
    x: "x",
    y: "y",
    xend: "y",
    yend: "x",
    xmin: "x",
    xmax: "y",
    ymin: "x",
    ymax: "y",
    label: "kind",
    color: "kind",
  };
  const own = {
    ...Object.fromEntries(
      ["bar", "histogram", "freqpoly", "density"].map((name) => [name, { aes: { y: null } }]),
    ),
    ...Object.fromEntries(
      ["qq", "qqLine"].map((name) => [name, { aes: { x: null, y: null, sample: "y" } }]),
    ),
    spoke: { aes: { angle: "x", radius: "y" } },
    contour: { aes: { z: "y" } },
    contourFilled: { aes: { z: "y" }, fill: "red" },
    density2dFilled: { fill: "red" },
    ridgeline: { aes: { height: "y" } },
    hline: { aes: { yintercept: "y" } },
    vline: { aes: { xintercept: "x" } },
  };
  const layers = [
    ...Object.entries(geom)
      .filter(([name]) => name !== "geo")
      .map(([name, make]) => make(own[name])),
    stat.summary(),
    stat.ecdf({ aes: { y: null } }),
    geom.col({ position: position.fill() }),
  ];

  test.each(Object.entries(tables))("%s", async (_, table) => {
    for (const parts of [
      [],
      [coord.polar(), facet.wrap("kind")],
      [coord.flip(), scale.xLog10(), facet.grid("kind ~ x", { scales: "free" })],
    ]) {
      const drawn = ggplot(table, everything, layers, parts);
      const warnings = await warningsOf(async () =>
        expect(await drawn.toSVG()).not.toMatch(/NaN|undefined|Infinity/),
      );
      expect(warnings.filter((warning) => warning.startsWith("Vega"))).toEqual([]);
      expect(schemaErrorsOf(drawn)).toEqual([]);
    }
  });
});

test.each([
  "a.b",
  "it's [cm]",
  'say "x"',
  "back\\slash",
  "__proto__",
  "constructor",
  "if",
  "*",
  "^a$",
  "group",
  "flaw",
  "factor(z)",
  "",
  "名前",
])("a column can be called %j", async (name) => {
  const table = [1, 2].map((value) =>
    Object.fromEntries([
      [name, value],
      ["z", name],
    ]),
  );
  const svg = await ggplot(
    table,
    { x: name, y: name, color: factor(name), shape: "z" },
    geom.point(),
    facet.wrap([name]),
  ).toSVG();
  expect(marksOf(svg, "symbol")).toHaveLength(2);
  expect(textsOf(svg, "legend-label")).toEqual(["1", "2", name].filter(Boolean));
});

test("discrete aesthetics make groups, unless group is mapped", async () => {
  const lines = async (aes: object) =>
    marksOf(
      await ggplot(
        { x: ["p", "q", "p", "q"], y: [1, 2, 3, 4], k: [1, 1, 2, 2] },
        { x: "x", y: "y", ...aes },
        geom.line(),
      ).toSVG(),
      "line",
    );
  expect(await lines({ group: 1 })).toHaveLength(1);
  expect(await lines({ group: "k" })).toHaveLength(2);
  expect(await lines({ color: "factor(k)" })).toHaveLength(4);
});

test("a layer that is given only constants is drawn once for each", async () => {
  const svg = await plot(
    xy,
    geom.hline({ yintercept: [1, 2] }),
    geom.text({ x: 1, y: 1, label: "kind" }),
  ).toSVG();
  expect([marksOf(svg, "rule").length, textsOf(svg, "mark")]).toEqual([2, ["kind"]]);
});
