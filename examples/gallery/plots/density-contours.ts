/** The density of each group in two dimensions */
import { geom, ggplot } from "tidyfloe";
import { penguins } from "../data.js";

export default ggplot(
  penguins,
  { x: "bill_length", y: "bill_depth", color: "species" },
  geom.point({ size: 1 }),
  geom.density2d(),
);
