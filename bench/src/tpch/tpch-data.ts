import { DuckDBInstance } from "@duckdb/node-api";

// Tables with the columns, sizes and value ranges that the TPC-H specification describes. They are
// not the output of its dbgen: money is Float64, and columns that no question reads are left out.

export const TABLE_NAMES = [
  "region",
  "nation",
  "supplier",
  "customer",
  "part",
  "partsupp",
  "orders",
  "lineitem",
] as const;

export type TableName = (typeof TABLE_NAMES)[number];

const NATIONS_BY_REGION = {
  AFRICA: ["ALGERIA", "ETHIOPIA", "KENYA", "MOROCCO", "MOZAMBIQUE"],
  AMERICA: ["ARGENTINA", "BRAZIL", "CANADA", "PERU", "UNITED STATES"],
  ASIA: ["CHINA", "INDIA", "INDONESIA", "JAPAN", "VIETNAM"],
  EUROPE: ["FRANCE", "GERMANY", "ROMANIA", "RUSSIA", "UNITED KINGDOM"],
  "MIDDLE EAST": ["EGYPT", "IRAN", "IRAQ", "JORDAN", "SAUDI ARABIA"],
};
const COLOURS =
  "antique aquamarine bisque blush burlywood chartreuse chiffon chocolate cornflower drab firebrick floral forest frosted ghost goldenrod green honeydew indian lavender magenta metallic midnight misty moccasin orchid papaya peru powder puff royal saddle sienna slate smoke thistle tomato turquoise";
const WORDS =
  "blithely carefully furiously ironic silent special express pending requests deposits theodolites pinto beans asymptotes sleep haggle nag wake";

const listOf = (values: readonly string[]): string =>
  `[${values.map((value) => `'${value}'`).join()}]`;

/** Each draw is a hash of the row's `id` and a salt, so that the rows do not depend on threads. */
const MACROS = `
  create macro draw(id, salt, low, high) as low + (hash(hash(id) // 2 + hash(salt) // 2) % (high - low + 1)::ubigint)::bigint;
  create macro one_of(id, salt, choices) as choices[draw(id, salt, 1, len(choices))];
  create macro cents(id, salt, low, high) as draw(id, salt, low * 100, high * 100) / 100;
  create macro label(kind, id) as kind || '#' || lpad(id::text, 9, '0');`;

const oneOf = (salt: string, choices: string, separator = " "): string =>
  `one_of(id, '${salt}', ${listOf(choices.split(separator))})`;

const phrase = (salt: string, words: number, choices: string): string =>
  `concat_ws(' ', ${Array.from({ length: words }, (_, word) => oneOf(`${salt}${word}`, choices)).join()})`;

