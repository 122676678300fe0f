/** Hexagons, on a pseudo-logarithmic axis */
import { geom, ggplot, scale } from "tidyfloe";
import { flights } from "../data.js";

export default ggplot(
  flights,
  { x: "distance", y: "delay" },
  geom.hex(),
  scale.xLog2(),
  scale.yPseudoLog({ sigma: 5 }),
  scale.fillGradientN({ colors: ["lightyellow", "orange", "darkred"] }),
);
