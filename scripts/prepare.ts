import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { PACKAGES, ROOT, manifestOf } from "./packages.js";

// `npm install git+…` installs the root's dependencies, runs this, and packs bundle/. It knows nothing of pnpm's workspace.

function assertRootHasDependencies(): void {
  const listed = (folders: readonly string[]): string =>
    [
      ...new Set(
        folders
          .flatMap((folder) => Object.entries(manifestOf(folder).dependencies ?? {}))
          .map((entry) => entry.join("@")),
      ),
    ]
      .filter((entry) => !entry.includes("workspace:"))
      .sort()
      .join(" ");
  if (listed([ROOT]) !== listed(PACKAGES))
    throw new Error(`The root's dependencies must be those of the packages: ${listed(PACKAGES)}`);
}

function build(): void {
  for (const folder of PACKAGES) {
    const link = join(ROOT, "node_modules", manifestOf(folder).name);
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link)) symlinkSync(folder, link, "junction");
  }
  const node = (...args: string[]): unknown =>
    execFileSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" });
  node(createRequire(import.meta.url).resolve("typescript/bin/tsc"), "-b", ...PACKAGES);
  node(...process.execArgv, "scripts/bundle.ts", ...PACKAGES);
  node(...process.execArgv, "docs/site/help-topics.ts");
}

/** Where the packages that the root exports go. `exports` cannot point into a node_modules. */
const EXPORTED: Readonly<Partial<Record<string, string>>> = {
  tidyfloe: ".",
  "@tidyfloe/eslint-plugin": "eslint-plugin",
};

function gather(): void {
  rmSync(join(ROOT, "bundle"), { recursive: true, force: true });
  for (const folder of PACKAGES) {
    const { name, files } = manifestOf(folder);
    const target = join(ROOT, "bundle", EXPORTED[name] ?? join("node_modules", name));
    for (const path of ["package.json", ...files.filter((pattern) => !pattern.startsWith("!"))]) {
      cpSync(join(folder, path), join(target, path), {
        recursive: true,
        filter: (file) => !file.endsWith(".tsbuildinfo"),
      });
    }
  }
}

/** A C compiler knows nothing of `exports`, so the header lies at the same path in every package that offers it. */
function copyHeader(folder: string): void {
  cpSync(join(ROOT, "packages/plugin/include"), join(folder, "include"), { recursive: true });
}

assertRootHasDependencies();
copyHeader(join(ROOT, "packages/tidyfloe"));
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  build();
  gather();
  copyHeader(ROOT);
}
