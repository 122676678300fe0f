/** The bands between contours */
import { geom, ggplot, guides } from "tidyfloe";
import { volcano } from "../data.js";

export default ggplot(
  volcano,
  { x: "east", y: "north", z: "height" },
  geom.contourFilled(),
  guides({ fill: { reverse: true } }),
);
