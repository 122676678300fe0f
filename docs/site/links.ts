import type { MarkdownRenderer } from "vitepress";

/**
 * The gallery and the reference are there only in the built site. So a page links to what they are made
 * from, which a reader of plain Markdown can open, and the site turns those links to its own pages.
 */
export function linksToGeneratedPages(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("generated-pages", ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const href = token.type === "link_open" ? token.attrGet("href") : null;
      if (!href) continue;
      const onSite = href
        .replace(/^(\.\.\/)+examples\/gallery\/plots$/, "/gallery.md")
        .replace(/^(?:\.\.\/)+api\/([\w-]+)\.api\.md/, "/api/$1.md");
      token.attrSet("href", onSite);
    }
  });
}
