/** Which way water runs off a volcano, and how steeply */
import { col, coord, geom, ggplot, ifElse, mutate, query, scale, where } from "tidyfloe";
import { volcano } from "../data.js";

const fall = col("height").lag().sub(col("height").lead()).div(20);
const [toEast, toNorth] = [col("toEast"), col("toNorth")];
const slopes = query(
  volcano,
  mutate({ toEast: fall.over("north"), toNorth: fall.over("east") }),
  mutate({
    slope: toEast.pow(2).add(toNorth.pow(2)).sqrt(),
    angle: toNorth
      .div(toEast)
      .arctan()
      .add(ifElse(toEast.lt(0), Math.PI, 0)),
  }),
  where(col("east").mod(40).eq(10), col("north").mod(40).eq(10), col("slope").gt(0)),
);

export default ggplot(
  slopes,
  { x: "east", y: "north", angle: "angle", radius: col("slope").mul(50), color: "slope" },
  geom.spoke({ arrow: { length: 4 } }),
  scale.colorViridis(),
  coord.fixed(),
);
