/** Panels as high as their levels need, and bars that share a place */
import { col, facet, factor, geom, ggplot, labels, position, theme, where } from "tidyfloe";
import { cars } from "../data.js";

export default ggplot(
  where(cars, col("year").gtEq(1980), col("mpg").gt(37.5)),
  { x: "mpg", y: factor("name", { by: "mpg" }) },
  geom.col({ position: position.dodge2() }),
  facet.grid({ rows: "origin", scales: "freeY", space: "freeY" }),
  theme({ stripTextY: { angle: 0 } }),
  labels({ y: null }),
);
