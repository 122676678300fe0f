import { show, showAll } from "@tidyfloe/core/extend";
import { decode } from "../text/cursor.js";
import type { Profile } from "../values/profile.js";
import type { Choice } from "./choose.js";
import type { Settings } from "./options.js";

/** The warnings for the columns of a table: one for each that was left as text, and one for all that keep an NA. */
export function doubtsOf(
  choices: readonly (readonly [name: string, choice: Choice])[],
  profiles: ReadonlyMap<string, Profile>,
  { nullValues, dtypes }: Settings,
): string[] {
  const isText = ({ dtype, doubt }: Choice): boolean => dtype.kind === "String" && !doubt;
  // The option takes the place of the usual spellings, so advice must repeat those that the table relies on.
  const inUse =
    nullValues ??
    choices.flatMap(([name, choice]) =>
      isText(choice) ? [] : Array.from(profiles.get(name)?.nulls ?? [], decode),
    );
  const optionWith = (added: readonly string[]): string => {
    const values = [...new Set([...added, ...inUse])].filter((value) => value !== "");
    return `{ nullValues: [${values.map((value) => JSON.stringify(value)).join(", ")}] }`;
  };

  const doubts = choices.flatMap(([name, { doubt, strays }]) => {
    const fix = strays
      ? ` Correct it, pass ${optionWith(strays)}, or give the column pl.String in dtypes.`
      : "";
    return doubt ? [`column ${show(name)} was left as text: ${doubt}${fix}`] : [];
  });
  const marked = choices
    .filter(
      ([name, choice]) => isText(choice) && !dtypes?.has(name) && profiles.get(name)?.markers.size,
    )
    .map(([name]) => name);
  if (nullValues || marked.length === 0) return doubts;
  const markers = [...new Set(marked.flatMap((name) => [...(profiles.get(name)?.markers ?? [])]))];
  return [
    ...doubts,
    `${showAll(markers)} was kept as text in ${marked.length === 1 ? "column" : "columns"} ${showAll(marked)}. If it stands for null, pass ${optionWith(markers)}. If not, give pl.String in dtypes.`,
  ];
}
