import type { AnyRow } from "@tidyfloe/core";
import { planVerb, renameColumns } from "@tidyfloe/core/extend";
import type { Signature, TypedVerb } from "../types/signature.js";

/** Signs that have a word, and letters that lose no accent to become ASCII. */
const SPELLINGS: Readonly<Record<string, string>> = {
  "%": "_percent_",
  "#": "_number_",
  ß: "ss",
  æ: "ae",
  Æ: "AE",
  œ: "oe",
  Œ: "OE",
  ø: "o",
  Ø: "O",
  đ: "d",
  Đ: "D",
  ð: "d",
  Ð: "D",
  ł: "l",
  Ł: "L",
  þ: "th",
  Þ: "TH",
  ı: "i",
  µ: "u",
};

function snakeCase(name: string): string {
  const words = Array.from(name, (character) => SPELLINGS[character] ?? character)
    .join("")
    .normalize("NFKD")
    .replace(/(?<=\p{sc=Latin})\p{M}+|['"’]/gu, "")
    .normalize("NFC")
    .replace(/(?<=\p{Ll}\p{N}*)(?=\p{Lu})|(?<=[\p{Lu}\p{N}])(?=\p{Lu}\p{Ll})/gu, "_")
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return (words?.join("_") ?? "").replace(/^(?=\d|$)/, "x");
}

export interface CleanNames extends Signature {
  readonly args: readonly [];
  readonly problems: never;
  readonly result: AnyRow;
}

/**
 * Gives the columns unique snake_case names, as R's janitor does. Latin letters lose their accents, a first
 * digit gets an `x` before it, and a name that repeats gets `_2`, `_3` and so on.
 *
 * @example
 * cleanNames(frame({ "First Name": ["Ada"], "% done": [80] }));
 */
export const cleanNames = planVerb<TypedVerb<CleanNames>>(
  "cleanNames",
  (plan) => {
    const taken = new Set<string>();
    const names = [...plan.columns.keys()].map((old) => {
      const base = snakeCase(old);
      let name = base;
      for (let copy = 2; taken.has(name); copy++) name = `${base}_${copy}`;
      taken.add(name);
      return [old, name] as const;
    });
    return renameColumns(plan, new Map(names));
  },
  { arity: 0 },
);
