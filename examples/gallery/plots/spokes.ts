/** The direction and the strength of the wind */
import { col, geom, ggplot, scale, where } from "tidyfloe";
import { wind } from "../data.js";

export default ggplot(
  where(wind, col("longitude").mod(1).eq(0.125), col("latitude").mod(1).eq(0.125)),
  {
    x: "longitude",
    y: "latitude",
    angle: col("dir")
      .mul(-Math.PI / 180)
      .add(Math.PI / 2),
    radius: col("speed").div(12),
    color: "speed",
  },
  geom.spoke({ arrow: { length: 4 } }),
  scale.colorViridis(),
);
