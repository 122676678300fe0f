import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PACKAGES, ROOT, manifestOf } from "../../scripts/packages.js";

const scratch = mkdtempSync(join(tmpdir(), "tidyfloe-install-"));
const tarballOf = (name) => join(scratch, `${basename(name)}.tgz`);
const ALL = PACKAGES.map((folder) => manifestOf(folder).name);
const FLIGHTS_DATA = `vega-datasets@${JSON.parse(readFileSync(join(ROOT, "examples/package.json"), "utf8")).devDependencies["vega-datasets"]}`;

// What a test runner or a package manager put in the environment would hide a missing dependency.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_PATH|npm_config_user_agent|npm_(package|lifecycle|execpath|command))/.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const tool = (name) => join(ROOT, "node_modules/.bin", name);

function project(...specs) {
  const folder = mkdtempSync(join(scratch, "project-"));
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(
    folder,
    "npm",
    "install",
    "--no-audit",
    "--no-fund",
    "--prefer-offline",
    "--loglevel=error",
    ...specs,
  );
  return folder;
}

const evaluate = (folder, code) =>
  run(folder, process.execPath, "--input-type=module", "-e", code).trim();

/** Type-checks some files strictly, as a user's own code, and writes their JavaScript. */
function compile(folder, ...files) {
  const flags = "--strict --module nodenext --target es2023 --types node --skipLibCheck";
  run(folder, tool("tsc"), ...flags.split(" "), ...files);
}

function expectFlightsToRun(folder) {
  copyFileSync(join(ROOT, "examples/flights.ts"), join(folder, "flights.ts"));
  compile(folder, "flights.ts");
  expect(run(folder, process.execPath, "flights.js")).toMatch(
    /mean_delay[^]*3,000,000 flights in \d+ ms/,
  );
  expect(readFileSync(join(folder, "out/delays.png")).toString("latin1", 1, 4)).toBe("PNG");
}

/** The blocks of a guide that are in a language, and are meant to run. */
const blocksOf = (guide, language) =>
  Array.from(
    readFileSync(join(ROOT, "docs/guide", guide), "utf8").matchAll(
      new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"),
    ),
    ([, code]) => code,
  );

/** Follows the guides to verbs and plugins to the letter, on some cars. */
function expectGuidesToWork(folder) {
  const save = (name, text) => writeFileSync(join(folder, name), text);
  const car = { name: "ford", mpg: 20.5, cyl: 3, hp: 90, wt: 2000, year: 1982, origin: "USA" };
  save(
    "data.ts",
    `import { frame } from "tidyfloe"; export const cars = frame([${JSON.stringify(car)}]);`,
  );
  save("scale.c", blocksOf("plugins.md", "c")[0]);
  run(folder, "sh", "-c", blocksOf("plugins.md", "sh")[0]);
  save(
    "verbs.ts",
    `${blocksOf("own-verbs.md", "ts").join("")} console.log(bottom(cars, 1).height);`,
  );
  save(
    "plugins.ts",
    `${blocksOf("plugins.md", "ts(?: no-run)?").join("")} console.log(select(cars, scaled.with({ factor: 2 })(col.mpg)).row(0));`,
  );
  compile(folder, "verbs.ts", "plugins.ts");
  expect(run(folder, process.execPath, "verbs.js")).toBe("1\n");
  expect(run(folder, process.execPath, "plugins.js")).toBe("[ 41 ]\n");
}

beforeAll(() => {
  mkdirSync(scratch, { recursive: true });
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const folder of PACKAGES)
    run(
      folder,
      "npx",
      "--yes",
      packageManager,
      "pack",
      "--out",
      tarballOf(manifestOf(folder).name),
    );
});
afterAll(() => rmSync(scratch, { recursive: true }));

