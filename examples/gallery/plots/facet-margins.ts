/** Facets with margins and a labeller */
import { col, facet, geom, ggplot, where } from "tidyfloe";
import { penguins } from "../data.js";

export default ggplot(
  where(penguins, col("sex").isNotNull()),
  { x: "flipper", y: "mass" },
  geom.point({ size: 0.8 }),
  facet.grid("sex ~ species", { margins: true, labeller: { female: "Females", male: "Males" } }),
);
