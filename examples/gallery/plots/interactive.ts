/** Tooltips, zoom and picking, once it is saved as HTML */
import { geom, ggplot, interactive } from "tidyfloe";
import { cars } from "../data.js";

export default ggplot(
  cars,
  { x: "wt", y: "mpg", color: "origin", tooltip: "name" },
  geom.point(),
  geom.smooth({ aes: { tooltip: null } }),
  interactive(),
);
