import { readFileSync } from "node:fs";
import { outputWidth, styled } from "../terminal/output.js";
import { wrapped } from "../terminal/text-grid.js";

/** What the doc comment of a name says. A method of expressions is named as in `col.x.mean`. */
export interface Topic {
  readonly name: string;
  readonly summary: string;
  readonly options: readonly string[];
  readonly examples: readonly string[];
}

let topics: readonly Topic[] | undefined;

/** Every topic. The build writes them beside the bundle, with docs/site/help-topics.ts. */
export function allTopics(): readonly Topic[] {
  topics ??= JSON.parse(readFileSync(new URL("help.json", import.meta.url), "utf8")) as Topic[];
  return topics;
}

/** The topic of this very name, or else those of the members that have it, such as `col.x.mean` for `mean`. */
export function topicsNamed(typed: string): Topic[] {
  const name = typed.replace(/\(\)$/, "").replace(/^col\.[^.]+\./, "col.x.");
  const exact = allTopics().filter((topic) => topic.name === name);
  return exact.length > 0 ? exact : allTopics().filter((topic) => topic.name.endsWith(`.${name}`));
}

export function topicText({ name, summary, options, examples }: Topic): string {
  const members = allTopics().flatMap((other) =>
    other.name.startsWith(`${name}.`) ? other.name.slice(name.length + 1).split(".", 1) : [],
  );
  const list = (label: string, names: readonly string[]): string =>
    names.length > 0 ? `${label}: ${[...new Set(names)].join(", ")}` : "";
  const paragraphs = [summary, list("Its own options", options), list("Members", members)]
    .filter((text) => text !== "")
    .map((text) => wrapped(text.split(" "), outputWidth()).join("\n"));
  const code = examples.map((example) => example.replace(/^/gm, "  "));
  return `${styled("bold", name)}\n${[...paragraphs, ...code].join("\n\n")}`;
}

export const INTRODUCTION = `Every name of Tidyfloe is in scope, and await works. For example:

  const sales = read("sales.xlsx")
  query(sales, groupBy("region"), summarise({ total: col.amount.sum() }))
  ggplot(sales, { x: "amount" }, geom.histogram())

Tab after col. completes a column's name. _ is the last result.

.help mutate  What a name does. Also .help geom.point, or .help mean
.editor       Write several lines, and run them with Ctrl+D
.load, .save  Run a file's lines, or write this session's to one
.exit         Leave, as Ctrl+D does`;
