import * as t from "tidyfloe";
import { col, field, frame, query, type AnyStep, type DataFrame, type Frame } from "tidyfloe";
import { ALL_FLIGHTS, flightsOf } from "../flights.js";
import { scratch } from "../peers.js";
import { once, type Setup, type Suite, type Task } from "../task.js";
import { groupTable } from "./group-by.js";

/** Some 235 MB of CSV. */
const FILE_ROWS = 4_700_000;
const RUNS = 15;

/** The longest time for which the event loop did not turn while `run` was waited for. */
async function longestPause(run: () => unknown): Promise<number> {
  let [last, longest] = [performance.now(), 0];
  const tick = (): void => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await run();
  tick();
  clearInterval(timer);
  return longest;
}

function bothWays(name: string, input: () => Frame, steps: () => AnyStep[], memory = false): Task {
  const by =
    (run: (source: Frame, steps: AnyStep[]) => unknown, pauses = false): Setup =>
    () => {
      const source = input();
      const go = (): unknown => run(source, steps());
      return {
        run: go,
        answer: (result: DataFrame | undefined) => result ?? frame({ written: [true] }),
        time: pauses ? () => longestPause(go) : undefined,
      };
    };
  const contenders = {
    Tidyfloe: by(query.async),
    query: by(query),
    "longest pause": by(query.async, true),
  };
  return { name, memory, contenders, runs: RUNS };
}

/** `query.async` beside `query`, and how long it holds up the event loop. */
export const waiting: Suite = (rows) => {
  const flights = flightsOf(rows(ALL_FLIGHTS)).frame;
  const file = once(() => {
    t.write(groupTable(rows(FILE_ROWS)), scratch("waiting.csv"));
    return t.scan(scratch("waiting.csv"));
  });
  const long = once(() =>
    query(groupTable(rows(1e6)), t.index(), t.select("id", "v1", "v2", "v3"), t.pivotLonger(/^v/)),
  );
  const checks = t.schema({
    origin: field.string({ pattern: /^[A-Z]{3}$/ }),
    distance: field.int({ min: 1 }),
    delay: field.int({ min: -2000 }),
  });
  return [
    bothWays(
      "A grouped summary of 3M rows",
      flights,
      () => [
        t.where(col.distance.gt(500)),
        t.groupBy("origin"),
        t.summarise(col.delay.mean(), t.n()),
      ],
      true,
    ),
    bothWays(
      "A summary of a 235 MB scan",
      file,
      () => [t.groupBy("id1"), t.summarise(col.v1.sum())],
      true,
    ),
    bothWays("pivotWider of 3M rows", long, () => [t.pivotWider()]),
    bothWays("validate of 3M rows", flights, () => [t.validate(checks), t.count()]),
    bothWays("write of 3M rows to Parquet", flights, () => [t.write(scratch("waiting.parquet"))]),
    bothWays("write of 3M rows to CSV", flights, () => [t.write(scratch("written.csv"))]),
  ];
};
