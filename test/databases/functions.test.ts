import { describe, expect, it } from "vitest";
import * as T from "tidyfloe";
import { AWKWARD } from "./awkward.js";
import { ENGINES, beside, connection, stored } from "./engines.js";

const { col, pl, query } = T;
const { g, i, j, x, y, odd, b, s, digits, days, t, d, ny, clock, wide, price, small, span } = col;

const each = (columns, names, ...args) =>
  columns.flatMap((column) => names.split(" ").map((name) => column[name](...args)));
const within = (space, columns, names, ...args) =>
  each(
    columns.map((column) => column[space]),
    names,
    ...args,
  );
const pairs = (names, ...operands) => operands.flatMap(([a, other]) => each([a], names, other));
const loosely = (column, ...dtypes) => dtypes.map((dtype) => column.cast(dtype, { strict: false }));
const parts = s.str.split(",");
const ranked = T.factor(g, { levels: ["b", "c", "z", "a"] });
const copies = x.repeatBy(j.abs().clip(0, 3));

const BY_ROW = {
  arithmetic: [
    ...pairs("add sub mul div floorDiv mod", [i, j], [x, y], [i, 3], [odd, y], [small, small]),
    ...pairs("add sub mul div", [price, price], [price, 2], [price, x]),
    ...pairs("pow", [i, j], [y, y], [x, 2], [odd, 0.5]),
    wide.add(1),
    wide.mod(10),
    wide.floorDiv(-2),
    ...each([i, x, odd, price], "neg abs sign floor ceil round"),
    x.round(2),
    x.round(-1),
    i.round(-1),
    price.round(1),
    odd.round(1),
    x.clip(0, 2),
    odd.clip(y, null),
    i.clip(j, 10),
    T.sumHorizontal(i, j),
    T.meanHorizontal(x, y),
    T.minHorizontal(odd, y),
    T.maxHorizontal(odd, y),
    T.maxHorizontal(g, s),
  ],
  "real functions": [
    ...each(
      [y, odd],
      "sqrt exp log log10 log1p sin cos tan cot sinh cosh tanh arcsin arccos arctan arcsinh arccosh arctanh",
    ),
    y.log(2),
    x.signif(2),
    x.near(0.125),
  ],
  conditions: [
    ...pairs("eq neq gt gtEq lt ltEq", [odd, y], [odd, odd], [odd, 1], [s, "Z"], [i, x], [t, d]),
    ...each([odd], "isNull isNotNull isNan isNotNan isFinite isInfinite"),
    ...pairs("and or xor", [b, i.gt(0)]),
    b.not(),
    i.between(0, j),
    i.isIn([7, null]),
    i.isIn([]),
    odd.isIn([NaN, 1]),
    s.isIn(["", "o'er\\"]).not(),
    T.ifElse(b, i, x),
    T.ifElse(b, s, "no", { missing: "?" }),
    T.caseWhen([i.gt(5), "high"], [b, g]),
    T.coalesce(i, j, 0),
    odd.fillNan(0),
    s.fillNull("none"),
    odd.nullIf(NaN),
    g.replace({ a: "x" }),
    g.replaceStrict({ a: 1, b: 2 }, 0),
    x.cut([0, 2.5]),
    x.cut([0, 2.5], { closed: "left" }),
  ],
  casts: [
    ...loosely(x, pl.Int64, pl.Int8, pl.String, pl.Bool, pl.Float32),
    ...loosely(odd, pl.Int64, pl.String),
    ...loosely(digits, pl.Int64, pl.Float64, pl.Int8),
    ...loosely(i, pl.String, pl.Float64, pl.UInt8, pl.Decimal(5, 2), pl.Date),
    ...loosely(price, pl.String, pl.Float64, pl.Int64, pl.Decimal(4, 1)),
    ...loosely(b, pl.String, pl.Int64),
    ...loosely(t, pl.String, pl.Int64, pl.Date, pl.Time, pl.Datetime("us")),
    ...loosely(d, pl.String, pl.Int64, pl.Datetime("ms")),
    wide.cast(pl.String),
  ],
  text: [
    ...within("str", [s], "length trim lstrip rstrip"),
    ...within("str", [g], "toUpperCase toLowerCase"),
    ...[
      "a",
      "",
      "%",
      g,
      /^[a-z]+$/i,
      /\d{2}|\\/,
      /\bb\b/,
      /ap.l+e$|x/,
      /^Ban.*na/,
      /pple./,
    ].flatMap((part) => within("str", [s], "contains startsWith endsWith", part)),
    ...within("str", [s], "stripChars stripCharsStart stripCharsEnd", "a "),
    ...within("str", [s], "padStart padEnd", 6, "*"),
    digits.str.zFill(4),
    s.str.slice(1, 2),
    s.str.slice(-2),
    s.str.slice(j, 2),
    ...within("str", [s], "replace replaceAll", "a", "$\\1"),
    ...within("str", [s], "replace replaceAll", /([a-z])(\d+)/g, "$2<$1>"),
    s.str.extract(/(\d+)/),
    s.str.extract(/[A-Z]\w/, 0),
    parts,
    s.str.split(/[ ,]+/),
    s.str.encode("hex"),
    s.str.encode("base64").str.decode("base64"),
    T.concatStr([s, i, x, b], { sep: "-" }),
    T.concatStr([g, s], { sep: "-", skipNulls: true }),
    g.add(s),
    T.glue`${g} (${i})`,
    ...within("str", [s], "count extractAll indexOf", /\d+|b/),
    ...within("str", [s], "count indexOf", "a"),
    s.str.squish(),
    g.str.toSentenceCase(),
    s.str.repeat(2),
    s.str.truncate(5),
    digits.str.parseNumber(),
  ],
  factors: [
    T.factor(g),
    ranked,
    ranked.gt("c"),
    ranked.eq("a"),
    ranked.str.length(),
    T.factor(x.cut([0, 2.5])),
    T.factor(j),
    ...within("fct", [ranked], "infreq inorder rev drop code"),
    g.fct.relevel("c"),
    g.fct.reorder(y),
    g.fct.lump({ n: 1 }),
    ranked.fct.recode({ a: "b" }),
  ],
  dates: [
    ...within("dt", [t, ny, d], "year quarter month week day weekday ordinalDay"),
    ...within("dt", [t, ny, clock], "hour minute second nanosecond timestamp date"),
    ...["1y", "1mo", "3mo", "1w", "1d", "1h", "15m"].flatMap((period) =>
      within("dt", [t, ny], "truncate round", period),
    ),
    ...["1mo", "-1y", "1d", "24h", "-1w"].flatMap((period) =>
      within("dt", [t, ny, d], "offsetBy", period),
    ),
    ...within("dt", [span], "totalDays totalHours totalMinutes totalSeconds"),
    ...within("dt", [t, ny], "strftime", "%F %T%.3f %a %b %-d %j %I%p %%"),
    ...within("dt", [ny, d], "isoYear daysInMonth isLeapYear monthName weekdayName"),
    d.dt.monthEnd(),
    ...["1d", "1mo"].map((period) => ny.dt.ceil(period)),
    d.dt.truncate("1w", { weekStart: "sunday" }),
    d.dt.yearsUntil(new Date("2025-02-28")),
    T.makeDate(2023, j, i),
    T.makeDatetime(2024, 3, 10, i, 30, 0, { timeZone: "America/New_York", nonExistent: "later" }),
    d.dt.truncate("1mo"),
    d.sub(d.dt.truncate("1y")),
    t.add(span),
    span.mul(2),
    span.div(7),
    span.abs(),
    clock.dt.replaceTimeZone("Asia/Tokyo"),
    ny.dt.replaceTimeZone(null),
    days.str.toDate("%Y-%m-%d", { strict: false }),
    t.dt.strftime("%d %b %Y %H:%M").str.toDatetime("%d %b %Y %H:%M"),
  ],
  lists: [
    ...within("list", [parts], "length first last reverse sort unique min max join"),
    ...within("list", [copies], "length sum mean argMin argMax"),
    parts.list.get(j),
    parts.list.contains("a"),
    parts.list.slice(1, 2),
    parts.list.tail(2),
    parts.list.concat(["z"]),
  ],
};

