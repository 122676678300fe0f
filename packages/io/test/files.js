import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { read, scan, TidyfloeError, toColumns } from "tidyfloe";
import { expect, onTestFinished, vi } from "vitest";

/** A folder for one test. It gives a function that names a file in it, and writes any content there. */
export function folder() {
  const root = mkdtempSync(join(tmpdir(), "io-test-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  return (name, content) => {
    const path = join(root, name);
    if (content === undefined) return path;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  };
}

/** What `work` gives, and the warnings that it emits. */
export function listening(work) {
  const spy = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  try {
    return { result: work(), warnings: spy.mock.calls.map(([message]) => message) };
  } finally {
    spy.mockRestore();
  }
}

/** The columns and the warnings of a file, on which `read` and `scan` must agree. */
export function load(content, options, name = "data.csv") {
  const path = folder()(name, content);
  const eager = listening(() => toColumns(read(path, options)));
  expect(listening(() => toColumns(scan(path, options)))).toEqual(eager);
  return { columns: eager.result, warnings: eager.warnings };
}

/** The columns of a file that gives no warning. */
export function columnsOf(content, options, name) {
  const { columns, warnings } = load(content, options, name);
  expect(warnings).toEqual([]);
  return columns;
}

/** The message of the TidyfloeError that `work` throws. */
export function messageOf(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(TidyfloeError);
    return error.message;
  }
  return expect.unreachable("nothing was thrown");
}

/** The message with which `read` and `scan` both refuse a file, with its path cut to its name. */
export function refusal(content, options, name = "data.csv") {
  const path = folder()(name, content);
  const message = messageOf(() => read(path, options)).replace(/^read: /, "");
  expect(messageOf(() => scan(path, options))).toBe(`scan: ${message}`);
  return message.replaceAll(path, name);
}

/** The path of a file that another program wrote. */
export const fixture = (name) => join(import.meta.dirname, "fixtures", name);
