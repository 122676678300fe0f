import { col, facet, frame, geom, ggplot, mutate, type DataFrame, type Plot } from "tidyfloe";
import { ALL_FLIGHTS, flightsOf } from "../flights.js";
import { sized, type Suite, type Task } from "../task.js";

const POINTS = 100_000;
const LABELS = 200;
const MAX_SPEC_BYTES = 500_000;

/** Charts of many rows, from the frame to the picture. */
export const plots: Suite = (rows) => {
  const flights = flightsOf(rows(ALL_FLIGHTS));
  const summarised = (name: string, draw: (df: DataFrame) => Plot): Task => ({
    name: `${name} in facets to SVG, ${sized(ALL_FLIGHTS)}`,
    contenders: {
      Tidyfloe() {
        const df = mutate(flights.frame(), {
          month: col.date.dt.month(),
          weekday: col.date.dt.weekday(),
        });
        const { length } = JSON.stringify(draw(df).toSpec());
        if (length > MAX_SPEC_BYTES) throw new Error(`The spec has ${length} bytes.`);
        return { run: () => draw(df).toSVG(), answer: () => frame([]) };
      },
    },
  });
  const scatter = (): Task["contenders"] => ({
    Tidyfloe() {
      const df = flightsOf(rows(POINTS)).frame();
      return {
        run: () => ggplot(df, { x: "distance", y: "delay" }, geom.point()).toPNG(),
        answer: () => frame([]),
      };
    },
  });
  return [
    summarised("Histogram", (df) =>
      ggplot(df, { x: "distance" }, geom.histogram(), facet.wrap("month")),
    ),
    summarised("Box plot", (df) =>
      ggplot(df, { x: "factor(weekday)", y: "delay" }, geom.boxplot(), facet.wrap("month")),
    ),
    summarised("Density", (df) =>
      ggplot(df, { x: "distance" }, geom.density(), facet.wrap("month")),
    ),
    summarised("Hexagons", (df) =>
      ggplot(df, { x: "distance", y: "delay" }, geom.hex(), facet.wrap("month")),
    ),
    summarised("2-D density", (df) =>
      ggplot(df, { x: "distance", y: "delay" }, geom.density2d(), facet.wrap("month")),
    ),
    {
      name: `${LABELS} repelled labels to SVG`,
      contenders: {
        Tidyfloe() {
          const df = flightsOf(LABELS).frame();
          const aes = { x: "distance", y: "delay", label: "origin" };
          return {
            run: () =>
              ggplot(df, aes, geom.point(), geom.textRepel({ size: 2.5 })).toSVG({
                width: 900,
                height: 600,
              }),
            answer: () => frame([]),
          };
        },
      },
    },
    { name: `Points to PNG, ${sized(POINTS)}`, contenders: scatter() },
  ];
};
