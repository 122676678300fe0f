import { parseArgs } from "node:util";

export const USAGE = `Usage:
  tidyfloe                         A REPL with every name in scope. Lines piped to it run too.
  tidyfloe peek <source> [table]   The size, the first rows, and a summary of each column
  tidyfloe types <source> [table]  The TypeScript type of a row

A source is a file, a glob, an http(s) URL, or a database:
  duckdb:shop.db
  postgres://user@host/database
  trino://user@host:port/catalog/schema
A table is one of a database, a sheet of a workbook, or a file in a zip archive.

Options:
      --schema   With types, print a schema(…) instead
  -h, --help     Print this
  -v, --version  Print the version`;

/** Where a table is. */
export interface Address {
  readonly source: string;
  readonly table: string | undefined;
}

export type Command =
  | { readonly name: "repl" | "help" | "version" }
  | (Address & { readonly name: "peek" | "types"; readonly schema: boolean });

/** The command line cannot be understood. */
export class UsageError extends Error {}

const OPTIONS = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  schema: { type: "boolean" },
} as const;

/** An argument in the wrong place may be a URL with a password, so only a plain word is repeated. */
const mention = (word: string): string => (/^[\w.-]+$/.test(word) ? ` "${word}"` : " of that name");

export function readCommand(args: readonly string[]): Command {
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(OPTIONS, token.name))
      throw new UsageError(`there is no option${mention(token.rawName)}.`);
    if (token.value !== undefined) throw new UsageError(`${token.rawName} takes no value.`);
  }
  const [name, source, table, ...surplus] = positionals;
  if (values.help || name === "help") return { name: "help" };
  if (values.version) return { name: "version" };
  if (values.schema && name !== "types") throw new UsageError("--schema goes with types.");
  if (name === undefined) return { name: "repl" };
  if (name !== "peek" && name !== "types")
    throw new UsageError(`there is no command${mention(name)}. There are peek and types.`);
  if (!source) throw new UsageError(`${name} needs a file or a database's URL.`);
  if (surplus.length > 0)
    throw new UsageError(`${name} takes one source and one table. Put a glob in quotes.`);
  if (table?.includes("://")) throw new UsageError("the URL comes before the table.");
  return { name, source, table, schema: values.schema === true };
}