test.each(ALL)("%s passes publint and attw", (name) => {
  expect(run(scratch, tool("publint"), "run", tarballOf(name), "--strict")).toContain("All good");
  expect(
    run(
      scratch,
      tool("attw"),
      tarballOf(name),
      "--profile",
      "esm-only",
      "--no-definitely-typed",
      "--exclude-entrypoints",
      "./tidyfloe.h",
      "--format",
      "ascii",
    ),
  ).toContain("node16 (from ESM)");
});

describe("all packages together", () => {
  let folder;
  beforeAll(
    () =>
      void (folder = project(
        ...ALL.map(tarballOf),
        FLIGHTS_DATA,
        "@types/node@20",
        "other-polars@npm:nodejs-polars@0.22",
      )),
  );

  test("run and type-check the flights example", () => expectFlightsToRun(folder));

  test("offer the command, the extension entry and the C header", () => {
    expect(run(folder, "node_modules/.bin/tidyfloe", "--help")).toContain("tidyfloe peek");
    expectGuidesToWork(folder);
  });

  test("can be required", () => {
    expect(
      run(
        folder,
        process.execPath,
        "--input-type=commonjs",
        "-e",
        'console.log(require("tidyfloe").frame({ x: [1] }).height)',
      ),
    ).toBe("1\n");
  });

  test("load neither the command, nor Vega, Arrow or FFI code until it is used", () => {
    const code = `
      import { Session } from "node:inspector";
      const [session, urls] = [new Session(), []];
      session.connect();
      session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url));
      session.post("Debugger.enable");
      await import("tidyfloe");
      console.log([...new Set(urls.flatMap((url) => /node_modules\\/((?:@[^/]+\\/)?[^/]+)/.exec(url)?.[1] ?? []))].join(" "));`;
    const loaded = evaluate(folder, code);
    expect(loaded).toContain("@tidyfloe/plot");
    expect(loaded).not.toMatch(/vega|arrow|koffi|resvg|@tidyfloe\/cli|string-width/);
  });

  test("take frames and expressions from another copy of nodejs-polars", () => {
    const code = `
      import other from "other-polars";
      import { col, leftJoin, mutate, pl, query, toRecords, where } from "tidyfloe";
      const df = other.DataFrame({ x: [1, 2], s: ["a", "b"] });
      console.log(df._df.constructor === pl.DataFrame({})._df.constructor);
      console.log(JSON.stringify(query(df, where(col.x.gt(1)), leftJoin(df.lazy()), mutate({ y: other.col("x").mul(2) }), toRecords)));`;
    expect(evaluate(folder, code)).toBe('false\n[{"x":2,"s":"b","y":4}]');
  });
});

const USES = {
  core: [
    "console.log(JSON.stringify(core.query([{ x: 1, y: 2 }], core.select('y'), core.toRecords)))",
    '[{"y":2}]',
  ],
  col: ["console.log(core.select(df, own.col.x.sum()).row(0))", "[ 3 ]"],
  selectors: ["console.log(own.cols.expandSelector(df, own.cols.numeric()))", "[ 'x' ]"],
  "verbs-dplyr": ["console.log(own.summarise(df, (c) => c.x.sum()).row(0))", "[ 3 ]"],
  io: ["own.write(df, 'x.csv'); console.log(own.toArrow(own.read('*.csv')).numRows)", "2"],
  dag: [
    "console.log(core.query(df, own.dag({ y: core.pl.col('x').mul(2) }).withCols()).row(1))",
    "[ 2, 4 ]",
  ],
  schema: [
    "console.log(own.schema({ x: own.field.int({ min: 2 }) }).check(df).issues[0].rule)",
    "min",
  ],
  plot: [
    "console.log((await own.qplot(df, { x: 'x', y: 'x' }).toPNG()).toString('latin1', 1, 4))",
    "PNG",
  ],
  plugin: [
    "console.log(core.select(df, own.udf((x) => x * 2, { returns: core.pl.Int64 })(core.pl.col('x'))).row(1))",
    "[ 4 ]",
  ],
  sql: [
    "await own.connect('duckdb:').catch((error) => console.log(error.message))",
    "connect: DuckDB needs its driver, which is not installed. Run: npm install @duckdb/node-api",
  ],
};

