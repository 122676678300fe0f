import fc from "fast-check";
import { afterStat, col, facet, frame, geom, ggplot, scale, stat } from "tidyfloe";
import { describe, expect, test } from "vitest";
import { columnsOf, near, warningsOf } from "../../test/reading.js";

const SEEDED = { seed: 4, numRuns: 25 };
const samples = fc.array(
  fc.integer({ min: -400, max: 400 }).map((value) => value / 4),
  { minLength: 2, maxLength: 60 },
);
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  return (
    sorted[Math.floor(place)] + (place % 1) * (sorted[Math.ceil(place)] - sorted[Math.floor(place)])
  );
}

describe("bins", () => {
  const x = [0, 1, 1, 2, 3, 4];
  const histogram = (options: object) =>
    columnsOf(ggplot({ x }, { x: "x" }, geom.histogram(options)));

  test("are centred on multiples of their width", () => {
    expect(histogram({ bins: 3 })).toMatchObject({
      xmin: [-1, 1, 3],
      xmax: [1, 3, 5],
      count: [3, 2, 1],
      density: near([1 / 4, 1 / 6, 1 / 12]),
    });
    expect(histogram({}).count).toHaveLength(30);
  });

  test("are closed on the right unless told otherwise, and hold both outer edges", () => {
    expect(histogram({ binwidth: 2, boundary: 0 }).count).toEqual([4, 2]);
    expect(histogram({ binwidth: 2, boundary: 0, closed: "left" }).count).toEqual([3, 3]);
    expect(histogram({ breaks: [0, 1, 4] }).count).toEqual([3, 3]);
    expect(histogram({ breaks: [0, 1, 4], closed: "left" }).count).toEqual([1, 5]);
    expect(histogram({ bins: 1 })).toMatchObject({ xmin: [0], xmax: [4], count: [6] });
  });

  test("put a value that floats just miss an edge with on that edge", () => {
    const data = { x: [0, 0.1 + 0.2, 0.4] };
    expect(
      columnsOf(ggplot(data, { x: "x" }, geom.histogram({ binwidth: 0.1, boundary: 0 }))).count,
    ).toEqual([1, 0, 1, 1]);
  });

  test("hold every value once", () => {
    fc.assert(
      fc.property(samples, fc.integer({ min: 1, max: 40 }), (values, bins) => {
        const { count, xmin, xmax } = columnsOf(
          ggplot({ values }, { x: "values" }, geom.histogram({ bins })),
        );
        const inside = xmax.map(
          (high, index) =>
            values.filter(
              (value) => (index === 0 || value > xmin[index] + 1e-9) && value <= high + 1e-9,
            ).length,
        );
        expect(count).toEqual(inside);
        expect(sum(count)).toBe(values.length);
      }),
      SEEDED,
    );
  });

  test("are shared by panels, unless their scales are free", () => {
    const data = { x: [0, 2, 100, 104], side: ["a", "a", "b", "b"] };
    const centres = (scales: "fixed" | "free") =>
      columnsOf(
        ggplot(data, { x: "x" }, geom.histogram({ bins: 2 }), facet.wrap("side", { scales })),
      ).x;
    expect(centres("fixed")).toEqual([0, 104, 0, 104]);
    expect(centres("free")).toEqual([0, 2, 100, 104]);
  });

  test("add up weights, run along y, and come after the scale's transform", () => {
    const data = { v: [1, 10, 100], w: [0.5, 2, 4] };
    expect(
      columnsOf(
        ggplot(data, { y: "v", weight: "w" }, geom.histogram({ binwidth: 1 }), scale.yLog10()),
      ),
    ).toMatchObject({ y: [0, 1, 2], x: [0.5, 2, 4] });
  });

  test("end in zeros for a frequency polygon", () => {
    expect(columnsOf(ggplot({ x }, { x: "x" }, geom.freqpoly({ bins: 3 })))).toMatchObject({
      x: [-2, 0, 2, 4, 6],
      y: [0, 3, 2, 1, 0],
    });
  });

  test("in two dimensions leave out the empty ones", () => {
    const data = { x: [0.5, 0.6, 3.5], y: [1, 1, 3] };
    expect(
      columnsOf(ggplot(data, { x: "x", y: "y" }, geom.bin2d({ binwidth: [1, 2] }))),
    ).toMatchObject({ xmin: [0, 3], ymin: [0, 2], ymax: [2, 4], fill: [2, 1] });
  });
});

