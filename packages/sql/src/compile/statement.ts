import { at } from "@tidyfloe/core/extend";
import { fold, isHelperName } from "@tidyfloe/core/internal";
import { quoteName, type Dialect } from "../dialects/dialect.js";
import {
  childrenOf,
  fragment,
  orderBy,
  print,
  raw,
  type OrderKey,
  type Sql,
} from "../text/fragment.js";

/** One select that later steps may still be merged into. Its fragments are over the tables of `from`. */
export interface Select {
  readonly from: Sql;
  /** Whether `from` has more than one table. */
  readonly isJoin: boolean;
  readonly where: readonly Sql[];
  readonly groupBy?: readonly Sql[] | undefined;
  readonly having: readonly Sql[];
  readonly columns: ReadonlyMap<string, Sql>;
  /** The order of its rows, if they have one. SQL keeps none, so the keys travel to the outermost select. */
  readonly order: readonly OrderKey[] | undefined;
  readonly limit?: number | undefined;
  /** It computes long parts that the next select repeats, so the engine must not merge the two again. */
  readonly isFenced?: boolean;
}

/** A named part of a statement: one select, or several that are stacked. */
export interface Cte {
  readonly name: string;
  readonly columns: readonly string[];
  readonly branches: readonly { readonly select: Select; readonly values: readonly Sql[] }[];
  /** The columns under each name that it is used by. */
  readonly uses: (readonly Sql[])[];
}

/** Well within what any engine keeps of a name, with room for a number after it. */
const LONGEST_NAME = 50;
const LONGEST_LINE = 100;

/** Names for the columns of a CTE. They differ in more than case, since some engines ignore that. */
function plainNames(wanted: readonly string[]): string[] {
  const taken = new Set<string>();
  return wanted.map((given) => {
    const isPlain =
      given !== "" &&
      !isHelperName(given) &&
      Buffer.byteLength(given) <= LONGEST_NAME &&
      !/\p{C}/u.test(given);
    const base = isPlain ? given : "part";
    let name = base;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${base}_${number}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

export const columnOf = (alias: string, name: string): Sql =>
  fragment([`${alias}.${quoteName(name)}`], "column");

/** A select of all that one table has. */
export function selectFrom(
  from: Sql,
  columns: ReadonlyMap<string, Sql>,
  order?: readonly OrderKey[],
): Select {
  return { from, isJoin: false, where: [], having: [], columns, order };
}

function clauseOf(keyword: string, items: readonly string[], separator: string): string[] {
  if (items.length === 0) return [];
  const line = `${keyword} ${items.join(`${separator} `)}`;
  if (line.length <= LONGEST_LINE) return [line];
  return [`${keyword}\n  ${items.join(separator === "," ? ",\n  " : `\n ${separator} `)}`];
}

/** The statement that a plan becomes, while it is being written. */
export class Statement {
  readonly #ctes: Cte[] = [];
  readonly #names = new Set<string>();

  constructor(readonly dialect: Dialect) {}

  /** A name for a table or a CTE that nothing else in the statement has. */
  name(hint: string): string {
    let [name, number] = [`${hint}_1`, 1];
    while (this.#names.has(name)) name = `${hint}_${++number}`;
    this.#names.add(name);
    return name;
  }

  /** Keeps CTEs from hiding a table whose name is in this text. */
  reserve(text: string): void {
    for (const [name] of text.toLowerCase().matchAll(/[a-z]+_\d+/g)) this.#names.add(name);
  }

  /** Adds a CTE with a column for each of `names`. */
  define(hint: string, names: readonly string[], branches: Cte["branches"]): Cte {
    const cte = { name: this.name(hint), columns: plainNames(names), branches, uses: [] };
    this.#ctes.push(cte);
    return cte;
  }

  /** A CTE as a table to select from, and its columns. */
  use(cte: Cte): [from: Sql, columns: Sql[]] {
    const alias = cte.uses.length === 0 ? cte.name : this.name("again");
    const columns = cte.columns.map((name) => columnOf(alias, name));
    cte.uses.push(columns);
    return [raw(alias === cte.name ? alias : `${cte.name} as ${alias}`), columns];
  }

  /** The whole text. A CTE keeps only the columns that something after it reads. */
  print(
    select: Select,
    outputs: readonly (readonly [name: string | undefined, value: Sql])[],
  ): string {
    const read = new Set<Sql>();
    const visited = new Map<Sql, unknown>();
    const textOf = (root: Sql): string => {
      fold<Sql, unknown>(root, childrenOf, (node) => read.add(node), visited);
      return print(root);
    };
    const last = printSelect(select, outputs, true, textOf);
    const ctes = this.#ctes.toReversed().map(({ name, columns, branches, uses }) => {
      const places = [...columns.keys()].filter((place) =>
        uses.some((use) => read.has(at(use, place))),
      );
      const selects = branches.map(({ select: branch, values }) => {
        const items = places.map((place) => [at(columns, place), at(values, place)] as const);
        const text = printSelect(branch, items, branch.limit !== undefined, textOf);
        const { fence } = this.dialect;
        return branch.isFenced && fence ? `${text}\n${fence}` : text;
      });
      return `${name} as (\n${selects.join("\nunion all\n")}\n)`;
    });
    return ctes.length === 0 ? last : `with ${ctes.reverse().join(",\n")}\n${last}`;
  }
}

function printSelect(
  { from, where, groupBy, having, order, limit }: Select,
  outputs: readonly (readonly [name: string | undefined, value: Sql])[],
  isSorted: boolean,
  textOf: (fragment: Sql) => string,
): string {
  const items = outputs.map(([name, value]) => {
    const text = textOf(value);
    const hasName =
      name === undefined || (value.kind === "column" && text.endsWith(`.${quoteName(name)}`));
    return hasName ? text : `${text} as ${quoteName(name)}`;
  });
  // Without an aggregate, a select with no keys would not be one row.
  const isSummary = groupBy?.length === 0 && !outputs.some(([, value]) => value.hasAggregate);
  const conditions = (all: readonly Sql[]): string[] =>
    all.map((each) =>
      all.length > 1 && / or /.test(each.parts.filter((part) => typeof part === "string").join())
        ? `(${textOf(each)})`
        : textOf(each),
    );
  return [
    ...clauseOf("select", items.length === 0 ? ['1 as "one"'] : items, ","),
    `from ${textOf(from)}`,
    ...clauseOf("where", conditions(where), " and"),
    ...clauseOf("group by", isSummary ? ["()"] : (groupBy ?? []).map(textOf), ","),
    ...clauseOf("having", conditions(having), " and"),
    ...(isSorted ? [textOf(orderBy(order ?? []))].filter(Boolean) : []),
    ...(limit === undefined ? [] : [`limit ${limit}`]),
  ].join("\n");
}
