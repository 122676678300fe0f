import { runInThisContext } from "node:vm";
import * as col from "@tidyfloe/col";
import * as core from "@tidyfloe/core";
import { isFrame, planOf } from "@tidyfloe/core/extend";
import * as dag from "@tidyfloe/dag";
import * as io from "@tidyfloe/io";
import * as plot from "@tidyfloe/plot";
import * as plugin from "@tidyfloe/plugin";
import * as schema from "@tidyfloe/schema";
import * as selectors from "@tidyfloe/selectors";
import * as sql from "@tidyfloe/sql";
import * as verbs from "@tidyfloe/verbs-dplyr";

/** Every name of the `tidyfloe` package. The typed verbs come after core's of the same names, and so win. */
export const LIBRARY: Readonly<Record<string, unknown>> = Object.fromEntries(
  [col, core, dag, io, plot, plugin, schema, selectors, sql, verbs].flatMap(
    Object.entries<unknown>,
  ),
);

/** Names that may have been declared with `const` or `let`, which do not make properties of the global object. */
const declared = new Set<string>();

/**
 * Readies what was typed. A `const` or `let` that starts it becomes a `var`: one whose value failed
 * would spoil its name for good, and no line that declares could be corrected and run again.
 */
export function prepareInput(input: string): string {
  const code = input
    .replace(/^\s*import\s*\{(?:\s*\w+\s*,)*\s*\w*\s*\}\s*from\s*(["'])tidyfloe\1;?/, "")
    .replace(/^(\s*)(?:const|let)(?=\s+[\p{ID_Start}$_]|\s*[[{])/u, "$1var");
  for (const [name] of code.matchAll(/(?<=\b(?:const|let)\s+)[\p{ID_Continue}$]+/gu))
    declared.add(name);
  return code;
}

function valueOfName(name: string): unknown {
  try {
    return runInThisContext(name);
  } catch {
    // It was declared in a block, or in a line that failed.
    return undefined;
  }
}

/** The names of the columns of every frame that a variable holds. */
export function columnsInScope(): string[] {
  // Descriptors, because Node's globals include getters that load a module.
  const globals = Object.values(Object.getOwnPropertyDescriptors(globalThis));
  const values = [...globals.map(({ value }): unknown => value), ...[...declared].map(valueOfName)];
  const names = values.filter(isFrame).flatMap((frame) => {
    try {
      return [...planOf(frame).columns.keys()];
    } catch {
      // A lazy frame of Polars' own is not checked until it is used.
      return [];
    }
  });
  return [...new Set(names)];
}
