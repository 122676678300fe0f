import { head, read, select } from "tidyfloe";
import { Table } from "./peers.js";

const data = (file: string): URL =>
  new URL(`../data/${file}`, import.meta.resolve("vega-datasets"));

export const ALL_FLIGHTS = 3_000_000;

/** The first rows of the flights in vega-datasets. */
export const flightsOf = (rows: number): Table =>
  new Table(`flights${rows}`, rows, () => head(read(data("flights-3m.parquet")), rows).rechunk());

export const airports = new Table("airports", 3376, () =>
  select(read(data("airports.csv"), { nullValues: ["NA"] }), "iata", "name"),
);
