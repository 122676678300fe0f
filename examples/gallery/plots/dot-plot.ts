/** A dot for each row */
import { geom, ggplot, guides } from "tidyfloe";
import { barley } from "../data.js";

export default ggplot(
  barley,
  { x: "factor(year)", y: "yield", fill: "factor(year)" },
  geom.dotplot({ binaxis: "y", stackdir: "center", binwidth: 1.5 }),
  guides({ fill: "none" }),
);
