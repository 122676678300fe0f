import fc from "fast-check";
import { by, col, frame, head, mutate, pl, query, toColumns } from "tidyfloe";
import { expect, test } from "vitest";

const HOUR = 3_600_000;
const results = (lazy) => toColumns(lazy).r;
const sum = (values) => values.reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / values.length;
const sorted = (values) => values.toSorted((a, b) => a - b);

const MODELS = {
  rollingSum: sum,
  rollingMean: mean,
  rollingMin: (values) => Math.min(...values),
  rollingMax: (values) => Math.max(...values),
  rollingMedian: (values) =>
    mean([Math.floor, Math.ceil].map((round) => sorted(values)[round((values.length - 1) / 2)])),
  rollingVar: (values) =>
    values.length < 2
      ? null
      : sum(values.map((value) => (value - mean(values)) ** 2)) / (values.length - 1),
};

/** There is no 30 February, so a month before 30 March is the moment that February ends. */
function monthBefore(time) {
  const date = new Date(time);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  const sameDay = Date.UTC(year, month - 1, date.getUTCDate(), date.getUTCHours());
  return Math.min(sameDay, Date.UTC(year, month, 1) - 1);
}

const STARTS = {
  "36h": (time) => time - 36 * HOUR,
  "1w": (time) => time - 168 * HOUR,
  "1mo": monthBefore,
};

test.each(Object.keys(STARTS))(
  "a window of %s holds the rows of that period, in any order",
  (period) => {
    // The ends of February and March, where several days go back to one.
    const time = fc
      .tuple(fc.constantFrom(1, 2), fc.integer({ min: 24, max: 33 }), fc.constantFrom(0, 6, 18))
      .map(([month, day, hour]) => Date.UTC(2024, month, day, hour));
    const row = fc.record({
      g: fc.constantFrom("a", "b", null),
      t: fc.option(time, { freq: 9 }),
      x: fc.option(fc.integer({ min: -9, max: 9 })),
    });
    fc.assert(
      fc.property(fc.array(row, { maxLength: 40, size: "max" }), fc.boolean(), (rows, grouped) => {
        const df = frame({
          g: ["a", ...rows.map((r) => r.g)],
          t: [0, ...rows.map((r) => r.t)],
          x: [0, ...rows.map((r) => r.x)],
        });
        const times = col.t.cast(pl.Datetime("ms"));
        for (const [method, model] of Object.entries(MODELS)) {
          const window = { r: col.x[method](period, { by: times }) };
          const found = query(df, mutate(window, ...(grouped ? [by("g")] : [])), results).slice(1);
          const expected = rows.map(({ g, t }) => {
            const values = rows
              .filter((r) => (!grouped || r.g === g) && r.x !== null && r.t !== null)
              .filter((r) => r.t <= t && r.t > STARTS[period](t))
              .map((r) => r.x);
            const value = t === null || values.length === 0 ? null : model(values);
            return value === null ? null : expect.closeTo(value, 9);
          });
          expect(found, method).toEqual(expected);
        }
      }),
      { seed: 1, numRuns: 15 },
    );
  },
);

const days = mutate(frame({ x: [4e9, 1, 2, 3, NaN, 5], d: [1, 2, 3, 4, 5, 9] }), {
  d: col.d.cast(pl.Date),
});

test("a value that has left a window leaves no trace in it", () => {
  const stds = query(days, mutate({ r: col.x.rollingStd("3d", { by: "d" }) }), results);
  expect(stds.slice(3)).toEqual([1, NaN, null]);
});

test("a window may need several values, and a table may have no rows", () => {
  const r = col.x.rollingMax("2d", { by: "d", minPeriods: 2 });
  expect(query(days, head(4), mutate({ r }), results)).toEqual([null, 4e9, 2, 3]);
  expect(query(days, head(0), mutate({ r }, by("x")), results)).toEqual([]);
});

test("days count on the zone's clock, and hours in elapsed time", () => {
  const t = [new Date("2024-03-30T11:00Z"), new Date("2024-03-31T10:00Z")];
  const noons = mutate(frame({ t, x: [1, 2] }), { t: col.t.dt.convertTimeZone("Europe/Paris") });
  const sums = (period) =>
    query(noons, mutate({ r: col.x.rollingSum(period, { by: "t" }) }), results);
  expect([sums("1d"), sums("24h")]).toEqual([
    [1, 2],
    [1, 3],
  ]);
});

test.each([
  [() => col.x.rollingMean("7d"), /without by/],
  [() => col.x.rollingMean(7, { by: "d" }), /with by/],
  [() => col.x.rollingMean("7d", { by: "x" }), /dates or datetimes/],
  [() => col.x.rollingMean("1mo2d", { by: "d" }), /mixes months/],
  [() => col.x.rollingMean("7d", { by: "d", center: true }), /no center/],
])("%s is refused", (window, message) => {
  expect(() => mutate(days, { r: window() })).toThrow(message);
});
