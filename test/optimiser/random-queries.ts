import fc from "fast-check";
import * as t from "tidyfloe";

// Seeded queries over a snowflake of tables that are large enough for the optimiser, with nulls, NaN, -0,
// repeated keys and empty tables. Amounts are quarters, so that sums are exact in any order.

const { col, pl } = t;
const DAY = 86_400_000;

let state = 1;
const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
const sometimesNull = (make) => (row) => (below(20) === 0 ? null : make(row));
const ODD = [NaN, 0, -0, Infinity];
const floatKey = (row) => ODD[row] ?? row / 4;

function tableOf(rows, makers, dtypes = {}) {
  const columns = Object.entries(makers).map(([name, make]) => [
    name,
    Array.from({ length: rows }, (_, row) => make(row)),
  ]);
  return t.frame(Object.fromEntries(columns), { dtypes });
}

/** A table of `rows` keys in several states, with a rare and a common label. */
function dimension(name, rows, keyOf, dtype, links = {}) {
  const make = (height, key) =>
    tableOf(
      height,
      {
        [`${name}_key`]: key,
        [`${name}_n`]: sometimesNull(() => below(40)),
        [`${name}_label`]: sometimesNull(() => `v${below(12)}`),
        ...links,
      },
      dtype ? { [`${name}_key`]: dtype } : {},
    );
  // 7,919 is prime, so the keys come in no order.
  const whole = make(rows, (row) => keyOf((row * 7919) % rows));
  const repeated = make(
    rows,
    sometimesNull(() => keyOf(below(rows))),
  );
  const few = make(
    Math.ceil(rows / 30),
    sometimesNull((row) => keyOf(row * 17)),
  );
  return [whole, whole, whole, whole, whole, repeated, repeated, few, few, t.head(whole, 0)];
}

/** The facts, and for each other table its states and the keys that lead to it. */
export function snowflake(rows) {
  state = 1;
  const orders = rows / 4;
  const facts = tableOf(
    rows,
    {
      id: (row) => row,
      order: sometimesNull(() => below(orders + 50)),
      shop: sometimesNull(() => below(320) - 160),
      tag: sometimesNull(() => `t${below(110)}`),
      size: sometimesNull(() => floatKey(below(60))),
      day: sometimesNull(() => new Date((18_000 + below(2000)) * DAY)),
      sparse: () => below(200) * 2 ** 44,
      x: sometimesNull(() => (below(500) === 0 ? NaN : below(400) / 4)),
      n: sometimesNull(() => below(40)),
    },
    { shop: pl.Int16, day: pl.Date },
  );
  const region = { shops_region: sometimesNull(() => below(22)) };
  const buyer = { orders_buyer: sometimesNull(() => below(1000)), orders_region: () => below(20) };
  const others = {
    orders: ["order", dimension("orders", orders, (key) => key, undefined, buyer)],
    buyers: ["orders_buyer", dimension("buyers", 1000, (key) => key, pl.UInt32)],
    shops: ["shop", dimension("shops", 300, (key) => key - 150, pl.Int32, region)],
    regions: ["shops_region", dimension("regions", 20, (key) => key)],
    tags: ["tag", dimension("tags", 100, (key) => `t${key}`)],
    sizes: ["size", dimension("sizes", 50, floatKey)],
    days: ["day", dimension("days", 1500, (key) => new Date((18_000 + key) * DAY), pl.Date)],
    far: ["sparse", dimension("far", 150, (key) => key * 2 ** 44)],
  };
  return { facts, others };
}

/** Builds one query, a step at a time, from a stream of random numbers. */
class Writer {
  constructor(tables, numbers) {
    this.tables = tables;
    this.numbers = numbers;
    this.frame = t.lazy(tables.facts);
    this.joined = new Set();
    this.made = 0;
  }

  pick = (choices) => choices[this.numbers.next().value % choices.length];
  named = (pattern) => this.frame.columns.filter((name) => pattern.test(name));
  column = (pattern) => this.pick(this.named(pattern));
  then = (...steps) => (this.frame = t.query.lazy(this.frame, steps));
  number = () => this.column(/^(n|x|id|m\d+|shop|.*_n)$/);
  key = () => this.column(/^(order|order|shop|tag|size|day|.*_label|.*_region)$/);

  test() {
    const name =
      this.column(/^(n|x|m\d+|tag|day|order|size|.*_n|.*_label)$/) ?? this.frame.columns[0];
    const [c, value] = [col(name), this.pick([0, 1, 3, 20])];
    const onValues =
      name === "day"
        ? [
            c.dt.year().eq(2021),
            c.dt.year().gt(2023),
            c.dt.year().ltEq(2019),
            c.dt.month().eq(2),
            c.lt("2019-09-01"),
          ]
        : /tag$|label/.test(name)
          ? [
              c.eq("v1"),
              c.isIn(["v2", "t3", "t50"]),
              c.isIn(["v3", null]),
              c.str.endsWith("1"),
              c.neq("v1"),
            ]
          : [
              c.eq(value),
              c.lt(value + 1),
              c.gt(value),
              c.fillNull(0).ltEq(value),
              t.lit(1).div(c).lt(0),
            ];
    return this.pick([...onValues, ...onValues, c.isNull(), c.isNotNull()]);
  }

