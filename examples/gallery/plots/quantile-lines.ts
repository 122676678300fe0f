/** Quantile regressions */
import { geom, ggplot } from "tidyfloe";
import { cars } from "../data.js";

export default ggplot(
  cars,
  { x: "wt", y: "hp" },
  geom.point({ alpha: 0.3 }),
  geom.quantile({ quantiles: [0.1, 0.5, 0.9] }),
  geom.blank({ aes: { y: 0 } }),
);
