import { parseBlock, type Block } from "./block.js";
import { markdownIt } from "./markdown.js";

/** By a column's heading, how the code in its cells becomes a statement. */
const STATEMENTS = new Map([
  ["Tidyfloe", (code: string) => `${code};`],
  ["Tidyfloe step", (code: string) => `query(cars, ${code});`],
  ["Tidyfloe expression", (code: string) => `select(cars, ${code});`],
  ["Tidyfloe, on orders", (code: string) => `select(orders, ${code});`],
]);

/** The code in a page's tables, as examples. */
export function cellsOf(markdown: string): Block[] {
  const tokens = markdownIt.parse(markdown, {});
  const blocks: Block[] = [];
  let headings: string[] = [];
  let column = 0;
  for (const [index, { type }] of tokens.entries()) {
    if (type === "table_open") headings = [];
    if (type === "tr_open") column = 0;
    if (type === "th_open") headings.push(tokens[index + 1].content);
    if (type !== "td_open") continue;
    const statement = STATEMENTS.get(headings[column++]);
    for (const { type, content } of tokens[index + 1].children ?? [])
      if (statement && type === "code_inline")
        blocks.push(parseBlock(statement(content), ["alone"]));
  }
  return blocks;
}
