// Writes the pages that are made from code: the gallery, the table of functions by engine, and the API reference.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { readApi } from "./api/read.js";
import { indexPage, referencePages } from "./api/pages.js";
import { databaseFunctionsPage } from "./database-functions.js";
import { galleryPage } from "./gallery.js";
import { DOCS } from "./paths.js";

async function writePage(name: string, markdown: string): Promise<void> {
  const filepath = join(DOCS, name);
  writeFileSync(filepath, await format(markdown, { ...(await resolveConfig(filepath)), filepath }));
}

rmSync(join(DOCS, "api"), { recursive: true, force: true });
mkdirSync(join(DOCS, "api"));

const api = readApi();
await writePage("gallery.md", galleryPage());
await writePage("guide/database-functions.md", databaseFunctionsPage());
await writePage("api/index.md", indexPage(api));
for (const [name, markdown] of referencePages(api)) await writePage(`api/${name}.md`, markdown);
