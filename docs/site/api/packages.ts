/** The packages that have a page in the reference, with the title of each. */
export const API_PAGES = {
  core: "Queries and frames",
  "verbs-dplyr": "Verbs",
  col: "Expressions",
  selectors: "Selectors",
  io: "Files",
  sql: "Databases",
  plot: "Plots",
  dag: "DAGs",
  schema: "Schemas",
  plugin: "Plugins",
  "core-extend": "Extending verbs and back ends",
  "col-extend": "Extending expressions",
} as const;

/** The package and the entry that a page is about. */
export function entryOf(page: string): [folder: string, entry: "index" | "extend"] {
  return page.endsWith("-extend") ? [page.replace(/-extend$/, ""), "extend"] : [page, "index"];
}

/** Whether the `tidyfloe` package itself exports what a page lists. */
export const isMainEntry = (page: string): boolean => entryOf(page)[1] === "index";