/** A project with a package and those of ours that it depends on. */
function projectOf(name) {
  const { dependencies = {} } = manifestOf(join(ROOT, "packages", basename(name)));
  return project(
    ...[name, ...Object.keys(dependencies).filter((other) => ALL.includes(other))].map(tarballOf),
  );
}

test("@tidyfloe/cli works with only the packages that it depends on", () => {
  const folder = projectOf("@tidyfloe/cli");
  expect(run(folder, "sh", "-c", "echo .help mutate | node_modules/.bin/tidyfloe")).toContain(
    "Adds or replaces columns",
  );
});

test("@tidyfloe/eslint-plugin needs none of the others", () => {
  const code = 'import own from "@tidyfloe/eslint-plugin"; console.log(Object.keys(own.rules))';
  expect(evaluate(projectOf("@tidyfloe/eslint-plugin"), code)).toBe("[ 'no-truthy-expression' ]");
});

test.each(ALL.filter((name) => !/^tidyfloe$|\/(cli|eslint-plugin)$/.test(name)))(
  "%s works with only the packages that it depends on",
  (name) => {
    const folder = projectOf(name);
    const [use, output] = USES[basename(name)];
    expect(
      evaluate(
        folder,
        `import * as core from "@tidyfloe/core"; import * as own from "${name}"; const df = core.frame({ x: [1, 2] }); ${use}`,
      ),
    ).toBe(output);

    const heavy = ["vega", "apache-arrow", "koffi"].filter((other) =>
      existsSync(join(folder, "node_modules", other)),
    );
    expect(heavy).toEqual(
      { plot: ["vega"], io: ["apache-arrow"], plugin: ["apache-arrow", "koffi"] }[basename(name)] ??
        [],
    );
  },
);

describe("an install from git", () => {
  let folder;
  beforeAll(() => {
    const { devDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    folder = project(
      `git+${pathToFileURL(ROOT).href}`,
      FLIGHTS_DATA,
      "@types/node@20",
      ...["eslint", "typescript", "typescript-eslint"].map(
        (name) => `${name}@${devDependencies[name]}`,
      ),
    );
  });

  test("runs and type-checks the flights example", () => expectFlightsToRun(folder));

  test("can follow the guides to verbs and plugins", () => expectGuidesToWork(folder));

  test("goes from a workbook to a chart at the prompt, without an import", () => {
    writeFileSync(
      join(folder, "lines"),
      `write(frame({ region: ["North", "South", "North"], amount: [1, 2, 4] }), "sales.xlsx")
      query(read("sales.xlsx"), groupBy("region"), summarise({ total: col.amount.sum() }))
      await ggplot(_, { x: "region", y: "total" }, geom.col()).save("sales.svg")
      .help mutate`,
    );
    expect(run(folder, "sh", "-c", "node_modules/.bin/tidyfloe < lines")).toMatch(
      /^North +5$[^]*Adds or replaces columns/m,
    );
    expect(readFileSync(join(folder, "sales.svg"), "utf8")).toContain(">South<");
  });

  test("has the linter", () => {
    const files = {
      "tsconfig.json": '{ "compilerOptions": { "module": "nodenext" }, "files": ["slip.ts"] }',
      "slip.ts": 'import { col } from "tidyfloe";\nexport const both = col.a.gt(1) && col.b.gt(2);',
      "eslint.config.js": /^```js\n([^]*?)^```/m
        .exec(readFileSync(join(ROOT, "docs/pitfalls.md"), "utf8"))[1]
        .replace("@tidyfloe/eslint-plugin", "tidyfloe/eslint-plugin"),
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    expect(run(folder, "sh", "-c", "node_modules/.bin/eslint slip.ts || true")).toContain(
      "no-truthy-expression",
    );
    rmSync(join(folder, "tsconfig.json"));
  });
});
