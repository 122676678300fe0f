import { col, frame, mutate, pl, query } from "tidyfloe";

const instants = (texts) => texts.map((text) => text && new Date(text));

/** Values on which engines are known to differ. */
export const AWKWARD = query(
  frame({
    id: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
    g: ["a", "b", "a", null, "b", "a", "c", "a", null, "b"],
    i: [7, -7, 0, null, 3, 7, -1, 25, 2, 15],
    j: [2, 3, 0, 1, null, -2, 5, -4, 2, 10],
    x: [0.125, -2.5, 0, null, 2.5, 1.005, 1e6 + 0.5, -0.75, 0.125, 3],
    y: [1.5, 0, -4, 2, null, 0.5, 8, 8, -1.25, 0.25],
    odd: [NaN, 1, Infinity, null, -Infinity, 0, NaN, -1, 2.5, 1000],
    b: [true, false, null, true, false, true, null, false, true, true],
    s: ["apple", "Banana", "", null, " a b  c ", "é😀z", "o'er\\", "a,b,,c", "Zebra", "a1b22"],
    digits: ["1", "-20", "+3", null, "1.5", "x", "", "007", "1e3", "9007199254740993"],
    days: [
      "2024-02-29",
      "2023-02-29",
      "1969-12-31",
      null,
      "x",
      "2024-1-5",
      "",
      "2000-12-31",
      "1999-01-01",
      "2024-13-01",
    ],
    t: instants([
      "2024-01-31T23:30:00.123Z",
      "2024-03-10T06:59:59Z",
      "2024-03-10T07:00:00Z",
      null,
      "1969-12-31T23:59:59.999Z",
      "2024-11-03T05:30:00Z",
      "2024-11-03T06:30:00Z",
      "2021-01-03T12:00:00Z",
      "2000-02-29T00:00:00Z",
      "2024-03-09T07:30:00Z",
    ]),
    wide: [9007199254740993n, -9007199254740993n, 0n, null, 1n, 2n, 3n, 4n, 5n, 6n],
    price: ["1.25", "-0.05", "0.00", null, "99999.99", "2.50", "3.50", "1.25", "0.15", "10.00"],
  }),
  mutate({
    price: col.price.cast(pl.Decimal(10, 2)),
    d: col.t.dt.date(),
    ny: col.t.dt.convertTimeZone("America/New_York"),
    clock: col.t.dt.replaceTimeZone(null),
    small: col.i.cast(pl.Int16),
    span: col.t.sub(new Date("2024-01-01T00:00:00Z")),
  }),
);