const SUMMARIES = [
  ...each(
    [i, x, odd],
    "sum product mean median min max std var count nullCount nUnique first last argMin argMax",
  ),
  ...each([y], "skew kurtosis"),
  ...each([s, t, d, b, price], "min max nUnique first"),
  ...each([b], "any all sum mean"),
  ...each([price, span], "sum mean"),
  ...["linear", "nearest", "lower", "higher", "midpoint"].map((method) => x.quantile(0.3, method)),
  T.n(),
  T.corr(x, y),
  T.cov(x, y),
  t.mean(),
  wide.sum(),
  i.last({ skipNulls: true }),
  s.str.concat("|"),
  x.filter(b).sum(),
  s.sortBy(y).last(),
  i.unique().count(),
  i.mode().min(),
  x.sort().head(2).mean(),
  x.dot(y),
  i.implode(),
  x.iqr(),
  x.mad(),
  x.weightedMean(j.abs()),
  s.nth(1),
  s.nth(-2, { skipNulls: true }),
  ranked.min(),
  ranked.max(),
];

const WINDOWS = [
  ...each(
    [i, x, odd],
    "cumSum cumProd cumMin cumMax cumCount lag lead diff forwardFill backwardFill isDuplicated isUnique isFirstDistinct reverse sort",
  ),
  ...["average", "min", "max", "dense", "ordinal"].flatMap((method) =>
    each([i, s, odd], "rank", { method }),
  ),
  ...each([i, y, odd], "rollingSum rollingMean rollingMin rollingMax rollingStd rollingMedian", 3, {
    minPeriods: 2,
  }),
  ...each([y], "pctChange interpolate peakMin peakMax argSort"),
  T.rowNumber(),
  y.rollingMean(2, { center: true }),
  i.shift(2),
  t.diff(),
  price.cumSum(),
  i.cumSum().lag().rank(),
  x.sum().over("b"),
  ...each([i, y], "rollingSum rollingMean rollingMax rollingStd rollingMedian", "2d", { by: t }),
  y.rollingSum("1w", { by: d }),
  ...each([x], "percentRank cumeDist cumMean"),
  ...each([b], "cumAll cumAny"),
  x.ntile(3),
  T.consecutiveId(g),
  T.groupId(),
  ranked.rank(),
];

