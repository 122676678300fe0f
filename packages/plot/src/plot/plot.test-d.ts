import {
  col,
  facet,
  frame,
  geom,
  ggplot,
  lazy,
  plot,
  query,
  scale,
  stat,
  theme,
  type Plot,
} from "tidyfloe";
import { expectTypeOf, test } from "vitest";

const cars = frame({ wt: [2.6], mpg: [21] });

test("every way to start a plot gives one", () => {
  expectTypeOf(ggplot(cars, { x: "wt" })).toEqualTypeOf<Plot>();
  expectTypeOf(ggplot(lazy(cars), geom.bar())).toEqualTypeOf<Plot>();
  expectTypeOf(ggplot([{ x: 1 }], { x: col("x").abs() })).toEqualTypeOf<Plot>();
  expectTypeOf(ggplot({ x: [1] }, { x: "x" })).toEqualTypeOf<Plot>();
  expectTypeOf(query(cars, ggplot({ x: "wt" }, geom.histogram()))).toEqualTypeOf<Plot>();
  expectTypeOf(plot(ggplot(null), [theme.bw(), false, [facet.wrap("wt")]])).toEqualTypeOf<Plot>();
});

test("a layer takes the parameters of its geom and its stat, and no others", () => {
  geom.histogram({ bins: 10, width: 1, fill: null });
  geom.line({ stat: "bin", bins: 10 });
  stat.summary({ fun: (y) => y.quantile(0.9) });
  // @ts-expect-error Points have no bins.
  geom.point({ bins: 10 });
  // @ts-expect-error There is no such method.
  geom.smooth({ method: "spline" });
  // @ts-expect-error There is no such aesthetic.
  ggplot(cars, { colr: "wt" });
  // @ts-expect-error There is no such shape.
  scale.shapeManual({ values: ["blob"] });
});
