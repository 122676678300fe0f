import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import * as library from "tidyfloe";
import { expect, test } from "vitest";
import { LAUNCHER, workplace } from "./spawn.js";

const { path, tidyfloe } = workplace();
const piped = (input: string, env = {}) => tidyfloe([], input, env);

test("every name is in scope, and is the package's own", () => {
  const { stdout } = piped(`
    const own = await import(${JSON.stringify(new URL("../../packages/tidyfloe/dist/index.js", import.meta.url))})
    Object.keys(own).filter((name) => globalThis[name] === own[name]).length`);
  expect(stdout).toBe(`${Object.keys(library).length}\n`);
});

test("lines wait for each other, and may go on in the next", () => {
  const input = `import { frame } from "tidyfloe";
    const slow = await new Promise((resolve) => setTimeout(resolve, 50, 2))
    query(
      frame({ day: [new Date(0)], x: [slow] }),
      where(col.day.eq(new Date(0))),
      pull("x"),
    )[0]
    _ + 1
    .exit
    "not reached"`;
  expect(piped(input)).toEqual({ stdout: "2\n3\n", stderr: "", status: 0 });
});

test("a name of ours can be declared, and declared again after a failure", () => {
  expect(
    piped("const count = JSON.parse('1').a.b\nconst count = 2\nconst count = 3\ncount"),
  ).toEqual({
    stdout: "3\n",
    stderr: "line 1: TypeError: Cannot read properties of undefined (reading 'b')\n",
    status: 1,
  });
});

test("input that stops short is an error", () => {
  expect(piped("query(")).toMatchObject({ status: 1, stderr: expect.stringContaining("ends in") });
});

test("a frame fits the width, and names the columns that it leaves out", () => {
  const input = `frame({ city: ["東京", "null", null], mm: [1.25, 10, null], id: [9007199254740993n, 1n, 2n], wet: [true, false, true] })`;
  expect(piped(input, { COLUMNS: "30" }).stdout).toBe(`3 rows × 4 columns
city         mm
String  Float64
東京       1.25
"null"    10
null       null
2 more columns: id <Int64>,
wet <Bool>
`);
  expect(piped(input).stdout).toContain("9007199254740993");
});

test("control characters are shown, wherever a frame or its names are printed", () => {
  const { stdout, stderr } = piped(String.raw`
    const risky = frame({ "a\x1b[2J": ["\x1b]0;title\x07\r\x9b\u202e"] })
    risky
    console.log(risky)
    [risky]
    lazy(risky)
    risky.getColumns()
    select(risky, "other")`);
  expect(stdout).toContain(String.raw`\u001b]0;title\u0007\r\u009b\u202e`);
  expect(stderr).toContain(String.raw`Columns: a\u001b[2J`);
  expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\p{Bidi_Control}]/u);
});

test("a plot shows itself", () => {
  writeFileSync(path("browser"), '#!/bin/sh\ncp "$1" opened.html', { mode: 0o755 });
  const input = 'qplot(frame({ x: [1, 2], rainfall: [3, 4] }), { x: "x", y: "rainfall" })';
  expect(piped(input, { BROWSER: path("browser") })).toEqual({ stdout: "", stderr: "", status: 0 });
  expect(readFileSync(path("opened.html"), "utf8")).toContain("rainfall");
});

test(".help prints a doc comment", () => {
  const { stdout } = piped(".help mutate\n.help std\n.help geom\n.help mutat");
  expect(stdout).toMatch(/^mutate\nAdds or replaces columns[^]*\n {2}query\(cars, mutate\(/);
  expect(stdout).toMatch(/^col\.x\.std\n\w/m);
  expect(stdout).toMatch(/^Members: .*histogram/ms);
  expect(stdout).toContain('There is no help on mutat. Did you mean "mutate"?');
});

test("habits from R, and slips, get a pointer and no stack", () => {
  const pointers = {
    "col.x.sd()": "For sd, write col.x.std().",
    "mutate(rain, (c) => ({ z: c.mm.sd() }))": "For sd, write col.x.std().",
    "col.x.meen()": 'Did you mean "mean"?',
    "group_by(rain)": "For group_by, write groupBy.",
    "scale_colour_manual()": "For scale_colour_manual, write scale.colorManual.",
    "str_replace_all()": "For str_replace_all, write col.x.str.replaceAll().",
    'read.csv("a.csv")': "For read.csv, write read(path).",
    "is.na(1)": "For is.na, write col.x.isNull().",
    "where(mm > 1)": "For the column, write col.mm.",
    "rain %>% head()": "For a pipe, write query(frame, step, step).",
    "wet <- 1": "To assign, write const name = value.",
    "rain.mutate({})": "Tidyfloe's verbs are functions, as in query(frame, mutate(…)).",
  };
  const { stderr } = piped(
    ["const rain = frame({ mm: [1] })", ...Object.keys(pointers)].join("\n"),
  );
  expect(stderr.split("\n").filter((line) => /^(?!line \d+: )./.test(line))).toEqual(
    Object.values(pointers),
  );
  expect(piped("ggplot(frame({ x: [1] })) + geom.bar()").stderr).toContain(
    "does not add to a plot",
  );
});

test("it is quiet when its pipe closes", () => {
  const script = `yes '"x".repeat(5000)' | "$0" "$1" 2>errors | head -c 2; cat errors`;
  const output = execFileSync("sh", ["-c", script, process.execPath, LAUNCHER], { cwd: path() });
  expect(String(output)).toBe("'x");
});
