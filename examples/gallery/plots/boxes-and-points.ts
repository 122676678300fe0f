/** Points that scatter within their own box */
import { col, geom, ggplot, position } from "tidyfloe";
import { cars } from "../data.js";

export default ggplot(
  cars,
  { x: "origin", y: "mpg", fill: col("year").gt(1976).alias("after 1976") },
  geom.boxplot({ outliers: false }),
  geom.point({ position: position.jitterDodge(), size: 0.8 }),
);