function definitions(scale: number): Record<TableName, string> {
  const [suppliers, customers, parts, orders] = [1e4, 15e4, 2e5, 15e5].map((rows) =>
    Math.ceil(rows * scale),
  );
  const ids = (rows: number): string => `generate_series(1, ${rows}) ids(id)`;
  /** One of the four suppliers of a part. */
  const supplierOf = (part: string, which: string): string =>
    `1 + (${part} + ${which} * ${Math.floor(suppliers / 4)}) % ${suppliers}`;
  return {
    region: `select id - 1 r_regionkey, ${listOf(Object.keys(NATIONS_BY_REGION))}[id] r_name from ${ids(5)}`,
    nation: `select id - 1 n_nationkey, ${listOf(Object.values(NATIONS_BY_REGION).flat())}[id] n_name,
        (id - 1) // 5 n_regionkey
      from ${ids(25)}`,
    supplier: `select id s_suppkey, label('Supplier', id) s_name, left(sha1(id::text), 22) s_address,
        draw(id, 'seller', 0, 24) s_nationkey, cents(id, 'credit', -999, 9999) s_acctbal,
        if(draw(id, 'angry', 1, 1000) = 1, 'Customer nag Complaints', ${phrase("s", 7, WORDS)}) s_comment
      from ${ids(suppliers)}`,
    customer: `select id c_custkey, label('Customer', id) c_name, left(sha1(id::text), 22) c_address,
        draw(id, 'buyer', 0, 24) c_nationkey,
        concat_ws('-', c_nationkey + 10, draw(id, 'area', 100, 999), draw(id, 'line', 1000000, 9999999)) c_phone,
        cents(id, 'balance', -999, 9999) c_acctbal,
        ${oneOf("segment", "AUTOMOBILE BUILDING FURNITURE HOUSEHOLD MACHINERY")} c_mktsegment,
        ${phrase("c", 8, WORDS)} c_comment
      from ${ids(customers)}`,
    part: `select id p_partkey, ${phrase("colour", 3, COLOURS)} p_name,
        'Manufacturer#' || draw(id, 'maker', 1, 5) p_mfgr,
        'Brand#' || right(p_mfgr, 1) || draw(id, 'brand', 1, 5) p_brand,
        concat_ws(' ', ${oneOf("grade", "ECONOMY LARGE MEDIUM PROMO SMALL STANDARD")},
          ${oneOf("finish", "ANODIZED BRUSHED BURNISHED PLATED POLISHED")},
          ${oneOf("metal", "BRASS COPPER NICKEL STEEL TIN")}) p_type,
        draw(id, 'size', 1, 50) p_size,
        concat_ws(' ', ${oneOf("bulk", "JUMBO LG MED SM WRAP")}, ${oneOf("box", "BAG BOX CAN CASE DRUM JAR PACK PKG")}) p_container
      from ${ids(parts)}`,
    partsupp: `select (id + 3) // 4 ps_partkey, ${supplierOf("ps_partkey", "(id % 4)")} ps_suppkey,
        draw(id, 'stock', 1, 9999) ps_availqty, cents(id, 'cost', 1, 1000) ps_supplycost
      from ${ids(parts * 4)}`,
    // A third of the customers never order.
    orders: `select id o_orderkey,
        3 * draw(id, 'customer', 1, ${Math.floor(customers / 3)}) - draw(id, 'which', 1, 2) o_custkey,
        date '1992-01-01' + draw(id, 'day', 0, 2405)::int o_orderdate,
        if(o_orderdate < '1995-04-01', 'F', 'O') o_orderstatus, cents(id, 'total', 850, 550000) o_totalprice,
        ${oneOf("priority", "1-URGENT,2-HIGH,3-MEDIUM,4-NOT SPECIFIED,5-LOW", ",")} o_orderpriority,
        0::bigint o_shippriority, ${phrase("o", 5, WORDS)} o_comment
      from ${ids(orders)}`,
    lineitem: `select o_orderkey l_orderkey, draw(id, 'part', 1, ${parts}) l_partkey,
        ${supplierOf("l_partkey", "draw(id, 'supplier', 0, 3)")} l_suppkey, draw(id, 'quantity', 1, 50) l_quantity,
        l_quantity * draw(l_partkey, 'price', 90000, 210000) / 100 l_extendedprice,
        draw(id, 'discount', 0, 10) / 100 l_discount, draw(id, 'tax', 0, 8) / 100 l_tax,
        o_orderdate + draw(id, 'ship', 1, 121)::int l_shipdate,
        o_orderdate + draw(id, 'commit', 30, 90)::int l_commitdate,
        l_shipdate + draw(id, 'receipt', 1, 30)::int l_receiptdate,
        if(l_receiptdate <= '1995-06-17', ${oneOf("returned", "A R")}, 'N') l_returnflag,
        if(l_shipdate <= '1995-06-17', 'F', 'O') l_linestatus,
        ${oneOf("instruct", "COLLECT COD,DELIVER IN PERSON,NONE,TAKE BACK RETURN", ",")} l_shipinstruct,
        ${oneOf("mode", "AIR,FOB,MAIL,RAIL,REG AIR,SHIP,TRUCK", ",")} l_shipmode
      from (select o_orderkey, o_orderdate, 7 * o_orderkey + unnest(range(draw(o_orderkey, 'lines', 1, 7))) id from orders)
      order by id`,
  };
}

/** Writes each table as Parquet, the same rows each time. A scale of 1 has six million line items. */
export async function writeTables(
  scale: number,
  pathOf: (table: TableName) => string,
): Promise<void> {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  await connection.run(MACROS);
  const selects = definitions(scale);
  for (const table of TABLE_NAMES) {
    await connection.run(`create view ${table} as ${selects[table]}`);
    await connection.run(`copy (from ${table}) to $1 (format parquet)`, [pathOf(table)]);
  }
  connection.closeSync();
  instance.closeSync();
}
