import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { beforeAll, describe, expect, it } from "vitest";
import tidyfloe from "@tidyfloe/eslint-plugin";

const PRELUDE = `import { col, cols, frame, ifElse, mutate, pl, query, where, type Expr } from "tidyfloe";
const [a, b, c] = [col("a").gt(1), col("b").gt(2), col("c").isNull()];
declare const flag: boolean, optional: Expr | undefined, anything: any;
let running: Expr = a;
`;

/** A mistake, and what is offered in its place, if anything. */
const MISTAKES = {
  "a && b": "a.and(b)",
  "a && b && c": "a.and(b).and(c)",
  "flag && a && b": "flag && a.and(b)",
  "(flag || anything) && a && b": "(flag || anything) && a.and(b)",
  "col.x.eq(1) || col.y.eq(2)": "col.x.eq(1).or(col.y.eq(2))",
  "col.x || 0": "col.x.fillNull(0)",
  "col.x ?? col.y": "col.x.fillNull(col.y)",
  "(flag ? a : b) && c": "(flag ? a : b).and(c)",
  "!a": "a.not()",
  "a ? 1 : col.y": "ifElse(a, 1, col.y)",
  "running &&= b": "running = running.and(b)",
  'pl.col("x").gt(1) && b': 'pl.col("x").gt(1).and(b)',
  "cols.numeric() && cols.float()": "cols.numeric().and(cols.float())",
  "query(frame({ x: [1] }), where((r) => r.x.gt(1) && r.x.lt(5)))": "r.x.gt(1).and(r.x.lt(5))",
  "(<T extends Expr>(test: T) => !test)": "test.not()",
  "a && where(b)": undefined,
  "if (a) flag": undefined,
  "if (flag && a) flag": undefined,
  "while (a) break": undefined,
};

const SOUND = [
  "flag && where(a)",
  "flag && a",
  "(flag && a) || b",
  "flag ? a : b",
  "optional && where(optional)",
  "optional ?? a",
  "optional ? where(optional) : null",
  "if (!optional) flag",
  "anything && a",
  "where(a) && mutate({})",
  "frame({ x: [1] }) && flag",
  "a.and(b).or(c.not())",
];

const linter = (parserOptions) =>
  new ESLint({
    cwd: import.meta.dirname,
    overrideConfigFile: true,
    overrideConfig: [
      tseslint.configs.base,
      { languageOptions: { parserOptions } },
      tidyfloe.configs.recommended,
    ],
  });

describe("no-truthy-expression", () => {
  const lines = [...Object.keys(MISTAKES), ...SOUND];
  let found;

  beforeAll(async () => {
    const projectService = {
      allowDefaultProject: ["linted.ts"],
      defaultProject: "tsconfig.types.json",
    };
    const [{ messages }] = await linter({
      projectService,
      tsconfigRootDir: import.meta.dirname,
    }).lintText(PRELUDE + lines.map((line) => `${line};\n`).join(""), { filePath: "linted.ts" });
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
    found = (code) =>
      messages.filter(({ line }) => line === PRELUDE.split("\n").length + lines.indexOf(code));
  });

  it.each(Object.entries(MISTAKES))("finds %s", (code, offered) => {
    expect(found(code).map(({ suggestions }) => suggestions?.[0].fix.text)).toEqual([offered]);
  });

  it.each(SOUND)("leaves %s alone", (code) => expect(found(code)).toEqual([]));

  it("says what to set where there are no types", async () => {
    await expect(linter({}).lintText("a && b", { filePath: "untyped.ts" })).rejects.toThrow(
      "projectService: true",
    );
  });
});
