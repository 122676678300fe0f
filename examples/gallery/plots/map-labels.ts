/** A part of a map, with labels that keep apart */
import { col, coord, geom, ggplot, theme, where } from "tidyfloe";
import { airports, counties } from "../data.js";

export default ggplot(
  where(airports, col("state").isIn(["CT", "RI"])),
  { x: "longitude", y: "latitude", label: "city" },
  geom.geo({ features: counties, fill: "antiquewhite" }),
  geom.point(),
  geom.labelRepel({ size: 3 }),
  coord.geo({ xlim: [-74, -71], ylim: [40.9, 42.3] }),
  theme({ panelBackground: "aliceblue" }),
);
