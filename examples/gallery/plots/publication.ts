/** A chart made ready to publish */
import { format, geom, ggplot, guides, labels, scale, theme } from "tidyfloe";
import { stocks } from "../data.js";

export default ggplot(
  stocks,
  { x: "date", y: "price", color: "symbol" },
  geom.line(),
  scale.xDate({ dateBreaks: "2y", dateLabels: "%Y" }),
  scale.yContinuous({ labels: format.currency(), expand: { low: [0, 0] } }),
  guides({ color: { nrow: 1, override: { linewidth: 2 } } }),
  labels({
    title: "Google left the others behind",
    subtitle: "Monthly share prices",
    caption: "Data: vega-datasets",
    x: null,
    y: null,
    color: null,
  }),
  theme.minimal(),
  theme({
    plotTitle: { size: 18, face: "bold" },
    plotSubtitle: { color: "grey40", face: "italic" },
    plotTitlePosition: "plot",
    panelGridMajorX: null,
    panelGridMinor: null,
    axisLineX: "grey20",
    legendPosition: "top",
    legendJustification: "left",
  }),
);
