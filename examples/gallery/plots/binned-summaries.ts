/** Summaries in bins of one variable, and of two */
import { ggplot, labels, plot, stat } from "tidyfloe";
import { cars } from "../data.js";

export default plot.grid([
  ggplot(cars, { x: "wt", y: "mpg" }, stat.summaryBin({ bins: 10 })),
  ggplot(
    cars,
    { x: "wt", y: "hp", z: "mpg" },
    stat.summary2d({ bins: 12 }),
    labels({ fill: "mpg" }),
  ),
]);
