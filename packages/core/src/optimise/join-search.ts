import { at } from "../graph/fold.js";
import { COSTS, isIndex } from "./costs.js";
import { domainOf, rowsOf, seemsUnique } from "./estimate.js";
import type { JoinGraph, JoinTree } from "./join-graph.js";

/** Every order of this many parts is tried. More are first brought down to it, smallest result first. */
const MOST_SEARCHED = 8;

/** What is known of a link's key among some joined tables. */
interface Key {
  /** The table in which it has the fewest values, and their number. */
  readonly table: number;
  readonly domain: number;
  readonly isUnique: boolean;
  readonly isIndex: boolean;
}

/** Some tables, joined in one order. */
export interface Candidate {
  readonly tree: JoinTree;
  readonly rows: number;
  readonly cost: number;
  /** The rows of the joins that lose the order of their left side. */
  readonly shuffled: number;
  /** By the position of their link. */
  readonly keys: ReadonlyMap<number, Key>;
}

/** Prices the orders in which a graph's tables can be joined. */
export class JoinSearch {
  readonly #graph: JoinGraph;
  readonly #tables: readonly Candidate[];
  readonly #combinations = new Map<string, number>();

  constructor(graph: JoinGraph) {
    this.#graph = graph;
    this.#tables = graph.tables.map((plan, table) => {
      const keys = new Map<number, Key>();
      for (const [position, link] of graph.links.entries()) {
        const key = link.get(table);
        if (!key) continue;
        const [domain, isUnique] = [domainOf(plan, [key]), seemsUnique(plan, key)];
        keys.set(position, { table, domain, isUnique, isIndex: isIndex(key.dtype) });
      }
      return { tree: table, rows: rowsOf(plan), cost: 0, shuffled: 0, keys };
    });
  }

  /** The price of one order. */
  price(tree: JoinTree): Candidate | undefined {
    if (typeof tree === "number") return this.#tables[tree];
    const [left, right] = tree.map((side) => this.price(side));
    return left && right && this.#join(left, right);
  }

  /** The cheapest order that it finds. */
  best(): Candidate | undefined {
    let parts = this.#tables;
    while (parts.length > MOST_SEARCHED) {
      const fewer = this.#withSmallestJoined(parts);
      if (!fewer) return undefined;
      parts = fewer;
    }
    // The best for each subset of the parts, under a number that has a bit for each.
    const best = new Map(parts.map((part, position) => [1 << position, part]));
    const all = (1 << parts.length) - 1;
    for (let set = 3; set <= all; set++) {
      for (let subset = (set - 1) & set; subset > 0; subset = (subset - 1) & set) {
        const [left, right] = [best.get(subset), best.get(set ^ subset)];
        const joined = left && right && this.#join(left, right, best.get(set)?.cost);
        if (joined) best.set(set, joined);
      }
    }
    return best.get(all);
  }

  #withSmallestJoined(parts: readonly Candidate[]): Candidate[] | undefined {
    let smallest: { rows: number; pair: readonly [Candidate, Candidate] } | undefined;
    for (const [position, a] of parts.entries()) {
      for (const b of parts.slice(0, position)) {
        const links = linksBetween(a, b);
        const rows = links.length > 0 ? this.#joinedRows(a, b, links) : Infinity;
        if (rows < (smallest?.rows ?? Infinity)) smallest = { rows, pair: [a, b] };
      }
    }
    if (!smallest) return undefined;
    const [a, b] = smallest.pair;
    const one = this.#join(a, b);
    const joined = this.#join(b, a, one?.cost) ?? one;
    return joined && [...parts.filter((part) => part !== a && part !== b), joined];
  }

  /** How many values the keys of some links have together. Those of one table are seldom independent. */
  #domain({ keys }: Candidate, links: readonly number[]): number {
    const own = links.flatMap((link) => keys.get(link) ?? []);
    const product = own.reduce((total, { domain }) => total * domain, 1);
    if (links.length === 1) return product;
    const { tables, links: all } = this.#graph;
    const table = own.find((key) => links.every((link) => at(all, link).has(key.table)))?.table;
    if (table === undefined) return product;
    const name = `${table}:${links.join()}`;
    const together =
      this.#combinations.get(name) ??
      domainOf(
        at(tables, table),
        links.flatMap((link) => at(all, link).get(table) ?? []),
      );
    this.#combinations.set(name, together);
    return Math.min(product, together);
  }

  #joinedRows(left: Candidate, right: Candidate, links: readonly number[]): number {
    const domain = Math.max(this.#domain(left, links), this.#domain(right, links), 1);
    return Math.max(1, (left.rows * right.rows) / domain);
  }

  /** The join of two parts, if they have a link and it costs less than `limit`. */
  #join(left: Candidate, right: Candidate, limit = Infinity): Candidate | undefined {
    if (left.cost + right.cost >= limit) return undefined;
    const links = linksBetween(left, right);
    if (links.length === 0) return undefined;
    const rows = this.#joinedRows(left, right, links);
    const has = ({ keys }: Candidate, fact: "isUnique" | "isIndex"): boolean =>
      links.some((link) => keys.get(link)?.[fact]);
    const isLookUp = links.length === 1 && has(right, "isUnique") && has(right, "isIndex");
    const own = isLookUp
      ? left.rows * COSTS.lookUp + (right.rows + rows) * COSTS.place
      : left.rows * (has(right, "isIndex") ? COSTS.lookUp : COSTS.probe) +
        (right.rows + rows) * COSTS.hash;
    const cost = left.cost + right.cost + own;
    if (!(cost < limit)) return undefined;

    const keys = new Map<number, Key>();
    for (const [side, other] of [
      [left, right],
      [right, left],
    ] as const) {
      const repeats = !has(other, "isUnique");
      for (const [link, key] of side.keys)
        if (key.domain < (keys.get(link)?.domain ?? Infinity))
          keys.set(link, repeats && key.isUnique ? { ...key, isUnique: false } : key);
    }
    const shuffled = left.shuffled + right.shuffled + (isLookUp ? 0 : rows);
    return { tree: [left.tree, right.tree], rows, cost, shuffled, keys };
  }
}

function linksBetween(a: Candidate, b: Candidate): number[] {
  const [fewer, more] = a.keys.size < b.keys.size ? [a.keys, b.keys] : [b.keys, a.keys];
  const links: number[] = [];
  for (const link of fewer.keys()) if (more.has(link)) links.push(link);
  return links;
}
