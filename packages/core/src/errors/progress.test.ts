import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { allowProgress, startProgress } from "./progress.js";

const { isTTY } = process.stderr;
let written;

beforeEach(() => {
  written = [];
  process.stderr.isTTY = true;
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
  vi.spyOn(process.stderr, "write").mockImplementation((text) => written.push(text) > 0);
});

afterEach(() => {
  process.stderr.isTTY = isTTY;
  allowProgress(true);
  vi.useRealTimers().unstubAllEnvs().restoreAllMocks();
});

function work(milliseconds) {
  const progress = startProgress({ label: "Fetching \x1b[2J", unit: "rows", total: 4000 });
  progress.advance(1000);
  vi.advanceTimersByTime(milliseconds);
  progress.end();
  vi.advanceTimersByTime(5000);
  return written;
}

test("long work shows a line, and clears it", () => {
  expect(work(2100)).toEqual([
    expect.stringContaining("Fetching ?[2J: 25%, 1,000 rows, 2 s"),
    "\r\x1b[K",
  ]);
});

test("short work shows nothing", () => expect(work(1900)).toEqual([]));

test("nothing is shown but on a terminal", () => {
  process.stderr.isTTY = false;
  expect(work(5000)).toEqual([]);
});

test("one setting turns it off", () => {
  allowProgress(false);
  expect(work(5000)).toEqual([]);
});
