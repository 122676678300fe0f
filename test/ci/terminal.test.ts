import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { LAUNCHER, workplace } from "../command/spawn.js";

// The REPL in a real terminal: tmux, with a server of its own.

const { path } = workplace();
let server = 0;
const tmux = (...args: string[]) =>
  execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", path(`tmux-${server}`), ...args], {
    encoding: "utf8",
  });
const screen = (...flags: string[]) => tmux("capture-pane", "-p", ...flags).trimEnd();
const see = (text: string | RegExp) =>
  vi.waitFor(() => expect(screen()).toMatch(text), { timeout: 20_000, interval: 100 });

/** Types some text, and then presses some keys. */
function type(text: string, ...keys: string[]) {
  tmux("send-keys", "-l", text);
  for (const key of keys) tmux("send-keys", key);
}

async function open(settings = "") {
  server++;
  const command = `trap : INT; env -u CI -u NO_COLOR -u FORCE_COLOR TERM=xterm-256color TIDYFLOE_HISTORY=history TMPDIR=. ${settings} "$0" "$1"; echo "exit $?"; cat`;
  tmux("new", "-d", "-x50", "-y100", "-c", path(), "sh", "-c", command, process.execPath, LAUNCHER);
  await see(/^>$/m);
  type('const rain = frame({ city: ["Oslo"], "mm a day": [2.5] })', "Enter");
  await see(/\)\n>$/);
}

afterEach(() => void tmux("kill-server"));

test("Tab completes columns, their methods, and our names", async () => {
  await open();
  for (const [typed, completed] of [
    ["col.ci", "col.city"],
    ["col.mm", 'col("mm a day")'],
    ['select("ci', 'select("city"'],
    ["col.city.str.toU", "col.city.str.toUpperCase"],
    ["pivotL", "pivotLonger"],
  ]) {
    type(typed);
    await see(`> ${typed}`);
    type("", "Tab");
    await see(`> ${completed}`);
    type("", "C-u");
  }
});

test.each([
  ["", true],
  ["NO_COLOR=1", false],
])("with %j a frame is styled: %s", async (settings, isStyled) => {
  await open(settings);
  type("rain", "Enter");
  await see(/^Oslo +2\.5$/m);
  expect(screen("-e").includes("\x1b[")).toBe(isStyled);
});

test("a plot shows itself when it is a result, and not when it is completed", async () => {
  writeFileSync(path("browser"), "#!/bin/sh\necho shown >> log", { mode: 0o755 });
  await open("BROWSER=./browser");
  type('const p = qplot(rain, { x: "city" })', "Enter");
  type("p.toP");
  await see(/> p\.toP$/);
  type("", "Tab");
  await see("p.toPNG");
  type("", "C-u", "p", "Enter");
  await see(/> p\n\n>$/);
  expect(readFileSync(path("log"), "utf8")).toBe("shown\n");
});

test("errors have no stack, Ctrl+C interrupts, and history keeps no password", async () => {
  await open();
  type("await col.x.sd()", "Enter");
  await see(/is not a function\nFor sd, write col\.x\.std\(\)\.\n>$/);
  type('"postgres://me:hunter2@host/shop"', "Enter");
  type('console.log("loop" + "ing"); while (true);;', "Enter");
  await see("looping");
  type("", "C-c");
  await see("interrupted");
  await vi.waitFor(() => expect(readFileSync(path("history"), "utf8")).toContain("while (true)"));
  expect(readFileSync(path("history"), "utf8")).not.toContain("hunter2");
  type("", "C-d");
  await see("exit 0");
});
