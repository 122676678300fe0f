import { geom, ggplot, stat } from "tidyfloe";
import { expect, test } from "vitest";
import { columnsOf, near } from "../../test/reading.js";

// The expected values are from layer_data of ggplot2 4.0.3, for these rows.
const wave = Array.from({ length: 60 }, (_, index) => {
  const x = ((index * 37) % 61) / 6;
  const y = 3 * Math.sin(x) + x + ((index * 53) % 17) / 5;
  return { x, y, w: 1 + (index % 4), k: Math.round(y + 2) };
});
const computed = (layer, data = wave) => columnsOf(ggplot(data, { x: "x", y: "y" }, layer));
const picked = (values, ...positions) => positions.map((position) => values[position]);

test.each([
  ["loess", {}, [3.1894, 4.11514, 10.5322], [4.49511, 4.829, 11.8375], 3],
  [
    "weighted local lines",
    { degree: 1, aes: { weight: "w" } },
    [4.63842, 4.91881, 13.3223],
    [5.9531, 5.60973, 14.6204],
    3,
  ],
  [
    "a cubic",
    { method: "lm", degree: 3 },
    [5.12459, 4.82554, 12.2197],
    [7.23489, 5.78791, 14.3234],
    3,
  ],
  [
    "a Poisson curve",
    { method: "glm", family: "poisson", aes: { y: "k" } },
    [5.17774, 7.59769, 14.7171],
    [6.27094, 8.4478, 17.0246],
    3,
  ],
  ["a GAM", { method: "gam" }, [1.4973, 3.77095, 9.57936], [2.79135, 4.48766, 10.8734], 1],
])("%s and its band", (_, options, y, ymax, digits) => {
  const fit = computed(geom.smooth(options));
  expect([picked(fit.y, 0, 29, 79), picked(fit.ymax, 0, 29, 79)]).toEqual([
    near(y, digits),
    near(ymax, digits),
  ]);
});

test("loess over tied values, the cars of ggplot2's mpg with rear drive", () => {
  const x = [
    5.3, 5.3, 5.3, 5.7, 6, 5.7, 5.7, 6.2, 6.2, 7, 4.6, 5.4, 5.4, 3.8, 3.8, 4, 4, 4.6, 4.6, 4.6, 4.6,
    5.4, 5.4, 5.4, 5.4,
  ];
  const y = [
    20, 15, 20, 17, 17, 26, 23, 26, 25, 24, 17, 17, 18, 26, 25, 26, 24, 21, 22, 23, 22, 20, 17, 16,
    18,
  ];
  expect(picked(computed(geom.smooth(), { x, y }).y, 0, 9, 29, 79)).toEqual(
    near([25.6588, 23.7481, 20.2063, 24.2511], 3),
  );
});

test("a robust ellipse", () => {
  const { x, y } = computed(stat.ellipse());
  expect([...picked(x, 0, 13), ...picked(y, 0, 13)]).toEqual(
    near([12.111, 4.78336, 13.8494, 12.2771], 3),
  );
});

test("quantile regressions", () => {
  expect(picked(computed(geom.quantile()).y, 0, 99, 100, 299)).toEqual(
    near([0.0216271, 10.2249, 2.70704, 13.8014], 3),
  );
});

test("hexagons", () => {
  const { x, y, count } = computed(geom.hex({ bins: 5 }));
  expect([x.length, x.slice(0, 4), y[1], count.slice(0, 4)]).toEqual([
    18,
    near([0, 1, 3, 5], 4),
    expect.closeTo(2.45398, 4),
    [1, 4, 2, 4],
  ]);
});

test("a density in two dimensions", () => {
  const { density } = computed(stat.density2d({ contour: false, geom: "tile" }));
  expect(picked(density, 0, 2019, 5049)).toEqual(near([0.00190046, 0.00959554, 0.00840801], 7));
});

test("a weighted box and its notch", () => {
  const box = computed(geom.boxplot({ aes: { x: 0, weight: "w" } }));
  expect([box.lower, box.middle, box.upper, box.notchlower].flat()).toEqual(
    near([4.27093, 6.48371, 10.0073, 5.74369], 3),
  );
});

test("summaries in bins", () => {
  expect(computed(stat.summaryBin({ bins: 4 }))).toMatchObject({
    x: near([0, 3.33333, 6.66667, 10], 3),
    y: near([4.33974, 4.65574, 9.11729, 11.2939], 3),
    ymax: near([4.97576, 5.01863, 9.85758, 11.7836], 3),
  });
});

test("weights count as repeated rows in a summary, and must not be negative", () => {
  const summary = (fun, w = [3, 1, 0]) =>
    computed(stat.summary({ fun, geom: "point", aes: { weight: "w" } }), {
      x: [1, 1, 1],
      y: [2, 6, 50],
      w,
    }).y[0];
  expect(["mean", "median", "sum", "max"].map((fun) => summary(fun))).toEqual([3, 2, 12, 6]);
  expect(() => summary("mean", [1, -1, 1])).toThrow("must not be negative");
});
