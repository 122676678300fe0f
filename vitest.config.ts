import { join } from "node:path";
import { defineConfig } from "vitest/config";

const source = (path: string) => join(import.meta.dirname, "packages", path);

export default defineConfig({
  resolve: {
    // Tests use the packages by name, as users do, and run on the source.
    alias: [
      { find: /^tidyfloe$/, replacement: source("tidyfloe/src/index.ts") },
      { find: /^tidyfloe\/extend$/, replacement: source("tidyfloe/src/extend.ts") },
      { find: /^@tidyfloe\/([\w-]+)$/, replacement: source("$1/src/index.ts") },
      { find: /^@tidyfloe\/([\w-]+)\/(extend|internal)$/, replacement: source("$1/src/$2.ts") },
    ],
  },
  test: {
    include: ["{packages,examples,bench,test}/**/*.test.ts"],
    // These need more than Node, so only .ci/run runs them.
    exclude: ["**/node_modules/**", "test/ci/**"],
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    typecheck: { include: ["packages/**/*.test-d.ts"], tsconfig: "test/tsconfig.types.json" },
  },
});
