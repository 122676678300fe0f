import type { Api, Entry, Field } from "./entry.js";
import { exampleImports } from "./examples.js";
import { API_PAGES } from "./packages.js";

const SECTIONS = {
  verb: "Verbs",
  value: "Functions and values",
  type: "Classes and types",
} as const;

const fence = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\``;
const cell = (text: string) => text.replaceAll("|", "\\|");

/** Anchors ignore case, and `col` is not `Col`. */
const anchorOf = ({ name, kind }: Entry) =>
  kind === "type" ? `type-${name}` : name.replaceAll(".", "-");

/** Vue would read `<` and `{{` outside code as its own. */
const prose = (text: string) =>
  text.replaceAll(/(`[^`]*`)|[<{]/g, (found, code?: string) => code ?? `&#${found.charCodeAt(0)};`);

function fieldTable(heading: string, fields: readonly Field[]): string[] {
  if (fields.length === 0) return [];
  const described = fields.some(({ description }) => description);
  const row = (...cells: string[]) => `| ${cells.slice(0, described ? 3 : 2).join(" | ")} |`;
  const rows = fields.map(({ name, type, description }) =>
    row(`\`${name}\``, `\`${cell(type)}\``, cell(prose(description))),
  );
  return [[row(heading, "Type", "Meaning"), row("-", "-", "-"), ...rows].join("\n")];
}

function entryText(entry: Entry, heading = "###"): string[] {
  const { name, kind, signatures, description, fields, examples, members } = entry;
  return [
    `${heading} ${name} {#${anchorOf(entry)}}`,
    ...(signatures.length > 0 ? [fence("signature", signatures.join("\n"))] : []),
    prose(description),
    ...fieldTable(kind === "type" ? "Field" : "Option", fields),
    ...examples.map((example) => fence("ts alone", example)),
    ...members.flatMap((member) => entryText(member, "####")),
  ];
}

function packagePage(api: Api, name: string, title: string): string {
  const entries = api.get(name) ?? [];
  const sections = Object.entries(SECTIONS).flatMap(([kind, heading]) => {
    const chosen = entries.filter((entry) => entry.kind === kind);
    return chosen.length === 0
      ? []
      : [`## ${heading} {#section-${kind}}`, ...chosen.flatMap((entry) => entryText(entry))];
  });
  return [
    "---\noutline: [2, 4]\npageClass: reference\n---",
    fence("ts hidden", exampleImports(api)),
    `# ${title}`,
    `The exports of \`@tidyfloe/${name.replace(/-extend$/, "/extend")}\`. [How to read this page](./index.md).`,
    ...sections,
  ].join("\n\n");
}

/** A page for each package, by its name. */
export const referencePages = (api: Api): [name: string, markdown: string][] =>
  Object.entries(API_PAGES).map(([name, title]) => [name, packagePage(api, name, title)]);

/** How to read the reference, and a link to every export. */
export function indexPage(api: Api): string {
  const lists = Object.entries(API_PAGES).flatMap(([name, title]) => [
    `## [${title}](./${name}.md)`,
    (api.get(name) ?? [])
      .map((entry) => `[\`${entry.name}\`](./${name}.md#${anchorOf(entry)})`)
      .join(" "),
  ]);
  return [
    "# API reference",
    "The `tidyfloe` package exports everything here, but for the two pages on extending, whose names are in `tidyfloe/extend`. Where `@tidyfloe/core` and `@tidyfloe/verbs-dplyr` have a verb of one name, it exports the second, which follows column types.",
    [
      "- A verb is shown as a step of a query. With a frame before its other arguments, it runs at once.",
      "- Signatures leave out the type parameters that carry columns. In `@tidyfloe/verbs-dplyr`, a [callback](../guide/types.md#callbacks) may stand for `Columns`, `Exprs` or a `Condition`. An `Operand` is an expression or a constant.",
      "- Each geom and stat lists its own options, and also takes [`LayerOptions`](./plot.md#type-LayerOptions), and a `stat` or a `geom` in place of its own.",
      "- The examples have every export in scope, and the [example data](../data.md).",
    ].join("\n"),
    ...lists,
  ].join("\n\n");
}
