import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const TESTS = ["**/*.test.ts", "**/*.test-d.ts", "test/**"];

/** The packages that each package may import. */
const IMPORTS = {
  core: [],
  col: ["core"],
  selectors: ["core", "col"],
  "verbs-dplyr": ["core", "col"],
  dag: ["core", "col"],
  schema: ["core", "col"],
  plot: ["core", "col"],
  plugin: ["core", "col"],
  io: ["core"],
  sql: ["core"],
  cli: ["core", "col", "selectors", "verbs-dplyr", "dag", "schema", "plot", "plugin", "io", "sql"],
  "eslint-plugin": [],
};

/** The folders of core's source. Each imports only those before it. */
const CORE_FOLDERS = [
  ...["graph", "errors", "dtype"],
  ...["terms", "patterns", "meanings", "composed"].map((name) => `functions/${name}`),
  ...["functions", "expr", "plan", "optimise"],
  ...["binding", "values", "functions", "foreign", "lower", "run"].map((name) => `polars/${name}`),
  ...["polars", "polars/files", "types", "arguments", "data", "query", "verbs", "released"],
];

/** The files that are directly in one of those folders. */
const filesIn = (folder) => `${import.meta.dirname}/packages/core/src/${folder}/*.ts`;

const zones = CORE_FOLDERS.map((folder, position) => ({
  target: filesIn(folder),
  from: [...CORE_FOLDERS.slice(position + 1), "."].map(filesIn),
  message: `${folder}/ may import only the folders before it in eslint.config.js.`,
}));

const structure = {
  files: ["packages/*/src/**/*.ts"],
  ignores: TESTS,
  plugins: { "import-x": importX },
  settings: {
    "import-x/extensions": [".ts"],
    "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".js"] } })],
  },
  rules: {
    "import-x/no-cycle": ["error", { ignoreExternal: true }],
    "import-x/no-restricted-paths": ["error", { zones }],
  },
};

/** What a query means is apart from how Polars runs it, so these folders have not even Polars' types. */
const meaning = {
  files: ["packages/core/src/{graph,errors,dtype,functions,expr,plan,optimise}/**/*.ts"],
  ignores: TESTS,
  rules: { "no-restricted-imports": ["error", { patterns: ["nodejs-polars*"] }] },
};

function importRules(name, allowed) {
  const forbidden = Object.keys(IMPORTS).filter((other) => !allowed.includes(other));
  const patterns = [
    {
      regex: `^(tidyfloe|@tidyfloe/(${forbidden.join("|")}))(/|$)`,
      message: "Imports point one way.",
    },
    { regex: "^(\\.\\./)+[^/]+/(src|dist)/", message: "Import a package by its name." },
    {
      regex: "^nodejs-polars",
      allowTypeImports: name === "core",
      message: "Only core/src/polars/binding/native.ts loads the engine.",
    },
  ];
  return {
    files: [`packages/${name}/src/**/*.ts`],
    ignores: TESTS,
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(["**/dist/", "**/.turbo/", "**/.vitepress/cache/", "bundle/", "coverage/", "out/"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    ignores: [...TESTS, "*.config.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": [
        "error",
        { allowNumber: true, allowBoolean: true },
      ],
    },
  },
  { files: [...TESTS, "*.config.ts"], extends: [tseslint.configs.recommended] },
  Object.entries(IMPORTS).map(([name, allowed]) => importRules(name, allowed)),
  structure,
  meaning,
);
