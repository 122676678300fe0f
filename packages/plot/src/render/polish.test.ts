import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { facet, format, geom, ggplot, guides, labels, plot, scale, theme } from "tidyfloe";
import { compile } from "vega-lite";
import { expect, test, vi } from "vitest";
import { marksOf, textsOf, warningsOf } from "../../test/reading.js";
import { bundledFile } from "../themes/fonts.js";
import { widthOf } from "./type.js";

const points = (data, aes, ...parts) =>
  ggplot(data, { x: "x", y: "x", ...aes }, geom.point(), parts);
const base = points({ x: [1, 2, 3], k: ["a", "b", "c"] }, { color: "k" });
const placesOf = (svg, role) =>
  [
    ...new RegExp(`role-${role} [^>]*>(.*?)</g>`)
      .exec(svg)[1]
      .matchAll(/translate\(([-\d.]+),([-\d.]+)\)/g),
  ].map(([, x, y]) => [Number(x), Number(y)]);

test.each([43, 46])("a legend of %i keys reads down its columns", async (count) => {
  const x = Array.from({ length: count }, (_, index) => index);
  const svg = await points({ x }, { color: "factor(x)" }).toSVG();
  const places = placesOf(svg, "legend-label");
  expect(textsOf(svg, "legend-label")).toEqual(x.map(String));
  expect(places).toEqual(places.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]));
});

test("a key shows every layer's glyph, and guides lay the keys out", async () => {
  const svg = await plot(
    base,
    geom.line({ aes: { group: 1 } }),
    guides({ color: { reverse: true, nrow: 1 } }),
  ).toSVG();
  expect(svg.match(/mark-\w+(?= role-legend-symbol)/g)).toEqual(["mark-symbol", "mark-rule"]);
  expect(textsOf(svg, "legend-label")).toEqual(["c", "b", "a"]);
  expect(new Set(placesOf(svg, "legend-label").map(([, y]) => y)).size).toBe(1);
});

test("rows of facets are evenly spaced above a short last row", async () => {
  const svg = await points({ x: [1, 2, 3, 4, 5] }, {}, facet.wrap("x", { ncol: 2 })).toSVG();
  const [first, , second, , third] = [
    ...svg.matchAll(/role-scope concat_\d_group"[^>]*><g transform="translate\([\d.]+,([\d.]+)/g),
  ].map(([, y]) => Number(y));
  expect([third - second, second > first]).toEqual([second - first, true]);
});

test("all scales of a plot group digits alike", async () => {
  const svg = await points({ x: [0, 20_000], v: [1000, 5000] }, { color: "v" }).toSVG();
  expect(textsOf(svg, "legend-label")).toContain("2,000");
});

test("an element inherits, and one that is left out takes its heirs with it", async () => {
  const svg = await plot(
    base,
    labels({ title: "T" }),
    theme({ title: { color: "red" }, axisText: null }),
    theme({ axisTextY: { size: 20 } }),
  ).toSVG();
  expect(svg).toMatch(/<text[^>]*fill="#ff0000"[^>]*>T</);
  expect(svg.match(/role-axis-label/g)).toHaveLength(1);
});

test("formats", () => {
  const labelled = [
    format.percent()(0.125),
    format.comma({ locale: "de-DE" })(1234.5),
    format.currency()(-2.5),
    format.si({ unit: "W" })(1.5e6),
    format.date({ pattern: "%F %H", timeZone: "Asia/Tokyo" })(new Date(0)),
  ];
  expect(labelled).toEqual(["12.5%", "1.234,5", "-$2.50", "1.5 MW", "1970-01-01 09"]);
  expect(() => scale.xDate({ dateLabels: "YYYY" })).toThrow("must be a pattern");
});

test("repelled labels never overlap, and land in the same places each time", async () => {
  const x = Array.from({ length: 200 }, (_, index) => Math.sin(index));
  const drawn = () =>
    ggplot(
      { x, y: x.map((_, index) => Math.cos(3.7 * index)), label: x.map((_, index) => `n${index}`) },
      { x: "x", y: "y", label: "label" },
      geom.textRepel({ size: 3 }),
    ).toSVG();
  const svg = await drawn();
  const boxes = marksOf(svg, "text").map((mark, index) => {
    const [x, y] = /translate\(([-\d.]+),([-\d.]+)/.exec(mark).slice(1).map(Number);
    return { x, y, half: widthOf(`n${index}`, { font: "", size: 9 }) / 2 };
  });
  expect(boxes).toHaveLength(200);
  expect(
    boxes.filter((a) =>
      boxes.some(
        (b) => a !== b && Math.abs(a.x - b.x) < a.half + b.half && Math.abs(a.y - b.y) < 9,
      ),
    ),
  ).toEqual([]);
  expect(await drawn()).toBe(svg);
});

test("a spec holds the data's own values, with scales for them", () => {
  const spec = plot(base, scale.xLog10()).toSpec();
  const layers = spec.concat[0].layer;
  const { data, encoding } = layers.find(({ mark }) => mark.type === "point");
  expect(data.values[2]).toEqual({ x: 3, y: 3, color: "c" });
  expect(encoding.color.scale.range.slice(0, 3)).toEqual(["#f8766d", "#00ba38", "#619cff"]);
  expect(layers.some((layer) => layer.encoding.x.scale?.type === "log")).toBe(true);
});

test("a font's file goes into an SVG and a PDF, and a missing name is warned of", async () => {
  const folder = mkdtempSync(join(tmpdir(), "tidyfloe-font-"));
  const own = plot(
    base,
    geom.line({ aes: { linetype: "k", x: 1, group: 1, color: null } }),
    theme({ fontFamily: bundledFile("mono", true, false) }),
  );
  await own.save(join(folder, "a.pdf"));
  expect(readFileSync(join(folder, "a.pdf"), "latin1")).toMatch(/^%PDF-.*DejaVuSansMono-Bold/s);
  expect(await own.toSVG()).toContain("@font-face");
  expect(await warningsOf(() => plot(base, theme({ fontFamily: "No Such Font" })).toPNG())).toEqual(
    [expect.stringContaining("is not installed")],
  );
  rmSync(folder, { recursive: true });
});

test("show draws in a terminal that can", async () => {
  const { isTTY } = process.stdout;
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  process.stdout.isTTY = true;
  for (const [name, value] of Object.entries({ TERM: "xterm-kitty", TMUX: "", STY: "" }))
    vi.stubEnv(name, value);
  try {
    await base.show();
    const chunks = String(write.mock.lastCall[0]).match(/(?<=m=\d;)[\w+/=]+/g);
    expect(Buffer.from(chunks.join(""), "base64")).toEqual(await base.toPNG());
  } finally {
    write.mockRestore();
    vi.unstubAllEnvs();
    process.stdout.isTTY = isTTY;
  }
});

test.each([scale.colorSteps(), scale.colorViridis({ transform: "log10" })])(
  "marks and their legend share one scale of colours",
  (colors) => {
    const { spec } = compile(points({ x: [1, 20, 300] }, { color: "x" }, colors).toSpec());
    expect(spec.scales.filter(({ name }) => name.endsWith("color"))).toHaveLength(1);
  },
);
