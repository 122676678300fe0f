/** Ellipses as polygons, with a legend inside the panel */
import { geom, ggplot, stat, theme } from "tidyfloe";
import { penguins } from "../data.js";

export default ggplot(
  penguins,
  { x: "flipper", y: "bill_length", color: "species", fill: "species" },
  geom.polygon({ stat: "ellipse", alpha: 0.15 }),
  stat.ellipse({ type: "norm", linetype: "dashed" }),
  geom.point({ aes: { shape: "species" } }),
  theme.bw({
    legendPosition: [0.98, 0.02],
    legendJustification: [1, 0],
    legendBackground: { fill: "white", color: "grey70" },
  }),
);
