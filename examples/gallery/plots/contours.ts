/** Contours over a raster */
import { coord, geom, ggplot } from "tidyfloe";
import { volcano } from "../data.js";

export default ggplot(
  volcano,
  { x: "east", y: "north", z: "height" },
  geom.raster({ aes: { fill: "height" } }),
  geom.contour({ color: "white" }),
  coord.fixed({ expand: false }),
);
