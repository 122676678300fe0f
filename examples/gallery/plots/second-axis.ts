/** A second axis, and colours that the data hold */
import { col, geom, ggplot, ifElse, scale } from "tidyfloe";
import { warming } from "../data.js";

export default ggplot(
  warming,
  { x: "year", y: "temp", fill: ifElse(col("temp").gt(0), "firebrick", "steelblue") },
  geom.col(),
  scale.fillIdentity(),
  scale.xContinuous({ position: "top" }),
  scale.yContinuous({
    name: "Anomaly (°C)",
    secondary: { transform: (celsius: number) => celsius * 1.8, name: "Anomaly (°F)" },
  }),
);