test("a density is the mean of Gaussian kernels with the nrd0 bandwidth", () => {
  fc.assert(
    fc.property(
      samples.filter((values) => new Set(values).size > 1),
      (values) => {
        const mean = sum(values) / values.length;
        const sd = Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1));
        const bandwidth =
          0.9 *
          (Math.min(sd, (quantile(values, 0.75) - quantile(values, 0.25)) / 1.34) || sd) *
          values.length ** -0.2;
        const { x, density } = columnsOf(ggplot({ values }, { x: "values" }, geom.density()));
        const exact = x.map(
          (place) =>
            sum(values.map((value) => Math.exp(-0.5 * ((place - value) / bandwidth) ** 2))) /
            (values.length * bandwidth * Math.sqrt(2 * Math.PI)),
        );
        expect(x).toHaveLength(512);
        expect(
          Math.max(...exact.map((value, index) => Math.abs(value - density[index]))),
        ).toBeLessThan(1e-3 * Math.max(...exact));
      },
    ),
    SEEDED,
  );
});

test("violins are trimmed, and share a scale of width", () => {
  const data = { k: ["a", "a", "b", "b"], v: [0, 1, 0, 2] };
  const widest = (options: object) => {
    const { x, y, violinwidth } = columnsOf(ggplot(data, { x: "k", y: "v" }, geom.violin(options)));
    return ["a", "b"].flatMap((level) =>
      [y, violinwidth].map((values) => Math.max(...values.filter((_, row) => x[row] === level))),
    );
  };
  expect(widest({})).toEqual(near([1, 1, 2, 0.5]));
  expect(widest({ scale: "width" })).toEqual(near([1, 1, 2, 1]));
});

test("box plots are Tukey's", () => {
  fc.assert(
    fc.property(samples, (base) => {
      const values = [...base, 3 * base[0]];
      const [lower, middle, upper] = [0.25, 0.5, 0.75].map((share) => quantile(values, share));
      const within = (value: number) =>
        value >= lower - 1.5 * (upper - lower) && value <= upper + 1.5 * (upper - lower);
      expect(columnsOf(ggplot({ values }, { y: "values" }, geom.boxplot()))).toMatchObject({
        ymin: [Math.min(lower, ...values.filter(within))],
        lower: [lower],
        middle: [middle],
        upper: [upper],
        ymax: [Math.max(upper, ...values.filter(within))],
        outliers: [values.filter((value) => !within(value)).sort((a, b) => a - b)],
      });
    }),
    SEEDED,
  );
});

test("box plots lie on their side when y has the levels", () => {
  const data = { k: ["a", "a", "a", "b"], v: [1, 2, 3, 9] };
  expect(columnsOf(ggplot(data, { x: "v", y: "k" }, geom.boxplot()))).toMatchObject({
    y: ["a", "b"],
    xmin: [1, 9],
    xmiddle: [2, 9],
    xmax: [3, 9],
  });
});

describe("smoothers", () => {
  const smoothed = (data: object, options: object) =>
    columnsOf(ggplot(data, { x: "x", y: "y" }, geom.smooth(options)));

  test("a line has the textbook band", () => {
    // The slope is 0.6 and the residual variance 0.8; t is 3.182446 for 3 degrees of freedom.
    const fit = smoothed({ x: [1, 2, 3, 4, 5], y: [2, 4, 5, 4, 5] }, { method: "lm", n: 3 });
    expect(fit).toMatchObject({
      x: [1, 3, 5],
      y: near([2.8, 4, 5.2]),
      se: near([0.48, 0.16, 0.48].map(Math.sqrt)),
    });
    expect(fit.ymax[1]).toBeCloseTo(4 + 3.182446 * 0.4, 5);
  });

  test("loess gives back a parabola, however far from zero it lies", () => {
    const steps = Array.from({ length: 20 }, (_, index) => index);
    const fit = smoothed(
      { x: steps.map((step) => 1.7e12 + step), y: steps.map((step) => step * step) },
      { n: 20, se: false },
    );
    expect(fit.y).toEqual(near(steps.map((step) => step * step)));
    expect(fit).not.toHaveProperty("ymin");
  });

  test("loess over a very wide span has the errors of a quadratic regression", () => {
    // By orthogonal polynomials: the residual sum of squares is 32/35 on 2 degrees, and the leverage at the centre 17/35.
    const fit = smoothed(
      { x: [-2, -1, 0, 1, 2], y: [0, 0, 1, 0, 0].map((y) => (4 / 3) * y) },
      { span: 1e8, n: 3 },
    );
    expect(fit.y[1]).toBeCloseTo((4 / 3) * (17 / 35), 6);
    expect(fit.se[1]).toBeCloseTo(Math.sqrt((32 / 35 / 2) * (17 / 35)), 6);
  });

  test("loess hardly changes where pooling starts, even with a long tail", () => {
    const x = Array.from({ length: 1001 }, (_, index) => Math.exp(((index * 389) % 1001) / 200));
    const y = x.map((value, index) => Math.log(value) + 0.2 * Math.sin(index * index));
    const [exact, pooled] = [
      smoothed({ x: x.slice(1), y: y.slice(1) }, {}),
      smoothed({ x, y }, {}),
    ];
    expect(pooled.y).toEqual(near(exact.y, 1));
    expect(pooled.se).toEqual(near(exact.se, 2));
  });

  test("two points give a line and no band, and one gives a warning", async () => {
    for (const method of ["lm", "loess"])
      expect(smoothed({ x: [0, 2], y: [1, 5] }, { method, n: 3 })).toMatchObject({
        y: near([1, 3, 5]),
        ymin: [null, null, null],
      });
    expect(await warningsOf(() => smoothed({ x: [1, 1], y: [1, 2] }, {}))).toEqual([
      "geom.smooth (layer 1): left out 1 group with fewer than two different x values.",
    ]);
  });
});

