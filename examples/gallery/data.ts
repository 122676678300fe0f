// The tables that the gallery and the docs use, from the vega-datasets package.

import { readFileSync } from "node:fs";
import { feature } from "topojson-client";
import {
  col,
  frame,
  dropNulls,
  mutate,
  pl,
  query,
  read,
  select,
  where,
  type AnyRow,
  type DataFrame,
} from "tidyfloe";

// #region tables
const table = <Row = AnyRow>(file: string): DataFrame<Row> =>
  read<Row>(new URL(`../data/${file}`, import.meta.resolve("vega-datasets")));

/** Cars sold in the United States from 1970 to 1982. */
export const allCars = query(
  table<{
    Name: string;
    Miles_per_Gallon: number | null;
    Cylinders: number;
    Horsepower: number | null;
    Weight_in_lbs: number;
    Year: string;
    Origin: string;
  }>("cars.json"),
  select((c) => ({
    name: c.Name,
    mpg: c.Miles_per_Gallon,
    cyl: c.Cylinders,
    hp: c.Horsepower,
    wt: c.Weight_in_lbs,
    year: c.Year.str.slice(0, 4).cast(pl.Int64),
    origin: c.Origin,
  })),
);

/** Penguins of the Palmer Archipelago. */
export const allPenguins = query(
  table<{
    Species: string;
    Island: string;
    "Beak Length (mm)": number | null;
    "Beak Depth (mm)": number | null;
    "Flipper Length (mm)": number | null;
    "Body Mass (g)": number | null;
    Sex: string | null;
  }>("penguins.json"),
  select((c) => ({
    species: c.Species,
    island: c.Island,
    bill_length: c["Beak Length (mm)"],
    bill_depth: c["Beak Depth (mm)"],
    flipper: c["Flipper Length (mm)"],
    mass: c["Body Mass (g)"],
    sex: c.Sex.str.toLowerCase().nullIf("."),
  })),
);
// #endregion tables

/** The cars with no measurement missing. */
export const cars = dropNulls(allCars);
/** The penguins that were measured. */
export const penguins = dropNulls(allPenguins, "mass");

/** Monthly share prices of five companies. */
export const stocks = query(table("stocks.csv"), mutate({ date: col.date.str.toDate("%b %d %Y") }));

/** Life expectancy, fertility and population by country, in 2005. */
export const countries = query(table("gapminder.json"), where(col.year.eq(2005)));

/** Seattle's daily weather from 2012 to 2015. */
export const weather = table("seattle-weather.csv");
/** Ten thousand flights in the United States in 2001. */
export const flights = table("flights-10k.json");
/** Barley yields at six sites in Minnesota. */
export const barley = table("barley.json");
/** The electricity that Iowa generated each year, by source. */
export const electricity = table("iowa-electricity.csv");
/** Each year's global temperature anomaly. */
export const warming = table("global-temp.csv");
/** Miles driven for each person in the United States, and the price of petrol. */
export const driving = table("driving.json");
/** Anscombe's four sets of points with the same regression line. */
export const anscombe = table("anscombe.json");
/** Playfair's prices of wheat and weekly wages. */
export const wheat = table("wheat.json");
/** The reigns of English monarchs in the same years. */
export const monarchs = table("monarchs.json");
/** Deaths in the British army in the Crimean War. */
export const crimea = query(table("crimea.json"), mutate({ date: col.date.str.toDate() }));
/** The VIX index in the summer of 2009. */
export const volatility = query(table("ohlc.json"), mutate({ date: col.date.str.toDate() }));
/** The concentrations of three antibiotics that stop sixteen bacteria. */
export const antibiotics = table("burtin.json");
/** The share of each county's workers in the United States who had no job, in about 2009. */
export const unemployment = table("unemployment.tsv");
/** Airports in the United States. */
export const airports = read(
  new URL("../data/airports.csv", import.meta.resolve("vega-datasets")),
  { nullValues: ["NA"] },
);

const json = (file: string): unknown =>
  JSON.parse(
    readFileSync(new URL(`../data/${file}`, import.meta.resolve("vega-datasets")), "utf8"),
  );

function geoJson(file: string, name: string): { type: string } {
  const topology = json(file) as Parameters<typeof feature>[0];
  return feature(topology, name);
}

/** The outlines of the world's countries. */
export const world = geoJson("world-110m.json", "countries");
/** Those of the states of the United States. */
export const states = geoJson("us-10m.json", "states");
/** Those of its counties. */
export const counties = geoJson("us-10m.json", "counties");

const quakeFeed = json("earthquakes.json") as {
  features: { properties: { mag: number }; geometry: { coordinates: number[] } }[];
};
/** The earthquakes of one week in 2018. */
export const quakes = frame(
  quakeFeed.features.map(
    ({
      properties: { mag },
      geometry: {
        coordinates: [longitude, latitude],
      },
    }) => ({ longitude, latitude, magnitude: mag }),
  ),
);

const crater = json("volcano.json") as { width: number; values: number[] };
/** The height of Maungawhau, a volcano in Auckland, every ten metres. */
export const volcano = frame(
  crater.values.map((height, index) => ({
    east: 10 * (index % crater.width),
    north: 10 * Math.floor(index / crater.width),
    height,
  })),
);
