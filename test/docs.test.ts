import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { exampleImports, withMembers } from "../docs/site/api/examples.js";
import { isMainEntry } from "../docs/site/api/packages.js";
import { readApi } from "../docs/site/api/read.js";
import { parseBlock, type Block, type Page } from "../docs/site/examples/block.js";
import type { Outcome } from "../docs/site/examples/child/outcome.js";
import { fencesOf, markdownFiles } from "../docs/site/examples/markdown.js";
import { runPages } from "../docs/site/examples/run.js";
import { cellsOf } from "../docs/site/examples/tables.js";
import { typedSource } from "../docs/site/examples/typed-source.js";
import { DOCS, PACKAGES, ROOT } from "../docs/site/paths.js";
import { compile } from "./compiler.js";

const api = readApi();

/** Examples that import nothing themselves. */
const withAllInScope = (name: string, blocks: Block[]): Page => ({
  name,
  folder: DOCS,
  blocks: blocks.length > 0 ? [parseBlock(exampleImports(api)), ...blocks] : [],
});

// The generated pages repeat the doc comments and the gallery, and are there only after a build.
const guides = [...markdownFiles()].filter(([path]) => !/^(api\b|gallery\.md)/.test(path));
const readmes = [ROOT, ...readdirSync(PACKAGES).map((name) => join(PACKAGES, name))]
  .map((folder) => join(folder, "README.md"))
  .filter((file) => existsSync(file));

const pages: Page[] = [
  ...guides.flatMap(([path, markdown]) => [
    { name: `docs/${path}`, folder: DOCS, blocks: fencesOf(markdown) },
    withAllInScope(`the tables of docs/${path}`, cellsOf(markdown)),
  ]),
  ...readmes.map((file) => ({
    name: relative(ROOT, file),
    folder: dirname(file) === ROOT ? DOCS : dirname(file),
    blocks: fencesOf(readFileSync(file, "utf8")),
  })),
  ...[...api].map(([name, entries]) =>
    withAllInScope(
      `the doc comments of ${name}`,
      withMembers(entries).flatMap(({ examples }) =>
        examples.map((code) => parseBlock(code, ["alone"])),
      ),
    ),
  ),
].filter(({ blocks }) => blocks.length > 0);

/** A page as modules for the compiler: one that is sound, and one for each block that must not be. */
function modulesOf({ folder, blocks }: Page, id: number) {
  const path = (part: string | number) =>
    relative(import.meta.dirname, join(folder, `page-${id}-${part}.ts`));
  const unsound = blocks.flatMap(({ flags, code }, index) =>
    flags.has("type-error")
      ? [[path(index), `${typedSource(blocks.slice(0, index))}\n${code}`]]
      : [],
  );
  return [[path("all"), typedSource(blocks)], ...unsound];
}

describe("examples", () => {
  const modules = pages.map(modulesOf);
  const cases = pages.map(({ name }, id) => [name, id] as const);
  let outcomes: Outcome[];
  let errors: string[][][];

  beforeAll(async () => {
    // The pages run in their own process while this one compiles them.
    const running = runPages(pages);
    await new Promise(setImmediate);
    const { errorsIn } = compile(Object.fromEntries(modules.flat()));
    errors = modules.map((files) => files.map(([path]) => errorsIn(path)));
    outcomes = await running;
  });

  test.each(cases)("%s: they compile, unless marked type-error", (_, id) => {
    const [sound, ...unsound] = errors[id];
    expect(sound).toEqual([]);
    for (const messages of unsound) {
      expect(messages).not.toEqual([]);
      expect(messages.join()).not.toContain("Cannot find name");
    }
  });

  test.each(cases)("%s: they run", (_, id) => {
    expect(outcomes[id].failure).toBeUndefined();
    expect(outcomes[id].results).toHaveLength(pages[id].blocks.length);
  });
});

test("an example that fails, or fails to throw, is reported", async () => {
  const page = (markdown: string) => ({ name: "page", folder: DOCS, blocks: fencesOf(markdown) });
  const [fails, passes] = await runPages([
    page("```ts\n1;\n```\n```ts\nJSON.parse('{');\n```"),
    page("```ts throws\n1;\n```"),
  ]);
  expect(fails.failure).toMatch(/^Example 2 failed: SyntaxError/);
  expect(passes.failure).toContain("threw nothing");
});

describe.each([...api])("the package %s", (name, entries) => {
  test.runIf(isMainEntry(name))("has a README with an example", () => {
    expect(pages.map((page) => page.name)).toContain(join("packages", name, "README.md"));
  });

  test("has a doc comment on every export and method, and an example for every verb", () => {
    // In a table for extenders, such as `is`, a member's name and signature say what it does.
    const all = isMainEntry(name) ? withMembers(entries) : entries;
    const lacking = all.filter(
      ({ kind, description, examples }) =>
        !description || (kind === "verb" && examples.length === 0),
    );
    expect(all).not.toEqual([]);
    expect(lacking.map((entry) => entry.name)).toEqual([]);
  });
});

test("the reference has everything that tidyfloe exports, and knows a verb", async () => {
  const kinds = new Map(
    [...api]
      .flatMap(([page, entries]) => (isMainEntry(page) ? entries : []))
      .map(({ name, kind }) => [name, kind]),
  );
  expect(Object.keys(await import("tidyfloe")).filter((name) => !kinds.has(name))).toEqual([]);
  const verbs = ["mutate", "where", "leftJoin", "bindRows", "pull", "collect", "write", "validate"];
  expect(verbs.filter((name) => kinds.get(name) !== "verb")).toEqual([]);
});
