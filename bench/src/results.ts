import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { PAGES, withFigures } from "./report.js";
import { SUITES } from "./suites/index.js";
import type { Measurement, Results } from "./task.js";

const FILE = new URL("../results.json", import.meta.url);

/** Records one suite's figures, and rewrites the tables that show them. Those of another machine are dropped. */
export async function save(suite: string, fresh: readonly Measurement[]): Promise<void> {
  const machine = `${availableParallelism()} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, ${process.platform}, Node ${process.versions.node}`;
  const old = existsSync(FILE) ? (JSON.parse(readFileSync(FILE, "utf8")) as Results) : undefined;
  const kept = old?.machine === machine ? old.measurements : [];
  const measurements = Object.keys(SUITES).flatMap((name) =>
    name === suite ? fresh : kept.filter((each) => each.suite === name),
  );
  const results = { machine, measurements };
  writeFileSync(FILE, `${JSON.stringify(results, null, 2)}\n`);
  for (const page of PAGES) writeFileSync(page, await withFigures(page, results));
}
