import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { entriesOf } from "./packages.js";

// Node takes about a millisecond to load a module, so each package ships as one file an entry point.
for (const folder of process.argv.slice(2).map((path) => resolve(path))) {
  buildSync({
    entryPoints: entriesOf(folder).map((entry) => join(folder, "src", `${entry}.ts`)),
    outdir: join(folder, "dist"),
    absWorkingDir: folder,
    bundle: true,
    splitting: true,
    chunkNames: "shared-[hash]",
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
  });
}
