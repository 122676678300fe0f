import {
  col,
  cols,
  count,
  dag,
  explain,
  frame,
  groupBy,
  innerJoin,
  mutate,
  query,
  summarise,
  where,
  type AnyStep,
  type DataFrame,
  type Expr,
} from "tidyfloe";
import { onFrames } from "../peers.js";
import { Random } from "../random.js";
import type { Setup, Suite, Task } from "../task.js";

const KEYS = 100_000;

function table(rows: number, columns: number): DataFrame {
  const random = new Random();
  return frame({
    key: random.integers(rows, 100),
    ...Object.fromEntries(
      Array.from({ length: columns }, (_, position) => [`c${position}`, random.amounts(rows)]),
    ),
  });
}

function analysis(rows: number, columns: number, steps: number): Setup {
  return () => {
    const df = table(rows, columns);
    const chain = (): AnyStep[] =>
      Array.from({ length: steps }, () => mutate({ c0: col.c0.add(1) }));
    return onFrames([], () =>
      query(df, where(col.c0.gt(10)), chain(), groupBy("key"), summarise(cols.float().mean())),
    )();
  };
}

/** Declares a chain of derived columns, and plans its last. */
function planning(nodes: number): Setup {
  return () => {
    const df = table(1000, 1);
    const link = (position: number): [string, Expr] => [
      `c${position + 1}`,
      col(`c${position}`).add(1),
    ];
    return onFrames([], () => {
      const chain = dag(
        Object.fromEntries(Array.from({ length: nodes }, (_, position) => link(position))),
      );
      return query.lazy(df, chain.withCols([`c${nodes}`]));
    })();
  };
}

/** Plans a chain of joins whose last table is filtered. `explain` runs none of it. */
function joining(joins: number): Setup {
  return () => {
    const random = new Random();
    const keys = (): Int32Array =>
      random.shuffle(Int32Array.from({ length: KEYS }, (_, key) => key));
    const links = Array.from({ length: joins + 1 }, (_, link) =>
      frame({ [`k${link}`]: keys(), [`k${link + 1}`]: keys() }),
    );
    const steps = (): AnyStep[] =>
      links.slice(1).map((link, position) => innerJoin(link, `k${position + 1}`));
    return {
      run: () => query(links[0], steps(), where(col(`k${joins + 1}`).lt(100)), count(), explain()),
      answer: () => frame([]),
    };
  };
}

const tenfold = (name: string, small: Setup, large: Setup): Task => ({
  name,
  contenders: { Tidyfloe: small, "Ten times as many": large },
  unlike: true,
});

/** How the time grows with each dimension of a query. */
export const scaling: Suite = (rows) => [
  tenfold("1M rows", analysis(rows(1e6), 3, 1), analysis(rows(1e7), 3, 1)),
  tenfold("200 columns", analysis(1000, 200, 1), analysis(1000, 2000, 1)),
  tenfold("200 steps", analysis(1000, 3, 200), analysis(1000, 3, 2000)),
  tenfold("Planning 5 joins", joining(5), joining(50)),
  tenfold("Planning a DAG of 200 nodes", planning(200), planning(2000)),
];