test("a summary is the mean and its error, or what it is told", () => {
  const base = { k: ["a", "a", "b"], v: [1, 3, 7] };
  const summarised = (options?: object) =>
    columnsOf(ggplot(base, { x: "k", y: "v" }, stat.summary(options)));
  expect(summarised()).toMatchObject({
    x: ["a", "b"],
    y: [2, 7],
    ymin: [1, null],
    ymax: [3, null],
  });
  expect(summarised({ fun: "sum", funMin: "min", funMax: (y) => y.quantile(0.75) })).toMatchObject({
    y: [4, 7],
    ymin: [1, 7],
    ymax: [2.5, 7],
  });
  expect(() => summarised({ fun: (y) => y.abs() })).toThrow(/must each give one value/);
});

test("an empirical distribution steps at each distinct value", () => {
  expect(columnsOf(ggplot({ x: [3, 1, 3, 2] }, { x: "x" }, stat.ecdf()))).toMatchObject({
    x: [-Infinity, 1, 2, 3, Infinity],
    y: [0, 0.25, 0.5, 1, 1],
  });
});

test("a quantile plot uses R's plotting positions, and its line the quartiles", () => {
  const drawn = ggplot(
    { v: [5, 1, 3] },
    { sample: "v" },
    geom.qq(),
    geom.qqLine({ distribution: (p) => p }),
  );
  expect(columnsOf(drawn)).toMatchObject({ x: near([-0.8694238, 0, 0.8694238]), y: [1, 3, 5] });
  expect(columnsOf(drawn, 1)).toMatchObject({
    x: near([5 / 26, 21 / 26]),
    y: near([1 + 20 / 26, 1 + 84 / 26]),
  });
});

test("a function gets and gives values in the data's units", () => {
  const drawn = ggplot(
    { x: [1, 100] },
    { x: "x" },
    stat.function({ fun: (x) => x * x, n: 3 }),
    scale.xLog10(),
    scale.yLog10(),
  );
  expect(columnsOf(drawn)).toMatchObject({ x: [0, 1, 2], y: near([0, 2, 4]) });
  expect(columnsOf(ggplot(null, stat.function({ fun: Math.abs, xlim: [-1, 1], n: 3 }))).y).toEqual([
    1, 0, 1,
  ]);
});

test("afterStat maps what a stat computed", () => {
  const data = { k: ["a", "a", "a", "b"] };
  expect(columnsOf(ggplot(data, { x: "k", y: afterStat("prop"), group: 1 }, geom.bar())).y).toEqual(
    [0.75, 0.25],
  );
  expect(
    columnsOf(ggplot(data, { x: "k", y: afterStat(col.count.div(col.count.max())) }, geom.bar())).y,
  ).toEqual([1, 1 / 3]);
  expect(() => columnsOf(ggplot(data, { x: "k", y: afterStat("cuont") }, geom.bar()))).toThrow(
    /Did you mean "count"/,
  );
});

test("with a negative weight, prop is what ggplot2 gives for bars and for counted points", () => {
  const data = frame({ x: [1, 2], y: [1, 2], w: [3, -1] });
  const bars = ggplot(data, { x: "x", y: afterStat("prop"), weight: "w" }, geom.bar());
  const points = ggplot(data, { x: "x", y: "y", weight: "w" }, geom.count());
  expect([columnsOf(bars).prop, columnsOf(points).prop]).toEqual([
    [0.75, -0.25],
    [1.5, -0.5],
  ]);
});
