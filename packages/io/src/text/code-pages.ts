import { show } from "@tidyfloe/core/extend";
import type { ByteString } from "./cursor.js";

// Any bytes are valid Windows-1252, so these are only signs that a file is in another code page.

/** Whole words outside ASCII. */
const CYRILLIC = /[\x80-\xff]{4}/;
/** The Mac's accented letters are capitals, daggers, quotes and dashes in Windows-1252. */
const MAC_ROMAN = new RegExp(
  [
    String.raw`[a-z][\x8a\x8c\x8e\x9f]|[a-z]{2}[\xd2\xd3\xd5]|\x8e[a-z]*\x8e`,
    String.raw`[A-Za-z][\x80\x86-\x89\x8b\x8d\x8f\x90\x95\x98\x99\x9b\x9f][a-z]`,
    // Köln, García, España, Ramón and López
    String.raw`[B-DF-HJ-NP-TV-Zj]\x9a[lnr]|[a-z]{2}[^\W\du]\x92[ano]|[aeiu]\x96(?:[ao]|e|ez|oz|or|[ao]s|ol)\b|[a-z]\x97n\b|\b[A-Z]\x97[a-z]`,
  ].join("|"),
);
/** Bytes that Windows-1252 lacks, and symbols in the middle of a word. */
const NOT_WESTERN =
  /[\x81\x8d\x8f\x90\x9d]|[a-z][\x82-\x84\x86-\x89\x8b\x98\x9b\x9f\xa1-\xa6\xb1-\xb3\xb9\xbc-\xbf][a-z]/i;
/** Only a Mac ends its lines with CR alone. */
const MAC_LINE = /\r[^\n]/;
/** Any of the Mac's small accented letters, after another letter. */
const MAC_LETTER = /[A-Za-z][\x87-\x9f]/;

/** A word that makes Windows-1252 doubtful, and the likelier encoding. */
export interface Rival {
  readonly word: ByteString;
  readonly encoding: string;
}

/** The first sign in some text that it is not Windows-1252. */
export function rivalIn(text: ByteString): Rival | undefined {
  const isFromMac = MAC_LINE.test(text) && !text.includes("\n");
  const signs = [
    [CYRILLIC, "windows-1251"],
    [MAC_ROMAN, "macintosh"],
    ...(isFromMac ? [[MAC_LETTER, "macintosh"] as const] : []),
    [NOT_WESTERN, "windows-1250"],
  ] as const;
  for (const [pattern, encoding] of signs) {
    const index = text.search(pattern);
    if (index < 0) continue;
    const before = /[\w\x80-\xff]*$/.exec(text.slice(Math.max(0, index - 20), index))?.[0] ?? "";
    return { word: before + (/^[\w\x80-\xff]{0,20}/.exec(text.slice(index))?.[0] ?? ""), encoding };
  }
  return undefined;
}

/** The warning for a rival, which shows the word both ways. */
export function doubtOnCodePage({ word, encoding }: Rival): string {
  const spelled = (label: string): string =>
    show(new TextDecoder(label).decode(Buffer.from(word, "latin1"), { stream: true }));
  return `it is not UTF-8, and was read as Windows-1252, which it may not be. If ${spelled("windows-1252")} should be ${spelled(encoding)}, pass { encoding: "${encoding}" }. Otherwise give its own encoding, which may be "windows-1252".`;
}
