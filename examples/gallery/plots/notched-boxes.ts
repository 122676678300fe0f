/** Notched boxes as wide as their groups are large, and violins with quartiles */
import { geom, ggplot, labels, plot } from "tidyfloe";
import { cars } from "../data.js";

const base = ggplot(cars, { x: "origin", y: "mpg" });

export default plot.grid([
  plot(base, geom.boxplot({ notch: true, varwidth: true }), labels({ tag: "A" })),
  plot(base, geom.violin({ quantiles: [0.25, 0.5, 0.75] }), labels({ tag: "B" })),
]);
