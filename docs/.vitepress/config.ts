import { join } from "node:path";
import { defineConfig, type MarkdownOptions } from "vitepress";
import { examples } from "../site/examples/plugin.js";
import { hovers } from "../site/hovers.js";
import { linksToGeneratedPages } from "../site/links.js";
import { CACHE } from "../site/paths.js";
import { sidebar } from "./sidebar.js";

export default defineConfig({
  title: "Tidyfloe",
  description: "dplyr and ggplot2 for TypeScript, on Polars",
  head: [["link", { rel: "icon", href: "data:," }]],
  cacheDir: join(CACHE, "vitepress"),
  markdown: {
    // VitePress declares its transformers with an older Shiki's types.
    codeTransformers: [hovers] as unknown as MarkdownOptions["codeTransformers"],
    // Signatures are highlighted as TypeScript, and neither run nor formatted.
    languageAlias: { signature: "typescript" },
    config: linksToGeneratedPages,
  },
  vite: { plugins: [examples()], build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    nav: [
      { text: "Guide", link: "/getting-started", activeMatch: "^/(getting-started|guide|from)" },
      { text: "Gallery", link: "/gallery" },
      { text: "API", link: "/api/", activeMatch: "^/api/" },
    ],
    sidebar,
    search: { provider: "local" },
    footer: { message: "Released under the MIT licence." },
  },
});
