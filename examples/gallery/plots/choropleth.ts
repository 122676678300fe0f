/** A map with a fill for each county, in bins */
import { coord, format, geom, ggplot, labels, scale, theme } from "tidyfloe";
import { counties, states, unemployment } from "../data.js";

export default ggplot(
  unemployment,
  { mapId: "id", fill: "rate" },
  geom.geo({ features: counties, color: null }),
  geom.geo({ features: states, inheritAes: false, fill: null, color: "white" }),
  coord.geo({ projection: "albersUsa" }),
  scale.fillSteps({
    low: "#fee8c8",
    high: "#7f0000",
    breaks: [0.03, 0.06, 0.09, 0.12, 0.15],
    labels: format.percent(),
  }),
  theme.void(),
  labels({ title: "Unemployment", fill: null }),
);
