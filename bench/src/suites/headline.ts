import * as tidy from "@tidyjs/tidy";
import * as aq from "arquero";
import pl from "nodejs-polars";
import {
  arrange,
  col,
  desc,
  dropNulls,
  groupBy,
  ifElse,
  leftJoin,
  mutate,
  n,
  pipeline,
  query,
  rename,
  scan,
  summarise,
  where,
  write,
  type AnyRow,
  type AnyStep,
  type DataFrame,
} from "tidyfloe";
import { ALL_FLIGHTS, airports, flightsOf } from "../flights.js";
import { arquero, duckdb, onFrames, onRecords, scratch, type Table } from "../peers.js";
import { once, sized, type Suite, type Task } from "../task.js";

const stepsWith = (names: DataFrame): AnyStep[] => [
  where(col.distance.gt(500)),
  dropNulls(col.delay),
  leftJoin(names, { leftOn: "origin", rightOn: "iata" }),
  mutate({ delay: ifElse(col.delay.gt(0), col.delay, 0) }),
  rename({ name: "airport" }),
  groupBy(col.airport),
  summarise({ flights: n(), mean_delay: col.delay.mean() }),
  arrange(desc(col.mean_delay)),
];

const sqlFrom = (flights: string): string =>
  `select name as airport, count(*) as flights, avg(if(delay > 0, delay, 0)) as mean_delay
   from ${flights} left join airports on origin = iata
   where distance > 500 and delay is not null
   group by name order by mean_delay desc`;

function delays(table: Table): Task["contenders"] {
  const tables = [table, airports];
  return {
    Tidyfloe: onFrames(tables, (flights, names) => query(flights, stepsWith(names))),
    Polars: onFrames(tables, (flights, names) =>
      flights
        .lazy()
        .filter(pl.col("distance").gt(500))
        .dropNulls("delay")
        .join(names.lazy(), { leftOn: "origin", rightOn: "iata", how: "left" })
        .withColumns(
          pl.when(pl.col("delay").gt(0)).then(pl.col("delay")).otherwise(pl.lit(0)).alias("delay"),
        )
        .rename({ name: "airport" })
        .groupBy("airport")
        .agg(pl.len().alias("flights"), pl.col("delay").mean().alias("mean_delay"))
        .sort("mean_delay", true)
        .collectSync(),
    ),
    DuckDB: duckdb(tables, sqlFrom(table.name)),
    Arquero: arquero(tables, (flights, names) =>
      flights
        .filter("d => d.distance > 500 && d.delay != null")
        .lookup(names, ["origin", "iata"], "name")
        .derive({ delay: "d => d.delay > 0 ? d.delay : 0" })
        .rename({ name: "airport" })
        .groupby("airport")
        .rollup({ flights: aq.op.count(), mean_delay: aq.op.mean("delay") })
        .orderby(aq.desc("mean_delay")),
    ),
    // Its join compares every row with every row.
    "tidy.js":
      table.rows > 1000
        ? undefined
        : onRecords(tables, (flights, names) =>
            tidy.tidy(
              flights,
              tidy.filter((row: AnyRow) => row.distance > 500 && row.delay !== null),
              tidy.leftJoin(names, { by: { iata: "origin" } }),
              tidy.mutate({ delay: (row: AnyRow) => Math.max(row.delay as number, 0) }),
              tidy.rename({ name: "airport" }),
              tidy.groupBy("airport", [
                tidy.summarize({ flights: tidy.n(), mean_delay: tidy.mean("delay") }),
              ]),
              tidy.arrange(tidy.desc("mean_delay")),
            ),
          ),
  };
}

function reused(table: Table): Task["contenders"] {
  const steps = once(() => pipeline(stepsWith(airports.frame())));
  return { ...delays(table), Tidyfloe: onFrames([table], (flights) => query(flights, steps())) };
}

function fromParquet(table: Table): Task["contenders"] {
  const path = once(() => {
    write(table.frame(), scratch("flights.parquet"));
    return scratch("flights.parquet");
  });
  return {
    Tidyfloe() {
      const flights = scan(path());
      return onFrames([airports], (names) => query(flights, stepsWith(names)))();
    },
    DuckDB: () => duckdb([airports], sqlFrom(`'${path().replaceAll("'", "''")}'`))(),
  };
}

/** Filter, join, clip, group, summarise and sort, on real flights. */
export const headline: Suite = (rows) => {
  const [few, some, all] = [1000, 300_000, ALL_FLIGHTS].map((size) => flightsOf(rows(size)));
  const name = (size: number): string => `Headline query, ${sized(size)}`;
  return [
    { name: name(1000), contenders: delays(few) },
    { name: `${name(1000)}, a pipeline used again`, contenders: reused(few) },
    { name: name(300_000), contenders: delays(some) },
    { name: name(ALL_FLIGHTS), contenders: delays(all), memory: true },
    { name: `${name(ALL_FLIGHTS)}, from Parquet`, contenders: fromParquet(all) },
  ];
};
