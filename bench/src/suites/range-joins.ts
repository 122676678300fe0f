import { frame, innerJoin, leftJoin, type DataFrame } from "tidyfloe";
import { Table, duckdb, onFrames } from "../peers.js";
import { Random } from "../random.js";
import { once, type Suite, type Task } from "../task.js";

const [POINTS, RANGES] = [1e6, 1e5];
/** The mean distance between the starts of two ranges. */
const SPACING = 1000;
const KEYS = 100;

/** Points, which are also the starts of short intervals, and two tables of ranges. All lie at random on one line. */
function intervalTables(points: number, ranges: number): DataFrame[] {
  const random = new Random();
  const table = (name: string, rows: number, meanLength: number): DataFrame => {
    const low = random.integers(rows, ranges * SPACING);
    const lengths = random.integers(rows, 2 * meanLength);
    return frame({
      [`${name}_key`]: random.integers(rows, KEYS),
      [`${name}_low`]: low,
      [`${name}_high`]: low.map((start, row) => start + lengths[row]),
    });
  };
  return [
    table("x", points, SPACING / 2),
    table("y", ranges, SPACING),
    table("z", ranges, SPACING * KEYS),
  ];
}

/** A million points, or short intervals, against 100,000 ranges. Each has one or two matches on average. */
export const rangeJoins: Suite = (rows) => {
  const frames = once(() => intervalTables(rows(POINTS), rows(RANGES)));
  const [x, y, z] = ["x", "y", "z"].map(
    (name, position) => new Table(name, position === 0 ? POINTS : RANGES, () => frames()[position]),
  );
  const task = (
    name: string,
    right: Table,
    sql: string,
    run: (a: DataFrame, b: DataFrame) => DataFrame,
  ): Task => ({
    name: `${name}, 1M by 100K rows`,
    memory: true,
    contenders: {
      Tidyfloe: onFrames([x, right], run),
      DuckDB: duckdb([x, right], `select * from x ${sql}`),
    },
  });
  return [
    task("Points in ranges", y, "join y on x_low between y_low and y_high", (a, b) =>
      innerJoin(a, b, { where: (l, r) => l.x_low.between(r.y_low, r.y_high) }),
    ),
    task("The same as a left join", y, "left join y on x_low between y_low and y_high", (a, b) =>
      leftJoin(a, b, { where: (l, r) => l.x_low.between(r.y_low, r.y_high) }),
    ),
    task(
      "The same with a key",
      z,
      "join z on x_key = z_key and x_low between z_low and z_high",
      (a, b) =>
        innerJoin(a, b, {
          where: (l, r) => [l.x_key.eq(r.z_key), l.x_low.between(r.z_low, r.z_high)],
        }),
    ),
    task("Overlaps", y, "join y on x_low <= y_high and x_high >= y_low", (a, b) =>
      innerJoin(a, b, { where: (l, r) => [l.x_low.ltEq(r.y_high), l.x_high.gtEq(r.y_low)] }),
    ),
  ];
};
