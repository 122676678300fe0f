/** Points over a projected map that is centred on the Pacific */
import { col, coord, geom, ggplot, labels, theme, where } from "tidyfloe";
import { quakes, world } from "../data.js";

export default ggplot(
  where(quakes, col("magnitude").gt(2.5)),
  { x: "longitude", y: "latitude", size: "magnitude" },
  geom.geo({ features: world }),
  geom.point({ shape: "circle open", color: "firebrick", stroke: 0.7 }),
  coord.geo({ projection: "equalEarth", center: [160, 0] }),
  theme.minimal(),
  labels({ title: "A week of earthquakes", x: null, y: null }),
);
