import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { markdownFiles, markdownIt } from "../docs/site/examples/markdown.js";
import { DOCS, PACKAGES, ROOT } from "../docs/site/paths.js";

const isGenerated = (file) =>
  file.startsWith(join(DOCS, "api")) || file === join(DOCS, "gallery.md");

const FILES = [
  ...[...markdownFiles().keys()].map((path) => join(DOCS, path)),
  ...[ROOT, ...readdirSync(PACKAGES).map((name) => join(PACKAGES, name))].map((folder) =>
    join(folder, "README.md"),
  ),
].filter((file) => existsSync(file) && !isGenerated(file));

const tokensOf = (file) => markdownIt.parse(readFileSync(file, "utf8"), {});

/** A file's headings as GitHub makes anchors of them. */
const anchorsOf = (file) =>
  tokensOf(file).flatMap((token, place, all) =>
    token.type === "heading_open"
      ? all[place + 1].content
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-")
      : [],
  );

test("every link of the manual and the READMEs can be followed in plain Markdown", () => {
  const links = FILES.flatMap((file) =>
    tokensOf(file)
      .flatMap(({ children }) => children ?? [])
      .map((token) => token.attrGet("href") ?? token.attrGet("src"))
      .filter((link) => link && !/^https?:/.test(link))
      .map((link) => ({ file, link })),
  );
  const dead = links.filter(({ file, link }) => {
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(file), path) : file;
    if (!existsSync(target) || isGenerated(target)) return true;
    // In a link to a report, the anchor is for the site's reference.
    return anchor && !target.endsWith(".api.md") && !anchorsOf(target).includes(anchor);
  });
  expect(links.length).toBeGreaterThan(50);
  expect(dead).toEqual([]);
});
