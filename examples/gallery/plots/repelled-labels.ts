/** Labels that keep clear of each other, and areas that follow a value */
import { format, geom, ggplot, scale } from "tidyfloe";
import { countries } from "../data.js";

export default ggplot(
  countries,
  { x: "fertility", y: "life_expect" },
  geom.point({ aes: { size: "pop" }, color: "tomato", alpha: 0.6 }),
  geom.textRepel({ aes: { label: "country" }, size: 2.8 }),
  scale.sizeArea({ maxSize: 10, labels: format.si() }),
);
