import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  col,
  coord,
  facet,
  frame,
  geom,
  ggplot,
  ggsave,
  groupBy,
  labels,
  lazy,
  plot,
  qplot,
  query,
  theme,
  where,
} from "tidyfloe";
import { afterAll, describe, expect, test } from "vitest";
import { columnsOf, marksOf, textsOf } from "../../test/reading.js";

const records = [
  { x: 1, y: 2, kind: "a", secret: "hidden" },
  { x: 2, y: 5, kind: "b", secret: "hidden" },
  { x: 3, y: 3, kind: "a", secret: "hidden" },
];
const base = ggplot(records, { x: "x", y: "y", color: "kind" }, geom.point());

test("a plot starts from records, a frame of either kind, or a query", () => {
  const table = frame(records);
  const start = [{ x: "x", y: "y", color: "kind" }, geom.point()] as const;
  for (const same of [
    ggplot(table, ...start),
    ggplot(lazy(table), ...start),
    ggplot(groupBy(table, "kind"), ...start),
    query(table, where(col.x.gt(0)), ggplot(...start)),
  ])
    expect(same.toSpec()).toEqual(base.toSpec());
});

test("nothing changes a plot: not more parts, its spec, or its data", () => {
  const own = structuredClone(records);
  const drawn = ggplot(own, { x: "x", y: "y", color: "kind" }, geom.point());
  own[0].x = 99;
  plot(drawn, [geom.line(), [theme.dark(), false]], null).toSpec();
  const scribble = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    for (const key of Object.keys(value)) {
      scribble(value[key]);
      value[key] = 0;
    }
  };
  const before = structuredClone(base.toSpec());
  scribble(drawn.toSpec());
  expect(drawn.toSpec()).toEqual(before);
});

test("later parts win, and a whole theme replaces earlier settings", async () => {
  const parts = [
    labels({ title: "one", x: "across" }),
    labels.ggtitle("two"),
    labels.ylab(null),
    theme({ legendPosition: "none" }),
    theme.bw(),
  ];
  expect(
    textsOf(await plot(base, parts).toSVG())
      .filter((text) => /[a-z]/.test(text))
      .sort(),
  ).toEqual(["a", "across", "b", "kind", "two"]);
});

test("qplot picks a geom for its mappings", () => {
  expect(columnsOf(qplot(records, { x: "kind" })).count).toEqual([2, 1]);
  expect(qplot(records, { y: "x" }).toSpec()).toEqual(
    ggplot(records, { y: "x" }, geom.histogram()).toSpec(),
  );
  expect(columnsOf(qplot(records, { x: "x", y: "y" })).y).toEqual([2, 5, 3]);
  expect(columnsOf(qplot(records, { sample: "y" })).y).toEqual([2, 3, 5]);
});

test("a spec holds neither unmapped columns nor the rows behind a stat", () => {
  const values = Float64Array.from({ length: 200_000 }, (_, index) => Math.tan(index));
  expect(JSON.stringify(base.toSpec())).not.toContain("hidden");
  for (const layer of [geom.histogram(), geom.density(), geom.boxplot()])
    expect(JSON.stringify(ggplot({ values }, { x: "values" }, layer).toSpec()).length).toBeLessThan(
      20_000,
    );
});

test("a grid draws each of its plots, and takes no parts", async () => {
  const both = plot.grid([base, qplot(records, { x: "kind" })], { ncol: 1 });
  const svg = await both.toSVG();
  expect([marksOf(svg, "symbol").length, marksOf(svg, "rect").length]).toEqual([3, 2]);
  expect(() => plot(both, theme.bw())).toThrow(/a grid takes no parts/);
});

test("a pie's slices are arcs, and a fixed coord keeps its ratio", async () => {
  expect(
    marksOf(await ggplot(records, { fill: "kind" }, geom.bar(), coord.polar()).toSVG(), "arc"),
  ).toHaveLength(2);
  const [panel] = ggplot(
    records,
    { x: "x", y: "y" },
    geom.point(),
    coord.fixed({ ratio: 2 }),
  ).toSpec().concat;
  expect(panel.height / panel.width).toBeCloseTo(3, 1);
});

describe("output", () => {
  const folder = mkdtempSync(join(tmpdir(), "tidyfloe-plot-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  test("has exactly the size asked for, which the plot fills", async () => {
    const busy = plot(
      base,
      facet.grid("kind ~ x"),
      labels({
        title: "A title that is much too long to fit on one line of so small a picture",
        caption: "A caption",
      }),
    );
    for (const drawn of [
      base,
      busy,
      plot(busy, facet.wrap("x", { scales: "free", ncol: 2 }), theme({ legendPosition: "bottom" })),
    ]) {
      const png = await drawn.toPNG({ width: 500, height: 400, scale: 2 });
      expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1000, 800]);
      const [x, y, width] = /viewBox="([^"]*)"/
        .exec(await drawn.toSVG({ width: 500, height: 400 }))[1]
        .split(" ")
        .map(Number);
      expect(Math.max(-x, -y, width - 500)).toBeLessThan(16);
    }
  });

  test("is the same every time, with ids that no other picture has", async () => {
    const zoomed = (high: number) => plot(base, coord.cartesian({ xlim: [0, high] })).toSVG();
    const [first, other, again] = await Promise.all([zoomed(4), zoomed(5), zoomed(4)]);
    const idOf = (svg: string) => /clipPath id="([^"]*)"/.exec(svg)[1];
    expect(again).toBe(first);
    expect(first).toContain(`url(#${idOf(first)})`);
    expect(idOf(other)).not.toBe(idOf(first));
  });

  test("keeps markup and expressions in the data as text", async () => {
    const texts = ["</script><b>&", '"]+datum.x+["', "datum.label", "bell\u0007", 'fill="url(#a)"'];
    const drawn = ggplot(
      { texts },
      { x: "texts", y: 1, label: "texts", color: "texts" },
      geom.text(),
      facet.wrap("texts"),
      labels.ggtitle(texts[0]),
    );
    const svg = await drawn.toSVG();
    const shown = texts.map((text) => text.replace("\u0007", "\ufffd")).sort();
    expect([textsOf(svg, "mark").sort(), textsOf(svg, "legend-label").sort()]).toEqual([
      shown,
      shown,
    ]);
    expect((await drawn.toPNG()).subarray(1, 4).toString()).toBe("PNG");
    expect(svg + (await drawn.toHTML())).not.toContain("<b>&");
  });

  test("is saved as its extension says", async () => {
    await ggsave(join(folder, "a.SVG"), base);
    await base.save(pathToFileURL(join(folder, "a.json")));
    expect(readFileSync(join(folder, "a.SVG"), "utf8")).toBe(await base.toSVG());
    expect(JSON.parse(readFileSync(join(folder, "a.json"), "utf8"))).toEqual(base.toSpec());
    await expect(base.save(join(folder, "a.gif"))).rejects.toThrow(
      /must end in .png, .svg, .pdf, .html or .json/,
    );
    await expect(base.save(join(folder, "absent", "a.svg"))).rejects.toMatchObject({
      code: "file-failed",
    });
    await expect(base.toPNG({ scale: 1000 })).rejects.toMatchObject({ code: "limit-exceeded" });
    await expect(base.toSVG({ dpi: 300 })).rejects.toMatchObject({ code: "unknown-option" });
  });

  test("answers the display calls of Jupyter kernels", async () => {
    expect(await base[Symbol.for("Jupyter.display")]()).toEqual({
      "image/svg+xml": await base.toSVG(),
    });
    expect(base._toMime()["text/html"]).toMatch(/^<iframe [^<>]*><\/iframe>$/);
  });
});
