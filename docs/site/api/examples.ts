import type { Api, Entry } from "./entry.js";

/** Entries, each followed by its members. */
export const withMembers = (entries: readonly Entry[]): Entry[] =>
  entries.flatMap((entry) => [entry, ...entry.members]);

/** The imports that an `@example` takes for granted. */
export function exampleImports(api: Api): string {
  const names = new Set([...api.values()].flat().map(({ name }) => name));
  return `import { ${[...names].join(", ")} } from "tidyfloe";\nimport { cars, markets, orders, penguins } from "./data.js";`;
}
