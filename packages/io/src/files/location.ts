import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { didYouMean, invalidArgument, messageOf, show } from "@tidyfloe/core/extend";
import type * as Glob from "tinyglobby";
import { onDemand } from "./on-demand.js";
import { fileFailed, showPath } from "./problems.js";

/** A scheme has two letters or more, so that `C://data` is a path. */
const URL_START = /^\s*([a-z][a-z\d+.-]+):\/\//i;
const GLOB_SIGNS = /[*?[{]/;

const tinyglobby = onDemand<typeof Glob>("tinyglobby");

/** The path that an argument names. The engine would fetch a URL, so all but `file:` stop here. */
export function localPath(location: unknown): string {
  const text = location instanceof URL ? location.href : location;
  if (typeof text !== "string" || text === "" || text.includes("\0"))
    throw invalidArgument(`the path must be a string or a file: URL, not ${show(location)}.`);
  if (/^file:\//i.test(text)) {
    try {
      return fileURLToPath(text);
    } catch (error) {
      throw invalidArgument(`${show(text)} names no local file: ${messageOf(error)}.`);
    }
  }
  // The rest of a URL may hold a secret, so only its scheme is shown.
  const scheme =
    location instanceof URL ? location.protocol.slice(0, -1) : URL_START.exec(text)?.[1];
  if (scheme === undefined) return text;
  const fix = /^https?$/i.test(scheme)
    ? "To download a table, use await read.async(url)."
    : "Transfer the file yourself; read also takes its bytes.";
  throw invalidArgument(
    `only local paths and file: URLs are supported, not ${scheme}: URLs. ${fix}`,
  );
}

function missing(path: string): Error {
  if (/[\r\n]/.test(path))
    return fileFailed(
      `there is no file ${show(path)}. To read text itself, pass Buffer.from(text).`,
    );
  let neighbours: string[];
  try {
    neighbours = readdirSync(dirname(path));
  } catch {
    return fileFailed(
      `there is no file ${showPath(path)}, nor a folder ${showPath(resolve(dirname(path)))}.`,
    );
  }
  return fileFailed(`there is no file ${showPath(path)}.${didYouMean(basename(path), neighbours)}`);
}

/** Pads the numbers in a name, so that part-2 sorts before part-10 in any locale. */
const sortKey = (path: string): string =>
  path.replace(/\d+/g, (digits) => digits.padStart(20, "0"));

export function inNaturalOrder<T>(items: readonly T[], pathOf: (item: T) => string): T[] {
  return items
    .map((item) => ({ item, key: `${sortKey(pathOf(item))}\0${pathOf(item)}` }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ item }) => item);
}

/** The file or the folder of exactly this name, or else those that it matches as a glob, in natural order. */
export function filesAt(path: string): string[] {
  if (existsSync(path)) return [path];
  if (!GLOB_SIGNS.test(path)) throw missing(path);
  const { globSync, escapePath } = tinyglobby();
  // A folder that exists is taken by its name, whatever signs are in it.
  let folder = dirname(resolve(path));
  while (!existsSync(folder)) folder = dirname(folder);
  const pattern = resolve(path).slice(folder.length).split(sep).filter(Boolean).join("/");
  const matches = globSync(pattern.replace(/[()]/g, escapePath), {
    cwd: folder,
    absolute: true,
    expandDirectories: false,
  });
  if (matches.length === 0) throw fileFailed(`no file matches ${showPath(path)}.`);
  return inNaturalOrder(matches, (match) => match);
}
