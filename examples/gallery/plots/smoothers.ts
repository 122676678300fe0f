/** A spline, a quadratic and a logistic curve */
import { col, geom, ggplot, ifElse, plot } from "tidyfloe";
import { cars } from "../data.js";

const mileage = ggplot(cars, { x: "hp", y: "mpg" }, geom.point({ alpha: 0.2 }));

export default plot.grid([
  plot(mileage, geom.smooth({ method: "gam" })),
  plot(mileage, geom.smooth({ method: "lm", degree: 2 })),
  ggplot(
    cars,
    { x: "wt", y: ifElse(col("origin").eq("USA"), 1, 0).alias("American") },
    geom.point({ alpha: 0.2 }),
    geom.smooth({ method: "glm", family: "binomial" }),
  ),
]);
