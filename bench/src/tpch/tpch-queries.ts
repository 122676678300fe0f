import {
  antiJoin,
  arrange,
  col,
  count,
  desc,
  groupBy,
  head,
  ifElse,
  innerJoin,
  leftJoin,
  lit,
  mutate,
  n,
  query,
  select,
  semiJoin,
  summarise,
  ungroup,
  where,
  type AnyStep,
  type Expr,
  type Frame,
} from "tidyfloe";
import type { TableName } from "./tpch-data.js";

/** Frames, scans or remote tables. */
export type Tables = Readonly<Record<TableName, Frame>>;

/** The arguments of `query`, `query.lazy` or `query.async`. Making them runs nothing. */
export type Question = (tables: Tables) => [start: Frame, ...steps: AnyStep[]];

type Keys = string | string[];

const on = (leftOn: Keys, rightOn: Keys): { leftOn: Keys; rightOn: Keys } => ({ leftOn, rightOn });
const from = (day: Expr, first: string, end: string): Expr => day.gtEq(first).and(day.lt(end));
const named = (nation: Frame, name: string): Frame =>
  query.lazy(nation, select("n_nationkey", { [name]: "n_name" }));

const volume = col.l_extendedprice.mul(lit(1).sub(col.l_discount));
const isLate = col.l_receiptdate.gt(col.l_commitdate);

const order = (brand: string, containers: string[], quantity: number, size: number): Expr =>
  col.p_brand
    .eq(brand)
    .and(col.p_container.isIn(containers))
    .and(col.l_quantity.between(quantity, quantity + 10))
    .and(col.p_size.between(1, size));

