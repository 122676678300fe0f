/** A filled density in two dimensions */
import { coord, geom, ggplot } from "tidyfloe";
import { weather } from "../data.js";

export default ggplot(
  weather,
  { x: "temp_max", y: "wind" },
  geom.density2dFilled({ bins: 8 }),
  coord.cartesian({ expand: false }),
);