  condition() {
    const both = () => this.test().and(this.test());
    return this.pick([
      () => this.test(),
      () => this.test(),
      both,
      () => both().or(both()),
      () => both().or(this.test()),
      () => both().not(),
      () => (this.number() ? col(this.number()).lt(col(this.number())) : this.test()),
    ])();
  }

  filter() {
    this.then(t.where(this.condition()));
  }

  join(
    hows = ["inner", "inner", "inner", "inner", "left", "left", "semi", "anti", "right", "full"],
  ) {
    const has = (name) => this.frame.columns.includes(name);
    const open = Object.entries(this.tables.others).filter(
      ([name, [key]]) => has(key) && !this.joined.has(name),
    );
    if (open.length === 0) return;
    const [name, [key, states]] = this.pick(open);
    this.joined.add(name);
    const narrow = t.where(col(`${name}_n`).lt(3));
    const other = t.query.lazy(this.pick(states), this.pick([narrow, false, false]));
    const closesRing = name === "shops" && has("orders_region") && this.pick([true, false]);
    const keys = closesRing
      ? { leftOn: [key, "orders_region"], rightOn: ["shops_key", "shops_region"] }
      : { leftOn: key, rightOn: `${name}_key` };
    const how = this.pick(hows);
    const oddities = {
      0: { nullsEqual: name !== "orders" },
      1: has("n") && { where: (l, r) => l.n.gtEq(r[`${name}_n`]) },
    };
    const oddity = oddities[this.pick([...Array(16).keys()])];
    if (!oddity && ["inner", "left"].includes(how) && this.pick([true, false, false, false])) {
      const turned = { leftOn: keys.rightOn, rightOn: keys.leftOn, how };
      this.frame = t.query.lazy(
        other,
        t.join(this.frame, turned),
        t.rename({ [`${name}_key`]: key }),
      );
    } else this.then(t[`${how}Join`](other, { ...keys, ...oddity }));
  }

  innerJoin() {
    this.join(["inner"]);
  }

  mutate() {
    if (!this.number()) return;
    const [a, b] = [col(this.number()), col(this.number())];
    const name = this.pick([`m${this.made++}`, "n", ...this.named(/^shop$/)]);
    const value = this.pick([a.add(b), a, t.ifElse(this.test(), a, null), a.fillNull(1), t.lit(2)]);
    this.then(t.mutate({ [name]: name === "shop" ? col.shop.neg() : value }));
  }

  window() {
    if (!this.number() || !this.key()) return;
    const value = col(this.number());
    const keys = this.pick([this.named(/^order$/), this.named(/^order$/), [this.key()], []]);
    const step = this.pick([
      t.where(value.eq(value.max())),
      t.mutate({ [`m${this.made++}`]: value.sub(value.sum()).add(t.n()) }),
      t.where(t.n().gt(2), this.test()),
      t.mutate({ [`m${this.made++}`]: value.cumSum() }),
      t.mutate({ [`m${this.made++}`]: value.nUnique() }),
      t.where(t.rowNumber().ltEq(2)),
    ]);
    this.then(t.groupBy(keys), step, t.ungroup());
  }

  summarise() {
    if (!this.number() || !this.key()) return;
    const keys = [...new Set([this.key(), ...this.pick([[], [], [this.key()]])])];
    const value = col(this.number());
    const measures = [
      t.n(),
      value.sum(),
      value.count(),
      value.max(),
      value.nullCount(),
      value.fillNull(1).sum(),
      value.first(),
    ];
    const entries = [0, 1].map(() => [`m${this.made++}`, this.pick(measures)]);
    this.then(t.groupBy(keys), t.summarise(Object.fromEntries(entries)));
  }

  sort() {
    const name = this.pick(this.frame.columns);
    this.then(t.arrange(this.pick([name, t.desc(name)])));
  }

  other() {
    const key = this.key();
    const again = t.query.lazy(this.frame, t.where(this.test()));
    this.then(
      this.pick([
        t.head(5000),
        t.bindRows(again),
        key && t.unique(key),
        key && t.semiJoin(again, { on: key }),
        key && t.innerJoin(t.count(again, key, { name: `m${this.made++}` }), { on: key }),
      ]),
    );
  }
}

const ANY_STEP = "join join join filter filter filter mutate window summarise sort other";

/** Lazy frames whose steps are those of `outline`, in which each entry lists the steps that may come at its place. */
export function queries(tables, outline = Array(7).fill(ANY_STEP)) {
  return fc.noShrink(fc.noBias(fc.infiniteStream(fc.nat()))).map((numbers) => {
    const writer = new Writer(tables, numbers);
    for (const choices of outline) writer[writer.pick(choices.split(" "))]?.();
    return writer.frame;
  });
}