/** The 22 questions, by number, as a dplyr user puts them: join first, filter after, with no thought for the engine. */
export const QUESTIONS: Readonly<Record<number, Question>> = {
  1: (t) => [
    t.lineitem,
    where(col.l_shipdate.ltEq("1998-09-02")),
    groupBy("l_returnflag", "l_linestatus"),
    summarise({
      sum_qty: col.l_quantity.sum(),
      sum_base_price: col.l_extendedprice.sum(),
      sum_disc_price: volume.sum(),
      sum_charge: volume.mul(col.l_tax.add(1)).sum(),
      avg_qty: col.l_quantity.mean(),
      avg_price: col.l_extendedprice.mean(),
      avg_disc: col.l_discount.mean(),
      count_order: n(),
    }),
  ],
  2: (t) => [
    t.part,
    innerJoin(t.partsupp, on("p_partkey", "ps_partkey")),
    innerJoin(t.supplier, on("ps_suppkey", "s_suppkey")),
    innerJoin(t.nation, on("s_nationkey", "n_nationkey")),
    innerJoin(t.region, on("n_regionkey", "r_regionkey")),
    where(col.r_name.eq("EUROPE"), col.p_size.eq(15), col.p_type.str.endsWith("BRASS")),
    groupBy("p_partkey"),
    where(col.ps_supplycost.eq(col.ps_supplycost.min())),
    ungroup(),
    arrange(desc("s_acctbal"), "n_name", "s_name", "p_partkey"),
    select("s_acctbal", "s_name", "n_name", "p_partkey", "p_mfgr", "s_address", "s_comment"),
    head(100),
  ],
  3: (t) => [
    t.customer,
    innerJoin(t.orders, on("c_custkey", "o_custkey")),
    innerJoin(t.lineitem, on("o_orderkey", "l_orderkey")),
    where(
      col.c_mktsegment.eq("BUILDING"),
      col.o_orderdate.lt("1995-03-15"),
      col.l_shipdate.gt("1995-03-15"),
    ),
    groupBy("o_orderkey", "o_orderdate", "o_shippriority"),
    summarise({ revenue: volume.sum() }),
    arrange(desc("revenue"), "o_orderdate"),
    head(10),
  ],
  4: (t) => [
    t.orders,
    semiJoin(query.lazy(t.lineitem, where(isLate)), on("o_orderkey", "l_orderkey")),
    where(from(col.o_orderdate, "1993-07-01", "1993-10-01")),
    count("o_orderpriority"),
  ],
  5: (t) => [
    t.lineitem,
    innerJoin(t.orders, on("l_orderkey", "o_orderkey")),
    innerJoin(t.customer, on("o_custkey", "c_custkey")),
    innerJoin(t.supplier, on(["l_suppkey", "c_nationkey"], ["s_suppkey", "s_nationkey"])),
    innerJoin(t.nation, on("c_nationkey", "n_nationkey")),
    innerJoin(t.region, on("n_regionkey", "r_regionkey")),
    where(col.r_name.eq("ASIA"), from(col.o_orderdate, "1994-01-01", "1995-01-01")),
    groupBy("n_name"),
    summarise({ revenue: volume.sum() }),
    arrange(desc("revenue")),
  ],
  6: (t) => [
    t.lineitem,
    where(
      from(col.l_shipdate, "1994-01-01", "1995-01-01"),
      col.l_discount.between(0.05, 0.07),
      col.l_quantity.lt(24),
    ),
    summarise({ revenue: col.l_extendedprice.mul(col.l_discount).sum() }),
  ],
  7: (t) => [
    t.lineitem,
    innerJoin(t.supplier, on("l_suppkey", "s_suppkey")),
    innerJoin(t.orders, on("l_orderkey", "o_orderkey")),
    innerJoin(t.customer, on("o_custkey", "c_custkey")),
    innerJoin(named(t.nation, "supp_nation"), on("s_nationkey", "n_nationkey")),
    innerJoin(named(t.nation, "cust_nation"), on("c_nationkey", "n_nationkey")),
    where(
      col.supp_nation
        .eq("FRANCE")
        .and(col.cust_nation.eq("GERMANY"))
        .or(col.supp_nation.eq("GERMANY").and(col.cust_nation.eq("FRANCE"))),
      col.l_shipdate.between("1995-01-01", "1996-12-31"),
    ),
    groupBy("supp_nation", "cust_nation", { l_year: col.l_shipdate.dt.year() }),
    summarise({ revenue: volume.sum() }),
  ],
  8: (t) => [
    t.lineitem,
    innerJoin(t.orders, on("l_orderkey", "o_orderkey")),
    innerJoin(t.customer, on("o_custkey", "c_custkey")),
    innerJoin(t.nation, on("c_nationkey", "n_nationkey")),
    innerJoin(t.region, on("n_regionkey", "r_regionkey")),
    innerJoin(t.supplier, on("l_suppkey", "s_suppkey")),
    innerJoin(named(t.nation, "supp_nation"), on("s_nationkey", "n_nationkey")),
    innerJoin(t.part, on("l_partkey", "p_partkey")),
    where(
      col.r_name.eq("AMERICA"),
      col.o_orderdate.between("1995-01-01", "1996-12-31"),
      col.p_type.eq("ECONOMY ANODIZED STEEL"),
    ),
    groupBy({ o_year: col.o_orderdate.dt.year() }),
    summarise({
      mkt_share: ifElse(col.supp_nation.eq("BRAZIL"), volume, 0).sum().div(volume.sum()),
    }),
  ],
  9: (t) => [
    t.lineitem,
    innerJoin(t.supplier, on("l_suppkey", "s_suppkey")),
    innerJoin(t.nation, on("s_nationkey", "n_nationkey")),
    innerJoin(t.orders, on("l_orderkey", "o_orderkey")),
    innerJoin(t.partsupp, on(["l_partkey", "l_suppkey"], ["ps_partkey", "ps_suppkey"])),
    innerJoin(t.part, on("l_partkey", "p_partkey")),
    where(col.p_name.str.contains("green")),
    mutate({ amount: volume.sub(col.ps_supplycost.mul(col.l_quantity)) }),
    groupBy("n_name", { o_year: col.o_orderdate.dt.year() }),
    summarise({ sum_profit: col.amount.sum() }),
    arrange("n_name", desc("o_year")),
  ],
  10: (t) => [
    t.customer,
    innerJoin(t.orders, on("c_custkey", "o_custkey")),
    innerJoin(t.lineitem, on("o_orderkey", "l_orderkey")),
    innerJoin(t.nation, on("c_nationkey", "n_nationkey")),
    where(col.l_returnflag.eq("R"), from(col.o_orderdate, "1993-10-01", "1994-01-01")),
    groupBy("c_custkey", "c_name", "c_acctbal", "c_phone", "n_name", "c_address", "c_comment"),
    summarise({ revenue: volume.sum() }),
    arrange(desc("revenue")),
    head(20),
  ],
  11: (t) => [
    t.partsupp,
    innerJoin(t.supplier, on("ps_suppkey", "s_suppkey")),
    innerJoin(t.nation, on("s_nationkey", "n_nationkey")),
    where(col.n_name.eq("GERMANY")),
    groupBy("ps_partkey"),
    summarise({ worth: col.ps_supplycost.mul(col.ps_availqty).sum() }),
    where(col.worth.gt(col.worth.sum().mul(0.0001))),
    arrange(desc("worth")),
  ],
  12: (t) => [
    t.orders,
    innerJoin(t.lineitem, on("o_orderkey", "l_orderkey")),
    where(
      col.l_shipmode.isIn(["MAIL", "SHIP"]),
      isLate,
      col.l_shipdate.lt(col.l_commitdate),
      from(col.l_receiptdate, "1994-01-01", "1995-01-01"),
    ),
    mutate({ high: col.o_orderpriority.isIn(["1-URGENT", "2-HIGH"]) }),
    groupBy("l_shipmode"),
    summarise({ high_line_count: col.high.sum(), low_line_count: col.high.not().sum() }),
  ],
  13: (t) => [
    t.customer,
    leftJoin(
      query.lazy(t.orders, where(col.o_comment.str.contains(/special.*requests/).not())),
      on("c_custkey", "o_custkey"),
    ),
    groupBy("c_custkey"),
    summarise({ c_count: col.o_orderkey.count() }),
    count("c_count"),
    arrange(desc("n"), desc("c_count")),
  ],
  14: (t) => [
    t.lineitem,
    innerJoin(t.part, on("l_partkey", "p_partkey")),
    where(from(col.l_shipdate, "1995-09-01", "1995-10-01")),
    summarise({
      promo_revenue: ifElse(col.p_type.str.startsWith("PROMO"), volume, 0)
        .sum()
        .mul(100)
        .div(volume.sum()),
    }),
  ],
  15: (t) => [
    t.lineitem,
    where(from(col.l_shipdate, "1996-01-01", "1996-04-01")),
    groupBy("l_suppkey"),
    summarise({ total_revenue: volume.sum() }),
    where(col.total_revenue.eq(col.total_revenue.max())),
    innerJoin(t.supplier, on("l_suppkey", "s_suppkey")),
    select("l_suppkey", "s_name", "s_address", "total_revenue"),
    arrange("l_suppkey"),
  ],
  16: (t) => [
    t.partsupp,
    innerJoin(t.part, on("ps_partkey", "p_partkey")),
    antiJoin(
      query.lazy(t.supplier, where(col.s_comment.str.contains(/Customer.*Complaints/))),
      on("ps_suppkey", "s_suppkey"),
    ),
    where(
      col.p_brand.neq("Brand#45"),
      col.p_type.str.startsWith("MEDIUM POLISHED").not(),
      col.p_size.isIn([3, 9, 14, 19, 23, 36, 45, 49]),
    ),
    groupBy("p_brand", "p_type", "p_size"),
    summarise({ supplier_cnt: col.ps_suppkey.nUnique() }),
    arrange(desc("supplier_cnt"), "p_brand", "p_type", "p_size"),
  ],
  17: (t) => [
    t.lineitem,
    innerJoin(t.part, on("l_partkey", "p_partkey")),
    where(col.p_brand.eq("Brand#23"), col.p_container.eq("MED BOX")),
    groupBy("l_partkey"),
    where(col.l_quantity.mul(5).lt(col.l_quantity.mean())),
    ungroup(),
    summarise({ avg_yearly: col.l_extendedprice.sum().div(7) }),
  ],
  18: (t) => [
    t.lineitem,
    groupBy("l_orderkey"),
    summarise({ quantity: col.l_quantity.sum() }),
    innerJoin(t.orders, on("l_orderkey", "o_orderkey")),
    innerJoin(t.customer, on("o_custkey", "c_custkey")),
    where(col.quantity.gt(280)),
    arrange(desc("o_totalprice"), "o_orderdate"),
    select("c_name", "o_custkey", "l_orderkey", "o_orderdate", "o_totalprice", "quantity"),
    head(100),
  ],
  19: (t) => [
    t.lineitem,
    innerJoin(t.part, on("l_partkey", "p_partkey")),
    where(
      col.l_shipinstruct.eq("DELIVER IN PERSON"),
      col.l_shipmode.isIn(["AIR", "REG AIR"]),
      order("Brand#12", ["SM BOX", "SM CASE", "SM PACK", "SM PKG"], 1, 5)
        .or(order("Brand#23", ["MED BAG", "MED BOX", "MED PACK", "MED PKG"], 10, 10))
        .or(order("Brand#34", ["LG BOX", "LG CASE", "LG PACK", "LG PKG"], 20, 15)),
    ),
    summarise({ revenue: volume.sum() }),
  ],
  20: (t) => {
    const shipped = query.lazy(
      t.lineitem,
      where(from(col.l_shipdate, "1994-01-01", "1995-01-01")),
      groupBy("l_partkey", "l_suppkey"),
      summarise({ shipped: col.l_quantity.sum() }),
    );
    const excess = query.lazy(
      t.partsupp,
      innerJoin(shipped, on(["ps_partkey", "ps_suppkey"], ["l_partkey", "l_suppkey"])),
      innerJoin(t.part, on("ps_partkey", "p_partkey")),
      where(col.p_name.str.startsWith("forest"), col.ps_availqty.mul(2).gt(col.shipped)),
    );
    return [
      t.supplier,
      innerJoin(t.nation, on("s_nationkey", "n_nationkey")),
      semiJoin(excess, on("s_suppkey", "ps_suppkey")),
      where(col.n_name.eq("CANADA")),
      select("s_name", "s_address"),
      arrange("s_name"),
    ];
  },
  21: (t) => [
    t.lineitem,
    groupBy("l_orderkey"),
    where(col.l_suppkey.nUnique().gt(1)),
    where(isLate),
    where(col.l_suppkey.nUnique().eq(1)),
    ungroup(),
    innerJoin(t.orders, on("l_orderkey", "o_orderkey")),
    innerJoin(t.supplier, on("l_suppkey", "s_suppkey")),
    innerJoin(t.nation, on("s_nationkey", "n_nationkey")),
    where(col.n_name.eq("SAUDI ARABIA"), col.o_orderstatus.eq("F")),
    count("s_name"),
    arrange(desc("n"), "s_name"),
    head(100),
  ],
  22: (t) => [
    t.customer,
    mutate({ cntrycode: col.c_phone.str.slice(0, 2) }),
    where(col.cntrycode.isIn(["13", "17", "18", "23", "29", "30", "31"])),
    where(col.c_acctbal.gt(ifElse(col.c_acctbal.gt(0), col.c_acctbal, null).mean())),
    antiJoin(t.orders, on("c_custkey", "o_custkey")),
    groupBy("cntrycode"),
    summarise({ numcust: n(), totacctbal: col.c_acctbal.sum() }),
  ],
};
