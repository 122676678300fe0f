import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import results from "../results.json";
import { PAGES, withFigures } from "./report.js";

test.each(PAGES)("%s shows the recorded figures", async (page) => {
  expect(readFileSync(page, "utf8")).toBe(await withFigures(page, results));
});
