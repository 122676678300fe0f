import { col, facet, factor, frame, geom, ggplot, mutate, scale } from "tidyfloe";
import { expect, test } from "vitest";
import { textsOf } from "../../../test/reading.js";
import { timeBreaks, timeLabels } from "./times.js";

const zoned = (zone: string, ...instants: string[]) =>
  mutate(frame({ t: instants.map((each) => new Date(each)) }), {
    t: col.t.dt.convertTimeZone(zone),
  });
const tokyo = zoned("Asia/Tokyo", "2024-05-31T15:00Z", "2024-06-04T15:00Z");
const texts = async (role: string, aes: object, ...parts: unknown[]) =>
  textsOf(await ggplot(tokyo, { x: 1, y: 1, ...aes }, geom.point(), parts).toSVG(), role).filter(
    (text) => !/^[\d.]+$/.test(text),
  );
const breaks = (zone: string, from: string, to: string) => {
  const found = timeBreaks([Date.parse(from), Date.parse(to)], 5, false, zone);
  return [found.map((time) => new Date(time).toISOString().slice(5, 16)), timeLabels(found, zone)];
};

test("axes, legends, strips and labels show the column's zone", async () => {
  const days = ["2024-06-01", "2024-06-05"];
  expect(await texts("axis-label", { x: "t" })).toEqual([
    "Jun 1\n2024",
    "Jun 2",
    "Jun 3",
    "Jun 4",
    "Jun 5",
  ]);
  expect(await texts("legend-label", { color: "t" })).toEqual([
    "Jun 1 2024",
    "Jun 2",
    "Jun 3",
    "Jun 4",
    "Jun 5",
  ]);
  expect(await texts("axis-label", { x: factor("t") })).toEqual(days);
  expect(await texts("legend-label", { color: factor("t") })).toEqual(days);
  expect(await texts("strip-text", {}, facet.wrap("t"))).toEqual(days);
  expect(await texts("mark", { label: "t" }, geom.text())).toEqual(days);
  expect(await ggplot(tokyo, { x: "t", y: 1 }, geom.point()).toHTML()).toContain("t: 2024-06-05");
});

test("a level is named by its local text, or by that in UTC", async () => {
  const labels = { "2024-06-01": "first", "2024-06-04 15:00": "last" };
  expect(await texts("axis-label", { x: factor("t") }, scale.xDiscrete({ labels }))).toEqual([
    "first",
    "last",
  ]);
});

test("breaks stay on local midnights when the clocks change", () => {
  expect(breaks("America/New_York", "2024-03-08T12:00Z", "2024-03-12T12:00Z")).toEqual([
    ["03-09T05:00", "03-10T05:00", "03-11T04:00", "03-12T04:00"],
    ["Mar 9\n2024", "Mar 10", "Mar 11", "Mar 12"],
  ]);
  expect(breaks("Europe/Berlin", "2024-01-20T00:00Z", "2024-05-10T00:00Z")[0]).toEqual([
    "01-31T23:00",
    "02-29T23:00",
    "03-31T22:00",
    "04-30T22:00",
  ]);
});

test("a day whose midnight is skipped starts when it does", () => {
  expect(breaks("America/Sao_Paulo", "2018-11-02T12:00Z", "2018-11-06T00:00Z")).toEqual([
    ["11-03T03:00", "11-04T03:00", "11-05T02:00"],
    ["Nov 3\n2018", "Nov 4", "Nov 5"],
  ]);
});

test("a skipped hour has no break, and a repeated one has two", () => {
  expect(breaks("America/New_York", "2024-03-10T05:00Z", "2024-03-10T09:00Z")[1]).toEqual([
    "00:00\nMar 10",
    "01:00",
    "03:00",
    "04:00",
    "05:00",
  ]);
  expect(breaks("America/New_York", "2024-11-03T04:00Z", "2024-11-03T08:00Z")[1]).toEqual([
    "00:00\nNov 3",
    "01:00",
    "01:00",
    "02:00",
    "03:00",
  ]);
  expect(breaks("+05:30", "2024-01-01T00:00Z", "2024-01-01T04:00Z")[0][0]).toBe("01-01T00:30");
});

test("the two runs of a repeated hour are two panels, told apart by their offsets", async () => {
  const twice = zoned("America/New_York", "2024-11-03T05:30Z", "2024-11-03T06:30Z");
  const svg = await ggplot(twice, { x: 1, y: 1 }, geom.point(), facet.wrap("t")).toSVG();
  expect(textsOf(svg, "strip-text")).toEqual([
    "2024-11-03 01:30 -04:00",
    "2024-11-03 01:30 -05:00",
  ]);
});
