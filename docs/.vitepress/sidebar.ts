import type { DefaultTheme } from "vitepress";
import { API_PAGES } from "../site/api/packages.js";

const group = (text: string, folder: string, pages: Record<string, string>) => ({
  text,
  items: Object.entries(pages).map(([page, title]) => ({ text: title, link: `${folder}${page}` })),
});

export const sidebar: DefaultTheme.Sidebar = {
  "/api/": [group("API reference", "/api/", { "": "Overview", ...API_PAGES })],
  "/": [
    group("Start", "/", {
      "getting-started": "Getting started",
      tutorial: "Tutorial",
      pitfalls: "JavaScript pitfalls",
      gallery: "Gallery",
    }),
    group("Guides", "/guide/", {
      queries: "Queries and laziness",
      expressions: "Expressions",
      selectors: "Selectors",
      verbs: "Verbs",
      groups: "Groups",
      joins: "Joins",
      reshaping: "Reshaping",
      factors: "Factors",
      dates: "Dates and times",
      text: "Text",
      types: "Types",
      files: "Files",
      databases: "Databases",
      "database-functions": "Functions on a database",
      plots: "Plots",
      dags: "Column DAGs",
      schemas: "Schemas",
      plugins: "Plugins",
      "own-verbs": "Writing your own verbs",
      command: "The command",
      notebooks: "Notebooks and runtimes",
    }),
    group("Coming from", "/from/", {
      dplyr: "The tidyverse",
      polars: "Polars",
      pandas: "pandas",
      arquero: "Arquero",
    }),
    group("About", "/", {
      performance: "Performance",
      limits: "Limits",
      data: "Example data",
      architecture: "Architecture",
      examples: "Writing examples",
    }),
  ],
};
