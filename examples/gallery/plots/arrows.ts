/** Arrows on a path, and a curve to a note */
import { format, geom, ggplot, scale } from "tidyfloe";
import { driving } from "../data.js";

export default ggplot(
  driving,
  { x: "miles", y: "gas" },
  geom.path({ arrow: { type: "closed" } }),
  geom.curve({
    x: 6000,
    y: 3,
    xend: 6750,
    yend: 3.3,
    curvature: -0.3,
    arrow: true,
    color: "firebrick",
  }),
  geom.label({ x: 6000, y: 3, label: "The second\noil shock, 1980", hjust: 1, vjust: 1 }),
  scale.yContinuous({ labels: format.currency() }),
  scale.xContinuous({ labels: format.si() }),
);
