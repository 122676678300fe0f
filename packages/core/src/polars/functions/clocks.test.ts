import { col, frame, pl, select, toColumns } from "tidyfloe";
import { expect, test } from "vitest";

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const apply = (values, expr) => toColumns(select(frame({ x: values }), expr)).x;
const iso = (dates) => dates.map((date) => date?.toISOString().slice(0, 16) ?? null);

/** A zone's rules, from JavaScript's own copy of them. */
function clockOf(timeZone) {
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  const offsetAt = (time) => {
    const [, sign, hours, minutes] = /GMT(?:([+-])(\d+):(\d+))?/.exec(format.format(time));
    return sign ? Number(`${sign}1`) * (hours * HOUR + minutes * MINUTE) : 0;
  };
  const instantAt = (clock, preferred) => {
    const offsets = [preferred ?? [], offsetAt(clock - DAY), offsetAt(clock + DAY)].flat();
    return (
      clock -
      (offsets.find((offset) => offsetAt(clock - offset) === offset) ?? offsetAt(clock - DAY))
    );
  };
  return { offsetAt, instantAt };
}

test.each([
  ["Europe/Vienna", "2023-03-26"],
  ["Europe/Vienna", "2023-10-29"],
  ["America/Santiago", "2023-09-03"],
  ["America/Havana", "2023-11-05"],
  ["Australia/Lord_Howe", "2023-04-01"],
  ["Pacific/Apia", "2011-12-30"],
])("arithmetic round the change of %s on %s", (zone, day) => {
  const { offsetAt, instantAt } = clockOf(zone);
  const times = Array.from(
    { length: 300 },
    (_, step) => Date.parse(day) + (step - 140) * 20 * MINUTE,
  );
  const snap = (size, lean) => (time) =>
    instantAt(Math.floor((time + offsetAt(time)) / size + lean) * size, offsetAt(time));
  const days = (count, hours) => (time) =>
    (count === 0 ? time : instantAt(time + offsetAt(time) + count * DAY)) + hours * HOUR;
  const { dt } = col.x.dt.convertTimeZone(zone);
  const cases = [
    [dt.truncate("1d"), snap(DAY, 0)],
    [dt.truncate("1h"), snap(HOUR, 0)],
    [dt.round("1h"), snap(HOUR, 0.5)],
    [dt.round("1d"), snap(DAY, 0.5)],
    [dt.offsetBy("1d"), days(1, 0)],
    [dt.offsetBy("-1d2h"), days(-1, -2)],
    [dt.offsetBy("24h"), days(0, 24)],
    [dt.offsetBy(col.x.dt.strftime("0d1h")), days(0, 1)],
    [
      col.x.dt.replaceTimeZone(zone, { ambiguous: "earliest", nonExistent: "later" }),
      (time) => instantAt(time),
    ],
  ];
  for (const [expr, model] of cases) {
    const got = apply(
      times.map((time) => new Date(time)),
      expr,
    );
    expect(iso(got), String(expr)).toEqual(iso(times.map((time) => new Date(model(time)))));
  }
});

test("a time that never was is an error whose advice works", () => {
  const vienna = pl.Datetime("ms", "Europe/Vienna");
  for (const format of [undefined, "%Y-%m-%dT%H:%M:%S"]) {
    const read = (options) =>
      iso(
        apply(
          ["2023-03-26T02:30:00", "2023-03-26T04:00:00"],
          col.x.str.strptime(vienna, format, options),
        ),
      );
    expect(() => read()).toThrow(/nonExistent: "later"/);
    expect(read({ nonExistent: "later" })).toEqual(["2023-03-26T01:30", "2023-03-26T02:00"]);
    expect(read({ nonExistent: "null" })).toEqual([null, "2023-03-26T02:00"]);
    expect(read({ strict: false })).toEqual([null, "2023-03-26T02:00"]);
  }
  const mixed = ["2023-03-26T02:30:00", "2023-03-26T02:30:00Z"];
  expect(
    iso(apply(mixed, col.x.str.strptime(vienna, undefined, { nonExistent: "later" }))),
  ).toEqual(["2023-03-26T01:30", "2023-03-26T02:30"]);
});

test("a zone's name is made canonical", () => {
  const zoneOf = (expr) => select(frame({ x: [new Date(0)] }), expr).dtypes[0].timeZone;
  const names = ["utc", "europe/paris", "Asia/Kolkata", "us/eastern", "+02:00"];
  const wanted = ["UTC", "Europe/Paris", "Asia/Kolkata", "America/New_York", "Etc/GMT-2"];
  expect(names.map((name) => zoneOf(col.x.dt.convertTimeZone(name)))).toEqual(wanted);
  expect(names.map((name) => zoneOf(col.x.cast(pl.Datetime("ms", name))))).toEqual(wanted);
  expect(() => zoneOf(col.x.cast(pl.Datetime("ms", "Mars/Olympus")))).toThrow(/no time zone/);
});

test("daylight saving is known up to 2099", () => {
  const summers = ["2099-07-01T12:00Z", "2100-07-01T12:00Z"].map((text) => new Date(text));
  expect(apply(summers, col.x.dt.convertTimeZone("Europe/Paris").dt.hour())).toEqual([14, 13]);
});

test("a Date moves only by whole days", () => {
  const { dt } = col.x.str.toDate();
  for (const expr of [
    dt.offsetBy("1m"),
    dt.truncate("1m"),
    dt.round("36h"),
    dt.offsetBy(col.x.str.replace(/.+/, "1m")),
  ])
    expect(() => apply(["2024-01-31"], expr)).toThrow(/"1mo"/);
  expect(iso(apply(["2024-01-31"], dt.offsetBy("24h")))).toEqual(["2024-02-01T00:00"]);
  expect(iso(apply(["2024-01-31"], dt.offsetBy("1mo")))).toEqual(["2024-02-29T00:00"]);
});

test("%Y is four digits", () => {
  expect(() => apply(["05/03/24"], col.x.str.toDate("%d/%m/%Y"))).toThrow(/%y/);
  expect(() => apply(["5 Mar 24 10:00"], col.x.str.toDatetime("%e %b %Y %H:%M"))).toThrow(/%y/);
  expect(iso(apply(["05/03/24"], col.x.str.toDate("%d/%m/%y")))).toEqual(["2024-03-05T00:00"]);
  expect(iso(apply(["24-03-05", "0024-03-05"], col.x.str.toDate("%F", { strict: false })))).toEqual(
    [null, "0024-03-05T00:00"],
  );
  expect(iso(apply(["20240305"], col.x.str.toDate("%Y%m%d")))).toEqual(["2024-03-05T00:00"]);
});
