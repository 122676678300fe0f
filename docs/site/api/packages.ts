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
} as const;
