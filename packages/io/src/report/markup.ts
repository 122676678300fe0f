import { counted, noteOn, printable, type ShownColumn, type ShownTable } from "./cell-texts.js";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
const LINE_BREAK = /\r\n?|\n/g;
/** Beyond this, a long cell no longer widens its whole column in the source. */
const MAX_PADDED = 40;

const inHtml = (text: string): string =>
  printable(text)
    .replace(/[&<>"']/g, (sign) => ENTITIES[sign] ?? sign)
    .replace(LINE_BREAK, "<br>");

/** An underscore inside a word is no emphasis, and a cell loses the spaces at its ends. */
const inMarkdown = (text: string): string =>
  printable(text)
    .replace(/[\\|*`[\]~$]|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, "\\$&")
    .replace(/[<>]|&(?=#?\w+;)/g, (sign) => ENTITIES[sign] ?? sign)
    .replace(LINE_BREAK, "<br>")
    .replace(/^[ \t]|[ \t]$/g, (space) => `&#${space.charCodeAt(0)};`);

/** A table of GitHub's Markdown, padded so that its source reads well too. */
export function markdownTable(table: ShownTable): string {
  if (table.columns.length === 0) return "";
  const columns = table.columns.map(({ name, texts, isNumeric }) => {
    const cells = [name, ...texts].map((text) => inMarkdown(text ?? ""));
    const width = cells.reduce(
      (widest, { length }) => Math.max(widest, Math.min(length, MAX_PADDED)),
      3,
    );
    const padded = cells.map((cell) => (isNumeric ? cell.padStart(width) : cell.padEnd(width)));
    return padded.toSpliced(1, 0, isNumeric ? ":".padStart(width, "-") : "-".repeat(width));
  });
  const lines = Array.from(
    { length: table.shown + 2 },
    (_, row) => `| ${columns.map((cells) => cells[row]).join(" | ")} |`,
  );
  const note = noteOn(table);
  return `${lines.join("\n")}\n${note ? `\n${note}\n` : ""}`;
}

/** A `<table>`. To `inspect` a frame it also has the dtypes, the size, a row for those left out, and the word null. */
export function htmlTable(table: ShownTable, { inspect = false } = {}): string {
  const row = (tag: string, contentOf: (column: ShownColumn) => string): string => {
    const cells = table.columns.map(
      (column) =>
        `<${tag} style="text-align: ${column.isNumeric ? "right" : "left"}">${contentOf(column)}</${tag}>`,
    );
    return `    <tr>${cells.join("")}</tr>`;
  };
  const body = Array.from({ length: table.shown }, (_, position) =>
    row("td", ({ texts }) => {
      const text = texts[position] ?? null;
      return text === null ? (inspect ? "<i>null</i>" : "") : inHtml(text);
    }),
  );
  if (inspect && table.shown < table.height)
    body.splice(
      table.first,
      0,
      row("td", () => "…"),
    );
  const caption = inspect
    ? `${counted(table.height, "row")} × ${counted(table.columns.length, "column")}`
    : noteOn(table);
  return [
    "<table>",
    ...(caption ? [`  <caption style="caption-side: bottom">${caption}</caption>`] : []),
    "  <thead>",
    row("th", ({ name }) => inHtml(name)),
    ...(inspect ? [row("td", ({ dtype }) => `<small>${inHtml(dtype)}</small>`)] : []),
    "  </thead>",
    "  <tbody>",
    ...body,
    "  </tbody>",
    "</table>\n",
  ].join("\n");
}
