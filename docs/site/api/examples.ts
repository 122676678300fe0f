import type { Api, Entry } from "./entry.js";
import { isMainEntry } from "./packages.js";

/** Entries, each followed by its members. */
export const withMembers = (entries: readonly Entry[]): Entry[] =>
  entries.flatMap((entry) => [entry, ...entry.members]);

/** The imports that an `@example` takes for granted. */
export function exampleImports(api: Api): string {
  const exported = [...api].flatMap(([page, entries]) => (isMainEntry(page) ? entries : []));
  const names = new Set(exported.map(({ name }) => name));
  return `import { ${[...names].join(", ")} } from "tidyfloe";\nimport { cars, markets, orders, penguins } from "./data.js";`;
}
