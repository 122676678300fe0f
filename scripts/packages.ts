import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";

/** The parts of a package.json that the scripts read. */
export interface Manifest {
  readonly name: string;
  readonly files: readonly string[];
  readonly exports: Readonly<Record<string, string | { readonly default: string }>>;
  readonly dependencies?: Readonly<Record<string, string>>;
}

export const ROOT = join(import.meta.dirname, "..");

/** The folder of each published package. */
export const PACKAGES = readdirSync(join(ROOT, "packages")).map((name) =>
  join(ROOT, "packages", name),
);

export function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

/** A package's entry points, such as `index` and `extend`. */
export function entriesOf(folder: string): string[] {
  return Object.values(manifestOf(folder).exports).flatMap((target) =>
    typeof target === "string" ? [] : [basename(target.default, ".js")],
  );
}
