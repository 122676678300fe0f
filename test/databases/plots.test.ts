import { describe, expect, it } from "vitest";
import * as T from "tidyfloe";
import { ENGINES, connection, stored } from "./engines.js";

const { col, facet, factor, geom, ggplot, plot, scale } = T;

const DATA = T.frame(
  Array.from({ length: 200 }, (_, id) => ({
    id,
    kind: [null, "b", "A", "a", "b"][id % 5],
    side: id % 3 === 0,
    x: id % 17 === 0 ? null : ((id * 37) % 101) / 4 + 1,
    y: (id * 53) % 89,
    day: new Date(Date.UTC(2024, 0, id)),
  })),
);
const quiet = { naRm: true };

const PLOTS = {
  bars: [{ x: "kind", fill: "side", weight: "y" }, geom.bar()],
  "bars in the order of a summary": [
    { y: factor("kind", { by: col.y.max(), descending: true }) },
    geom.bar(),
  ],
  "histograms on free log scales": [
    { x: "x", fill: "side" },
    geom.histogram({ bins: 9, ...quiet }),
    scale.xLog10(),
    facet.wrap("kind", { scales: "free" }),
  ],
  "bars and panels whose levels depend on the data": [
    { x: col.kind.fct.infreq() },
    geom.bar(),
    facet.wrap(col.kind.fct.lump({ n: 1 })),
  ],
  "a histogram of dates": [{ x: "day" }, geom.histogram({ bins: 6 })],
  "2-D bins": [{ x: "x", y: "y" }, geom.bin2d({ bins: 5, ...quiet })],
  "points and a line through them": [
    { x: "x", y: "y", color: "kind" },
    geom.point(quiet),
    geom.smooth({ method: "lm", ...quiet }),
  ],
  boxes: [{ x: "kind", y: "y" }, geom.boxplot()],
};

describe.each(ENGINES)("a plot of a table on $engine", ({ url }) => {
  const db = connection(url);
  let table;
  const remote = async () => (table ??= await stored(await db(), "plotted", DATA));

  it.each(Object.keys(PLOTS))("draws %s as that of a frame does", async (name) => {
    // Engines' logarithms differ in the last digit.
    const picture = async (data) =>
      (await ggplot(data, ...PLOTS[name]).toSVG()).replace(/\d+\.\d{7,}/g, (digits) =>
        String(Number(Number(digits).toFixed(6))),
      );
    expect(await picture(await remote())).toBe(await picture(DATA));
  });

  it("can be in a grid, and on a page", async () => {
    const grid = (data) => plot.grid([ggplot(data, ...PLOTS.bars), ggplot(DATA, ...PLOTS.boxes)]);
    expect(await grid(await remote()).toHTML()).toBe(await grid(DATA).toHTML());
  });

  it("counts more rows than it would fetch", async () => {
    const many = T.query.lazy(
      await (await db()).table((await remote(), "plotted")),
      (rows) => T.crossJoin(rows, T.select(rows, { a: "id" })),
      T.crossJoin(T.frame({ b: Array.from({ length: 30 }, (_, n) => n) })),
    );
    expect(await ggplot(many, { x: "side" }, geom.bar()).toSVG()).toContain("800,000");
    await expect(ggplot(many, { x: "x", y: "y" }, geom.point()).toSVG()).rejects.toThrow(
      "would fetch 1,200,000 rows",
    );
  });

  it("refuses what would block, and a path through rows that have no order", async () => {
    const bars = ggplot(await remote(), ...PLOTS.bars);
    await bars.toSVG();
    expect(() => bars.layerData()).toThrow("query.async");
    expect(() => bars.toSpec()).toThrow("query.async");
    await expect(
      ggplot(await (await db()).table("plotted"), { x: "x", y: "y" }, geom.path()).toSVG(),
    ).rejects.toThrow("arrange");
  });
});
