/** A ridge for each month */
import { col, factor, geom, ggplot, theme } from "tidyfloe";
import { weather } from "../data.js";

export default ggplot(
  weather,
  { x: "temp_max", y: factor(col("date").dt.month().alias("month"), { descending: true }) },
  geom.ridgeline({ fill: "lightblue", relMinHeight: 0.01 }),
  theme.minimal(),
);
