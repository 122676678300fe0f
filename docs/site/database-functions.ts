import { coverage } from "@tidyfloe/sql/internal";

/** The page that says which engine computes which function. */
export function databaseFunctionsPage(): string {
  const functions = coverage().toSorted((a, b) => a.name.localeCompare(b.name, "en"));
  const engines = Object.keys(functions[0].engines);
  const isEverywhere = ({ engines: has }: (typeof functions)[number]): boolean =>
    Object.values(has).every(Boolean);
  const row = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const table = [
    ["Function", ...engines],
    ["", ...engines].map(() => "---"),
    ...functions
      .filter((each) => !isEverywhere(each))
      .map(({ name, engines: has }) => [
        `\`${name}\``,
        ...engines.map((engine) => (has[engine] ? "yes" : "no")),
      ]),
    [
      `In all, of ${functions.length}`,
      ...engines.map((engine) => String(functions.filter((each) => each.engines[engine]).length)),
    ],
  ];
  const others = functions.filter(isEverywhere).map(({ name }) => `\`${name}\``);
  return `# Functions on a database

<!-- Written by docs/site/database-functions.ts. -->

A function that an engine lacks is an error at its verb, which names \`collect()\`. So are [some arguments](./databases.md#what-is-refused) of functions that it has.

${table.map(row).join("\n")}

Every engine has the rest, and the methods that are short for them, such as \`lag\` for \`shift\`: ${others.join(", ")}.
`;
}
