import { isUtf8 } from "node:buffer";
import { invalidArgument, check, show, type Check } from "@tidyfloe/core/extend";
import { bytesAt, chunksOf, startsWith } from "../files/bytes.js";
import { brokenData, fileFailed, warn } from "../files/problems.js";
import type { Scratch } from "../files/scratch.js";
import type { Source } from "../files/source.js";
import { doubtOnCodePage, rivalIn, type Rival } from "./code-pages.js";
import { BOM, showPlace, type TextFile } from "./cursor.js";

const SAMPLE_BYTES = 1 << 16;
const FIX = 'Give its encoding, as in { encoding: "windows-1251" }.';

const MARKS = [
  [BOM, "utf-8"],
  ["\xff\xfe\0\0", "utf-32"],
  ["\0\0\xfe\xff", "utf-32"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
] as const;

/** The UTF-8 of accented Latin letters and of punctuation, which real Windows-1252 text all but never has. */
const UTF8_SEQUENCE = /[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\x84][\x80-\xbf]/;

/** Checks the option `encoding`, and gives its standard name. */
export const checkEncoding: Check<string> = (value, what) => {
  const label = check.string(value, what);
  try {
    return new TextDecoder(label.replace(/^utf16/i, "utf-16")).encoding;
  } catch {
    throw invalidArgument(
      `there is no encoding ${show(label)}. Use a name such as "utf-8", "utf-16le" or "windows-1252".`,
    );
  }
};

/** Without a mark, UTF-16 shows in the zeros beside its ASCII characters. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zeros = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < Math.max(2, head.length / 5) || Math.min(even, odd) > head.length / 20)
    return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** How many bytes at the end belong to a character that may go on. */
function unfinished(bytes: Buffer): number {
  const tail = bytes.subarray(-3);
  const lead = tail.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
  return (tail[lead] ?? 0) >= 0xc0 ? tail.length - lead : 0;
}

/** The offset of the first byte that is not UTF-8, if there is one. */
function firstInvalidByte(path: string): number | undefined {
  const size = 4 * SAMPLE_BYTES;
  for (let offset = 0; ;) {
    const chunk = bytesAt(path, offset, size);
    const whole = chunk.length < size ? chunk : chunk.subarray(0, size - unfinished(chunk));
    if (!isUtf8(whole)) {
      const mended = Buffer.from(whole.toString());
      const differs = whole.findIndex((byte, at) => byte !== mended[at]);
      return offset + (differs < 0 ? whole.length - 1 : differs);
    }
    if (chunk.length < size) return undefined;
    offset += whole.length;
  }
}

/** Any bytes are valid Windows-1252, so this looks for signs that a file is something else. */
function assertWestern(file: TextFile, invalid: number): void {
  let rival: Rival | undefined;
  for (const chunk of chunksOf(file.path)) {
    if (chunk.includes(0))
      throw fileFailed(
        `${file.name} is not text, Parquet or Arrow. If it is text after all, give its encoding.`,
      );
    const bytes = chunk.toString("latin1");
    const found = rivalIn(bytes.replace(new RegExp(UTF8_SEQUENCE, "g"), ""));
    if (found) rival ??= found;
    else if (UTF8_SEQUENCE.test(bytes))
      throw brokenData(
        showPlace({ file, offset: invalid }),
        `this line is not UTF-8, though other text in the file is. Save it all in one encoding, or give the encoding.`,
      );
  }
  if (rival) warn(file.name, doubtOnCodePage(rival));
}

function* decoded({ name, path }: TextFile, encoding: string): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Unless it streams, Node takes Windows-1252 for Latin-1, and loses the euro sign.
    for (const chunk of chunksOf(path)) yield decoder.decode(chunk, { stream: true });
    yield decoder.decode();
  } catch (error) {
    throw fileFailed(`${name} is cut short, or is not valid ${encoding}. ${FIX}`, error);
  }
}

/** The encoding that a server named, unless it is unknown, or is UTF-8, which the text has turned out not to be. */
function codePageOf(charset: string | undefined): string | undefined {
  try {
    const { encoding } = new TextDecoder(charset);
    return encoding === "utf-8" ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** A source as a file of UTF-8, which is all that the engine reads: the file itself, or else a copy. */
export function asUtf8(
  { name, content, charset }: Source,
  given: string | undefined,
  scratch: Scratch,
): TextFile {
  const file = { name, path: typeof content === "string" ? content : scratch.save([content]) };
  const head = bytesAt(file.path, 0, 1024);
  const marked = MARKS.find(([mark]) => startsWith(head, mark))?.[1];
  if (marked === "utf-32")
    throw fileFailed(`${name} is in the encoding UTF-32. Save it as UTF-8 or UTF-16.`);
  // "utf-16" names no byte order, so there the mark decides.
  let encoding = given?.startsWith("utf-16")
    ? (marked ?? given)
    : (given ?? marked ?? unmarkedUtf16(head));
  if (encoding === undefined || encoding === "utf-8") {
    const offset = firstInvalidByte(file.path);
    if (offset === undefined) return file;
    if (encoding)
      throw brokenData(showPlace({ file, offset }), `this line is not valid UTF-8. ${FIX}`);
    encoding = codePageOf(charset) ?? "windows-1252";
    if (encoding === "windows-1252") assertWestern(file, offset);
  }
  return { name, path: scratch.save(decoded(file, encoding)) };
}