describe.each(ENGINES)("$engine gives a frame's answer", { timeout: 600_000 }, ({ url }) => {
  const db = connection(url);
  let table;

  async function compare(expressions, stepsOf) {
    table ??= await stored(await db(), "awkward", AWKWARD);
    const waiting = [...expressions];
    const work = async () => {
      for (let value = waiting.pop(); value; value = waiting.pop()) {
        const steps = stepsOf(value);
        const remote = await query.async(table, steps).catch((error) => error);
        if (remote instanceof Error) expect.soft(remote.message, String(value)).toBeUndefined();
        else {
          const [found, wanted] = beside(remote, query(AWKWARD, steps));
          expect
            .soft(JSON.stringify(found.at(-1), exactly), String(value))
            .toBe(JSON.stringify(wanted.at(-1), exactly));
        }
      }
    };
    await Promise.all([work(), work(), work()]);
  }

  it("for every column as it was stored", async () => {
    const [found, wanted] = beside(
      await query.async(await stored(await db(), "awkward", AWKWARD)),
      AWKWARD,
    );
    expect(found).toEqual(wanted);
  });
  it.each(Object.keys(BY_ROW))("in %s", (kind) =>
    compare(BY_ROW[kind], (value) => [T.select({ value })]),
  );
  it("in summaries of groups", () =>
    compare(SUMMARIES, (value) => [T.groupBy("g"), T.summarise({ value })]));
  it("in summaries of no rows", () =>
    compare(SUMMARIES, (value) => [T.where(i.gt(99)), T.summarise({ value })]));
  it("in summaries beside each row", () =>
    compare(SUMMARIES, (value) => [
      T.groupBy("g"),
      T.mutate({ value }),
      T.ungroup(),
      T.select("value"),
    ]));
  it("in windows", () => compare(WINDOWS, (value) => [T.mutate({ value }), T.select("value")]));
  it("in windows within groups", () =>
    compare(WINDOWS, (value) => [
      T.groupBy(b.fillNull(false).alias("k")),
      T.mutate({ value }),
      T.ungroup(),
      T.select("value"),
    ]));
});

/** JSON has no NaN, infinities or bigints. */
function exactly(_, value) {
  return typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))
    ? `<${value}>`
    : value;
}
