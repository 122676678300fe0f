import { mkdir } from "node:fs/promises";
import { resolve } from "node:path";
import {
  arrange,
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
  summarise,
  where,
} from "tidyfloe";

const data = (file: string): URL =>
  new URL(`../data/${file}`, import.meta.resolve("vega-datasets"));
type Flight = { origin: string; distance: number; delay: number | null };
type Airport = { iata: string; name: string };

const flights = read<Flight>(data("flights-3m.parquet"));
const airports = read<Airport>(data("airports.csv"), { nullValues: ["NA"] });

const start = performance.now();
const delays = query(
  flights,
  where((c) => c.distance.gt(500)),
  dropNulls("delay"),
  leftJoin(airports, { leftOn: "origin", rightOn: "iata" }),
  mutate((c) => ({ delay: ifElse(c.delay.gt(0), c.delay, 0) })),
  groupBy({ airport: "name" }),
  summarise((c) => ({ flights: n(), mean_delay: c.delay.mean() })),
  where((c) => c.flights.gt(10_000)),
  arrange(desc("mean_delay")),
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
