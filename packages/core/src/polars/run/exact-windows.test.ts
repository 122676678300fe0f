import fc from "fast-check";
import { col, frame, groupBy, mutate, pl, query, toColumns } from "tidyfloe";
import { expect, test } from "vitest";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / values.length;
const centred = (values) => {
  const shifted = values.map((value) => value - values[0]);
  return shifted.map((value) => value - mean(shifted));
};
const moment = (values, power) => mean(centred(values).map((value) => value ** power));
const variance = (values) =>
  values.length < 2 ? null : (moment(values, 2) * values.length) / (values.length - 1);
const largest = (values) => Math.max(...values.map(Math.abs));

/** Each function over one window, and the size against which its error is measured. */
const MODELS = {
  rollingSum: [sum, largest],
  rollingMean: [mean, largest],
  rollingVar: [variance, variance],
  rollingStd: [
    (values) => variance(values) && Math.sqrt(variance(values)),
    (values) => Math.sqrt(variance(values)),
  ],
  rollingSkew: [(values) => moment(values, 3) / moment(values, 2) ** 1.5, () => 1],
  rollingMax: [(values) => Math.max(...values), () => 0],
  rollingMedian: [
    (values, sorted = values.toSorted((a, b) => a - b)) =>
      mean([sorted[(values.length - 1) >> 1], sorted[values.length >> 1]]),
    largest,
  ],
};

const mixed = fc.oneof(
  fc.integer({ min: -9, max: 9 }),
  fc
    .tuple(fc.integer({ min: -99, max: 99 }), fc.constantFrom(1e-9, 0.1, 4e9, 1e17, 1e40))
    .map(([a, b]) => a * b),
  fc.nat(9).map((small) => 1e12 + small),
);
const rows = fc.array(fc.record({ g: fc.nat(1), x: fc.option(mixed, { freq: 8 }) }), {
  maxLength: 30,
  size: "max",
});
const table = (records) => frame(records, { dtypes: { g: pl.Int64, x: pl.Float64 } });

function expectClose(got, want, scale) {
  if (!Number.isFinite(want)) expect(got).toBe(want);
  else expect(Math.abs((got ?? NaN) - want)).toBeLessThanOrEqual(1e-10 * scale);
}

test.each(Object.entries(MODELS))("%s forgets what left the window", (method, [model, scaleOf]) => {
  const law = fc.property(
    rows,
    fc.integer({ min: 1, max: 12 }),
    fc.boolean(),
    fc.boolean(),
    (records, size, center, grouped) => {
      const y = col.x[method](size, { minPeriods: 1, center });
      const got = query(table(records), grouped && groupBy("g"), mutate({ y }), toColumns).y;
      records.forEach((record, row) => {
        const peers = records.filter(({ g }) => !grouped || g === record.g);
        const end = peers.indexOf(record) + (center ? Math.ceil(size / 2) : 1);
        const values = peers.slice(Math.max(0, end - size), end).flatMap(({ x }) => x ?? []);
        expectClose(got[row], values.length === 0 ? null : model(values), scaleOf(values));
      });
    },
  );
  fc.assert(law, { seed: 1, numRuns: 60 });
});

test("an infinity or a NaN leaves the window too", () => {
  const df = frame({ x: [Infinity, 1, 2, NaN, 3, 5] });
  expect(
    query(df, mutate({ sum: col.x.rollingSum(2), spread: col.x.rollingVar(2) }), toColumns),
  ).toMatchObject({
    sum: [null, Infinity, 3, NaN, NaN, 8],
    spread: [null, NaN, 0.5, NaN, NaN, 2],
  });
});

test("the weighted windows agree with their definitions", () => {
  const law = fc.property(
    fc.array(mixed, { minLength: 1, maxLength: 25 }),
    fc.constantFrom(0.1, 0.5, 0.9, 1),
    (values, alpha) => {
      const df = table(values.map((x) => ({ g: 0, x })));
      const got = query(
        df,
        mutate({ mean: col.x.ewmMean({ alpha }), spread: col.x.ewmVar({ alpha, bias: true }) }),
        toColumns,
      );
      values.forEach((_, row) => {
        const weights = values.slice(0, row + 1).map((_, place) => (1 - alpha) ** (row - place));
        const weighted = (measure) =>
          sum(weights.map((weight, place) => weight * measure(values[place]))) / sum(weights);
        const centre = weighted((x) => x);
        const spread = weighted((x) => (x - centre) ** 2);
        expectClose(got.mean[row], centre, weighted(Math.abs));
        expectClose(got.spread[row], spread, spread + 1e-4 * Math.abs(centre) * Math.sqrt(spread));
      });
    },
  );
  fc.assert(law, { seed: 1, numRuns: 100 });
});
