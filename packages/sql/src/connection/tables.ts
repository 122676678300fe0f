import {
  DTYPES,
  assertDistinct,
  invalidArgument,
  isArray,
  show,
  sourcePlan,
  type ColumnTypes,
  type Plan,
} from "@tidyfloe/core/extend";
import type { Stored } from "../compile/sources.js";
import { dtypeOf, quoteName } from "../dialects/dialect.js";
import type { TablePath } from "../drivers/driver.js";
import type { Link } from "./link.js";

/** Reads a table's name. A string is one name, whatever dots it has. */
export function readPath(name: unknown): TablePath {
  const parts = isArray(name) ? name : [name];
  if (
    parts.length < 1 ||
    parts.length > 3 ||
    !parts.every((part) => typeof part === "string" && part !== "")
  )
    throw invalidArgument(`a table's name must be text, or [schema, name], not ${show(name)}.`);
  return parts as TablePath;
}

/** A plan that starts from a table or a select. Its columns have the engine's dtypes, or the names and dtypes of `known`. */
export async function sourceOn(
  link: Link,
  from: string,
  label: string,
  known?: ColumnTypes,
): Promise<Plan> {
  const found = await link.ask((driver) => driver.describe(`select * from ${from} as t`));
  assertDistinct(
    found.map(({ name }) => name),
    "Give each its own name in the select.",
  );
  const dtypes = found.map(({ type }) => dtypeOf(link.dialect, type));
  const columns =
    known ?? new Map(found.map(({ name }, place) => [name, dtypes[place] ?? DTYPES.string]));
  const stored: Stored = {
    from,
    hint: /^[a-z][a-z\d_]{0,30}$/i.test(label) ? label.toLowerCase() : "table",
    columns: found.map(({ name, type }, place) => ({
      name,
      foreignType: known || dtypes[place] ? undefined : type,
    })),
  };
  return sourcePlan({ backend: link, ordered: false }, columns, stored);
}

/** The names of the tables and views in a schema, by default the connection's own. */
export async function tableNames(
  link: Link,
  [schema, catalog]: readonly string[] = [],
): Promise<string[]> {
  const { quoteText, listsEachCatalog } = link.dialect;
  const views = `${catalog !== undefined && listsEachCatalog ? `${quoteName(catalog)}.` : ""}information_schema.tables`;
  const here = catalog === undefined ? "current_catalog" : quoteText(catalog);
  const statement = `select table_name from ${views} where table_catalog = ${here} and table_schema = ${schema === undefined ? "current_schema" : quoteText(schema)}`;
  return link.ask(async (driver) => {
    const names: string[] = [];
    for await (const [column = []] of driver.read(statement, { paced: false }))
      names.push(...(column as string[]));
    return names.sort();
  });
}
