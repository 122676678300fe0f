import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

export const LAUNCHER = join(import.meta.dirname, "../../packages/tidyfloe/bin/tidyfloe.js");

/** An empty folder for the enclosing suite, and a way to run the built command in it. */
export function workplace() {
  const folder = mkdtempSync(join(tmpdir(), "tidyfloe-command-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  function tidyfloe(args: string[], input = "", env = {}) {
    const { stdout, stderr, status } = spawnSync(process.execPath, [LAUNCHER, ...args], {
      cwd: folder,
      input,
      encoding: "utf8",
      env: { ...process.env, COLUMNS: "80", TMPDIR: folder, ...env },
    });
    return { stdout, stderr, status };
  }
  return { path: (name = "") => join(folder, name), tidyfloe };
}
