import { mkdir } from "node:fs/promises";
import { resolve } from "node:path";
import {
  arrange,
  col,
  desc,
  dropNulls,
  factor,
  geom,
  ggplot,
  groupBy,
  head,
  ifElse,
  labels,
  leftJoin,
  mutate,
  n,
  query,
  read,
  rename,
  summarise,
  where,
} from "tidyfloe";

const data = (file: string): URL =>
  new URL(`../data/${file}`, import.meta.resolve("vega-datasets"));
const flights = read(data("flights-3m.parquet"));
const airports = read(data("airports.csv"), { nullValues: ["NA"] });

const start = performance.now();
const delays = query(
  flights,
  where(col.distance.gt(500)),
  dropNulls(col.delay),
  leftJoin(airports, { leftOn: "origin", rightOn: "iata" }),
  mutate({ delay: ifElse(col.delay.gt(0), col.delay, 0) }),
  rename({ name: "airport" }),
  groupBy(col.airport),
  summarise({ flights: n(), mean_delay: col.delay.mean() }),
  where(col.flights.gt(10_000)),
  arrange(desc(col.mean_delay)),
);
const elapsed = performance.now() - start;

console.log(delays.toString());
console.log(`${flights.height.toLocaleString("en")} flights in ${elapsed.toFixed(0)} ms`);

export const chart = ggplot(
  head(delays, 12),
  { x: "mean_delay", y: factor("airport", { by: "mean_delay" }) },
  geom.col({ fill: "steelblue" }),
  labels({ title: "Where long flights run latest", x: "Mean delay (minutes)", y: null }),
);
await mkdir("out", { recursive: true });
await chart.save("out/delays.png");
console.log(`Chart: ${resolve("out/delays.png")}`);
