const VOLUME = "l_extendedprice * (1 - l_discount)";

const within = (day: string, first: string, end: string): string =>
  `${day} >= date '${first}' and ${day} < date '${end}'`;

const order = (brand: string, containers: string, quantity: number, size: number): string =>
  `(p_brand = '${brand}' and p_container in (${containers})
    and l_quantity between ${quantity} and ${quantity + 10} and p_size between 1 and ${size})`;

/** The 22 questions in standard SQL, by number. Each gives the columns of its twin in `QUESTIONS`. */
export const SQL: Readonly<Record<number, string>> = {
  1: `select l_returnflag, l_linestatus, sum(l_quantity) as sum_qty, sum(l_extendedprice) as sum_base_price,
        sum(${VOLUME}) as sum_disc_price, sum(${VOLUME} * (1 + l_tax)) as sum_charge,
        avg(l_quantity) as avg_qty, avg(l_extendedprice) as avg_price, avg(l_discount) as avg_disc,
        count(*) as count_order
      from lineitem where l_shipdate <= date '1998-09-02'
      group by l_returnflag, l_linestatus order by l_returnflag, l_linestatus`,
  2: `select s_acctbal, s_name, n_name, p_partkey, p_mfgr, s_address, s_comment
      from (
        select *, min(ps_supplycost) over (partition by p_partkey) as least_cost
        from part join partsupp on ps_partkey = p_partkey join supplier on s_suppkey = ps_suppkey
          join nation on n_nationkey = s_nationkey join region on r_regionkey = n_regionkey
        where r_name = 'EUROPE' and p_size = 15 and p_type like '%BRASS') offers
      where ps_supplycost = least_cost
      order by s_acctbal desc, n_name, s_name, p_partkey limit 100`,
  3: `select o_orderkey, o_orderdate, o_shippriority, sum(${VOLUME}) as revenue
      from customer join orders on o_custkey = c_custkey join lineitem on l_orderkey = o_orderkey
      where c_mktsegment = 'BUILDING' and o_orderdate < date '1995-03-15' and l_shipdate > date '1995-03-15'
      group by o_orderkey, o_orderdate, o_shippriority order by revenue desc, o_orderdate limit 10`,
  4: `select o_orderpriority, count(*) as n from orders
      where ${within("o_orderdate", "1993-07-01", "1993-10-01")}
        and exists (select 1 from lineitem where l_orderkey = o_orderkey and l_receiptdate > l_commitdate)
      group by o_orderpriority order by o_orderpriority`,
  5: `select n_name, sum(${VOLUME}) as revenue
      from lineitem join orders on o_orderkey = l_orderkey join customer on c_custkey = o_custkey
        join supplier on s_suppkey = l_suppkey and s_nationkey = c_nationkey
        join nation on n_nationkey = c_nationkey join region on r_regionkey = n_regionkey
      where r_name = 'ASIA' and ${within("o_orderdate", "1994-01-01", "1995-01-01")}
      group by n_name order by revenue desc`,
  6: `select sum(l_extendedprice * l_discount) as revenue from lineitem
      where ${within("l_shipdate", "1994-01-01", "1995-01-01")}
        and l_discount between 0.05 and 0.07 and l_quantity < 24`,
  7: `select seller.n_name as supp_nation, buyer.n_name as cust_nation,
        extract(year from l_shipdate) as l_year, sum(${VOLUME}) as revenue
      from lineitem join supplier on s_suppkey = l_suppkey join orders on o_orderkey = l_orderkey
        join customer on c_custkey = o_custkey join nation seller on seller.n_nationkey = s_nationkey
        join nation buyer on buyer.n_nationkey = c_nationkey
      where ((seller.n_name = 'FRANCE' and buyer.n_name = 'GERMANY') or (seller.n_name = 'GERMANY' and buyer.n_name = 'FRANCE'))
        and l_shipdate between date '1995-01-01' and date '1996-12-31'
      group by 1, 2, 3 order by 1, 2, 3`,
  8: `select extract(year from o_orderdate) as o_year,
        sum(case when seller.n_name = 'BRAZIL' then ${VOLUME} else 0 end) / sum(${VOLUME}) as mkt_share
      from lineitem join orders on o_orderkey = l_orderkey join customer on c_custkey = o_custkey
        join nation buyer on buyer.n_nationkey = c_nationkey join region on r_regionkey = buyer.n_regionkey
        join supplier on s_suppkey = l_suppkey join nation seller on seller.n_nationkey = s_nationkey
        join part on p_partkey = l_partkey
      where r_name = 'AMERICA' and o_orderdate between date '1995-01-01' and date '1996-12-31'
        and p_type = 'ECONOMY ANODIZED STEEL'
      group by 1 order by 1`,
  9: `select n_name, extract(year from o_orderdate) as o_year,
        sum(${VOLUME} - ps_supplycost * l_quantity) as sum_profit
      from lineitem join supplier on s_suppkey = l_suppkey join nation on n_nationkey = s_nationkey
        join orders on o_orderkey = l_orderkey join partsupp on ps_partkey = l_partkey and ps_suppkey = l_suppkey
        join part on p_partkey = l_partkey
      where p_name like '%green%'
      group by 1, 2 order by 1, 2 desc`,
  10: `select c_custkey, c_name, c_acctbal, c_phone, n_name, c_address, c_comment, sum(${VOLUME}) as revenue
      from customer join orders on o_custkey = c_custkey join lineitem on l_orderkey = o_orderkey
        join nation on n_nationkey = c_nationkey
      where l_returnflag = 'R' and ${within("o_orderdate", "1993-10-01", "1994-01-01")}
      group by 1, 2, 3, 4, 5, 6, 7 order by revenue desc limit 20`,
  11: `select ps_partkey, worth
      from (
        select ps_partkey, sum(ps_supplycost * ps_availqty) as worth, sum(sum(ps_supplycost * ps_availqty)) over () as total
        from partsupp join supplier on s_suppkey = ps_suppkey join nation on n_nationkey = s_nationkey
        where n_name = 'GERMANY' group by ps_partkey) stock
      where worth > total * 0.0001 order by worth desc`,
  12: `select l_shipmode,
        count(*) filter (where o_orderpriority in ('1-URGENT', '2-HIGH')) as high_line_count,
        count(*) filter (where o_orderpriority not in ('1-URGENT', '2-HIGH')) as low_line_count
      from orders join lineitem on l_orderkey = o_orderkey
      where l_shipmode in ('MAIL', 'SHIP') and l_receiptdate > l_commitdate and l_shipdate < l_commitdate
        and ${within("l_receiptdate", "1994-01-01", "1995-01-01")}
      group by l_shipmode order by l_shipmode`,
  13: `select c_count, count(*) as n
      from (
        select count(o_orderkey) as c_count
        from customer left join orders on o_custkey = c_custkey and o_comment not like '%special%requests%'
        group by c_custkey) counts
      group by c_count order by n desc, c_count desc`,
  14: `select sum(case when p_type like 'PROMO%' then ${VOLUME} else 0 end) * 100 / sum(${VOLUME}) as promo_revenue
      from lineitem join part on p_partkey = l_partkey
      where ${within("l_shipdate", "1995-09-01", "1995-10-01")}`,
  15: `select l_suppkey, s_name, s_address, total_revenue
      from (
        select l_suppkey, sum(${VOLUME}) as total_revenue, max(sum(${VOLUME})) over () as best
        from lineitem where ${within("l_shipdate", "1996-01-01", "1996-04-01")} group by l_suppkey) sales
        join supplier on s_suppkey = l_suppkey
      where total_revenue = best order by l_suppkey`,
  16: `select p_brand, p_type, p_size, count(distinct ps_suppkey) as supplier_cnt
      from partsupp join part on p_partkey = ps_partkey
      where p_brand <> 'Brand#45' and p_type not like 'MEDIUM POLISHED%' and p_size in (3, 9, 14, 19, 23, 36, 45, 49)
        and not exists (select 1 from supplier where s_suppkey = ps_suppkey and s_comment like '%Customer%Complaints%')
      group by p_brand, p_type, p_size order by supplier_cnt desc, p_brand, p_type, p_size`,
  17: `select sum(l_extendedprice) / 7 as avg_yearly
      from (
        select l_extendedprice, l_quantity, avg(l_quantity) over (partition by l_partkey) as usual
        from lineitem join part on p_partkey = l_partkey
        where p_brand = 'Brand#23' and p_container = 'MED BOX') lines
      where l_quantity * 5 < usual`,
  18: `select c_name, o_custkey, l_orderkey, o_orderdate, o_totalprice, quantity
      from (select l_orderkey, sum(l_quantity) as quantity from lineitem group by l_orderkey) sizes
        join orders on o_orderkey = l_orderkey join customer on c_custkey = o_custkey
      where quantity > 280 order by o_totalprice desc, o_orderdate limit 100`,
  19: `select sum(${VOLUME}) as revenue
      from lineitem join part on p_partkey = l_partkey
      where l_shipinstruct = 'DELIVER IN PERSON' and l_shipmode in ('AIR', 'REG AIR') and (
        ${order("Brand#12", "'SM BOX', 'SM CASE', 'SM PACK', 'SM PKG'", 1, 5)}
        or ${order("Brand#23", "'MED BAG', 'MED BOX', 'MED PACK', 'MED PKG'", 10, 10)}
        or ${order("Brand#34", "'LG BOX', 'LG CASE', 'LG PACK', 'LG PKG'", 20, 15)})`,
  20: `select s_name, s_address from supplier join nation on n_nationkey = s_nationkey
      where n_name = 'CANADA' and s_suppkey in (
        select ps_suppkey
        from partsupp join part on p_partkey = ps_partkey join (
          select l_partkey, l_suppkey, sum(l_quantity) as shipped from lineitem
          where ${within("l_shipdate", "1994-01-01", "1995-01-01")}
          group by l_partkey, l_suppkey) sales on l_partkey = ps_partkey and l_suppkey = ps_suppkey
        where p_name like 'forest%' and ps_availqty * 2 > shipped)
      order by s_name`,
  21: `select s_name, count(*) as n
      from lineitem late join orders on o_orderkey = late.l_orderkey join supplier on s_suppkey = late.l_suppkey
        join nation on n_nationkey = s_nationkey
      where n_name = 'SAUDI ARABIA' and o_orderstatus = 'F' and late.l_receiptdate > late.l_commitdate
        and exists (select 1 from lineitem other
          where other.l_orderkey = late.l_orderkey and other.l_suppkey <> late.l_suppkey)
        and not exists (select 1 from lineitem other
          where other.l_orderkey = late.l_orderkey and other.l_suppkey <> late.l_suppkey
            and other.l_receiptdate > other.l_commitdate)
      group by s_name order by n desc, s_name limit 100`,
  22: `with chosen as (
        select substring(c_phone, 1, 2) as cntrycode, c_custkey, c_acctbal from customer
        where substring(c_phone, 1, 2) in ('13', '17', '18', '23', '29', '30', '31'))
      select cntrycode, count(*) as numcust, sum(c_acctbal) as totacctbal from chosen
      where c_acctbal > (select avg(c_acctbal) from chosen where c_acctbal > 0)
        and not exists (select 1 from orders where o_custkey = c_custkey)
      group by cntrycode order by cntrycode`,
};
