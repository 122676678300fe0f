import { readFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import type { Measurement, Results } from "./task.js";

// A page asks for figures with a comment such as `<!-- figures: times tpch -->`, which names a kind of
// table and some suites. Everything from there to `<!-- end -->` is written from the recorded results.

export const PAGES = ["README.md", "docs/performance.md"].map((page) =>
  join(import.meta.dirname, "../..", page),
);

const OURS = "Tidyfloe";
/** It is `query.async` again, measured in another way. */
const NO_LIBRARY = "longest pause";
const SLOT = /(<!-- figures: (\S+)([^>]*)-->)[^]*?(<!-- end -->)/g;

type Row = Record<string, string | undefined>;

const shown = (value: number | undefined, digits: number): string | undefined =>
  Number.isNaN(value)
    ? undefined
    : value?.toLocaleString("en", { maximumSignificantDigits: digits });

const ratio = (times: Record<string, number> | undefined, peer: string): number | undefined =>
  times && peer in times ? times[peer] / times[OURS] : undefined;

function table(rows: readonly Row[]): string {
  if (rows.length === 0) return "Not recorded on this machine.";
  const heads = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  return [
    line(heads),
    line(heads.map((_, position) => (position === 0 ? "---" : "--:"))),
    ...rows.map((row) => line(heads.map((head) => row[head] ?? ""))),
  ].join("\n");
}

function timesRow({ task, milliseconds, first }: Measurement, withFirst = false): Row {
  const peers = Object.keys(milliseconds).filter((name) => name !== OURS);
  return {
    Task: task,
    "Tidyfloe, ms": shown(milliseconds[OURS], 3),
    ...(withFirst && { "First run, ms": shown(first?.[OURS], 3) }),
    ...Object.fromEntries(peers.map((peer) => [peer, shown(ratio(milliseconds, peer), 2)])),
  };
}

/** DuckDB's time over ours, in all the tasks of a suite together. */
function summaryRow(suite: string, measurements: readonly Measurement[]): Row {
  const ratios = (pick: (each: Measurement) => Record<string, number> | undefined): number[] =>
    measurements.flatMap((each) =>
      each.suite === suite ? (ratio(pick(each), "DuckDB") ?? []) : [],
    );
  const mean = (values: readonly number[]): number =>
    Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
  const warm = ratios(({ milliseconds }) => milliseconds);
  return {
    Suite: `\`${suite}\``,
    "DuckDB, geometric mean": shown(mean(warm), 2),
    Least: shown(Math.min(...warm), 2),
    Greatest: shown(Math.max(...warm), 2),
    "Mean of first runs": shown(mean(ratios(({ first }) => first)), 2),
  };
}

function headlineRows(measurements: readonly Measurement[]): Row[] {
  return Object.entries({ "1K": "1,000", "3M": "3,000,000" }).flatMap(([size, rows]) =>
    measurements
      .filter(({ task }) => task === `Headline query, ${size} rows`)
      .map(({ milliseconds }) => ({
        Rows: rows,
        "Plain nodejs-polars": shown(ratio(milliseconds, "Polars"), 2),
        DuckDB: shown(ratio(milliseconds, "DuckDB"), 2),
        Arquero: shown(ratio(milliseconds, "Arquero"), 2),
      })),
  );
}

function figures(
  kind: string,
  suites: readonly string[],
  { machine, measurements: all }: Results,
): string {
  const measurements = all.filter(({ suite }) => suites.includes(suite));
  switch (kind) {
    case "machine":
      return `Measured on ${machine}.`;
    case "times":
    case "times-and-first":
      return table(measurements.map((each) => timesRow(each, kind !== "times")));
    case "summary":
      return table(
        [...new Set(measurements.map(({ suite }) => suite))].map((suite) => summaryRow(suite, all)),
      );
    case "headline":
      return table(headlineRows(all));
    case "memory":
      return table(
        all
          .filter(({ megabytes }) => OURS in megabytes)
          .map(({ task, megabytes }) => ({
            Task: task,
            ...Object.fromEntries(
              Object.entries(megabytes)
                .filter(([name]) => name !== NO_LIBRARY)
                .map(([name, size]) => [name, shown(size, 4)]),
            ),
          })),
      );
    default:
      throw new Error(`There is no kind of figures called ${kind}.`);
  }
}

/** A page's text, with its tables as the results have them. */
export async function withFigures(page: string, results: Results): Promise<string> {
  const text = readFileSync(page, "utf8").replace(
    SLOT,
    (_, start: string, kind: string, suites: string, end: string) =>
      [start, figures(kind, suites.trim().split(" "), results), end].join("\n\n"),
  );
  return format(text, { ...(await resolveConfig(page)), filepath: page });
}
