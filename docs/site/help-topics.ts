import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Entry } from "./api/entry.js";
import { isMainEntry } from "./api/packages.js";
import { readApi } from "./api/read.js";
import { PACKAGES } from "./paths.js";

// Writes the doc comments for the REPL's `.help`, which has no compiler to read them with.

const withAllMembers = (entry: Entry): Entry[] => [entry, ...entry.members.flatMap(withAllMembers)];

/** A name as it is typed at the prompt. */
const typed = (name: string): string =>
  name.replace(/^Expr\./, "col.x.").replace(/^Database\./, "db.");

const topics = [...readApi()]
  .filter(([page]) => isMainEntry(page))
  .flatMap(([, entries]) => entries.flatMap(withAllMembers))
  .filter(({ kind }) => kind !== "type")
  .map(({ name, description, fields, examples }) => ({
    name: typed(name),
    summary: description,
    options: fields.map((field) => field.name),
    examples,
  }));

// A typed verb comes after core's of the same name, and takes its place.
const byName = new Map(topics.map((topic) => [topic.name, topic]));
writeFileSync(join(PACKAGES, "cli/dist/help.json"), JSON.stringify([...byName.values()]));
