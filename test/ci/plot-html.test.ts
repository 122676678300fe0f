import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { facet, format, geom, ggplot, interactive, labels, scale } from "tidyfloe";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchBrowser } from "./browser.js";

const folder = mkdtempSync(join(tmpdir(), "tidyfloe-html-"));
let browser: Browser;

beforeAll(async () => {
  browser = await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true, force: true });
});

/** Opens a file with the network off, and notes whatever goes wrong or is asked for. */
async function open(file: string) {
  const page = await (await browser.newContext({ offline: true })).newPage();
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => problems.push(message.text()));
  page.on("request", (request) => request.isNavigationRequest() || problems.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  return { page, problems };
}

const fruit = [
  { name: "apple", weight: 180, sugar: 10.4 },
  { name: "fig", weight: 50, sugar: 16.3 },
  { name: "lime", weight: 67, sugar: 1.7 },
];

test("a saved page shows its marks, and a tooltip under the pointer", async () => {
  const file = join(folder, "points.html");
  await ggplot(
    fruit,
    { x: "weight", y: "sugar", color: "name" },
    geom.point({ size: 4 }),
    facet.wrap("name"),
  ).save(file);
  const { page, problems } = await open(file);
  const points = page.locator(".mark-symbol.role-mark path");
  const tooltip = page.getByRole("tooltip");

  await points.nth(1).hover();
  expect(await points.count()).toBe(3);
  expect(await tooltip.innerText()).toBe("weight: 50\nsugar: 16.3\nname: fig");
  await page.mouse.move(1, 1);
  await tooltip.waitFor({ state: "hidden" });
  expect(problems).toEqual([]);
});

test("each vertex of a line has its own tooltip", async () => {
  const file = join(folder, "line.html");
  await ggplot(fruit, { x: "weight", y: "sugar" }, geom.line()).save(file);
  const { page } = await open(file);
  await page.locator(".mark-symbol.role-mark path").last().hover();
  expect(await page.getByRole("tooltip").innerText()).toBe("weight: 180\nsugar: 10.4");
});

test("markup in data and titles stays text", async () => {
  const markup = "</script><b>bold</b>";
  const file = join(folder, "markup.html");
  await ggplot(
    [{ [markup]: markup, n: 2 }],
    { x: markup, y: "n" },
    geom.col(),
    labels.ggtitle(markup),
  ).save(file);
  const { page, problems } = await open(file);
  await page.locator(".mark-rect.role-mark path").hover();
  expect(await page.getByRole("tooltip").innerText()).toBe(`${markup}: ${markup}\nn: 2`);
  expect(await page.title()).toBe(markup);
  expect(await page.locator("b").count()).toBe(0);
  expect(problems).toEqual([]);
});

test("what a Node notebook is given draws itself", async () => {
  const file = join(folder, "notebook.html");
  writeFileSync(
    file,
    `<meta charset="utf-8">${ggplot(fruit, { x: "name", y: "sugar" }, geom.col())._toMime()["text/html"]}`,
  );
  const bars = (await open(file)).page.frameLocator("iframe").locator(".mark-rect.role-mark path");
  await bars.first().waitFor();
  expect(await bars.count()).toBe(3);
});

const explorable = (...parts) =>
  ggplot(
    fruit,
    { x: "weight", y: "sugar", color: "name", tooltip: "name" },
    geom.point({ size: 4 }),
    interactive(),
    parts,
  );

test("the wheel zooms and a drag pans all panels, the ticks follow, and a double click resets", async () => {
  const file = join(folder, "zoom.html");
  await explorable(
    facet.wrap("name"),
    scale.yLog10(),
    scale.xContinuous({ labels: format.comma({ suffix: " g" }) }),
  ).save(file, { width: 1100 });
  const { page, problems } = await open(file);
  const point = page.locator(".mark-symbol.role-mark path").nth(1);
  const ticks = async () =>
    (await page.locator(".role-axis-label text").allTextContents()).filter((text) =>
      text.endsWith(" g"),
    );
  await point.hover();
  expect(await page.getByRole("tooltip").innerText()).toBe("fig");
  const first = await ticks();

  await page.mouse.wheel(0, -1500);
  await expect.poll(ticks).not.toEqual(first);
  const zoomed = await ticks();
  const third = zoomed.length / 3;
  expect([third > 1, zoomed.slice(0, third)]).toEqual([true, zoomed.slice(-third)]);

  const { x, y } = await point.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 106, y + 6, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await point.boundingBox()).x - x).toBeGreaterThan(90);
  await page.mouse.dblclick(x + 50, y + 40);
  await expect.poll(ticks).toEqual(first);
  expect(problems).toEqual([]);
});

test("a click on a key picks its series, and another lets it go", async () => {
  const file = join(folder, "pick.html");
  await explorable().save(file);
  const { page, problems } = await open(file);
  const opacities = () =>
    page
      .locator(".mark-symbol.role-mark path")
      .evaluateAll((all) => all.map((each) => each.getAttribute("opacity")));
  const key = page.locator(".role-picker path").nth(1);
  await key.click();
  await expect.poll(opacities).toEqual(["0.1", "1", "0.1"]);
  await key.click();
  await expect.poll(opacities).toEqual(["1", "1", "1"]);
  expect(problems).toEqual([]);
});
