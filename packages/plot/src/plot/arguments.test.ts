import {
  coord,
  facet,
  geom,
  ggsave,
  labels,
  plot,
  position,
  qplot,
  scale,
  stat,
  theme,
} from "tidyfloe";
import { expect, test } from "vitest";

const drawn = qplot({ x: [1, 2] }, { x: "x", y: "x" });

test("no member of a namespace ignores an argument", () => {
  for (const [namespace, members] of Object.entries({
    geom,
    stat,
    position,
    scale,
    coord,
    facet,
    theme,
    labels,
  }))
    for (const [name, member] of Object.entries(members))
      expect(() => member(undefined, undefined, "stray")).toThrow(
        `${namespace}.${name}: it does not take the argument "stray". Write ${namespace}.${name}(`,
      );
});

test("the error says what to write", async () => {
  expect(() => geom.point({ aes: { color: "x" } }, { size: 3 })).toThrow(
    "Write geom.point(options), with all options in one object.",
  );
  expect(() => position.identity({ width: 1 })).toThrow("Write position.identity().");
  expect(() => plot.grid([drawn], {}, drawn)).toThrow("Write plot.grid([...plots], options)");
  expect(() => drawn.layerData(0, 1)).toThrow("Write layerData(layer).");
  await expect(drawn.toPNG({}, 2)).rejects.toThrow("Write toPNG(options)");
  await expect(ggsave("a.png", drawn, {}, 300)).rejects.toThrow(
    "Write ggsave(path, plot, options)",
  );
});

test("a function still serves as a callback of map", () => {
  const lines = [{ yintercept: 1 }, { yintercept: 2 }].map(geom.hline);
  expect(plot(drawn, lines, ["a"].map(labels.xlab)).layerData(2).height).toBe(1);
});
