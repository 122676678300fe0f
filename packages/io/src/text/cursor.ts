import { TidyfloeError } from "@tidyfloe/core";
import { bytesAt, chunksOf, startsWith } from "../files/bytes.js";

const WINDOW_BYTES = 1 << 16;
const MAX_ROW_MEGABYTES = 128;
const BATCH_BYTES = 1 << 18;
const [CR, LF] = [13, 10];

/** The byte-order mark of UTF-8. */
export const BOM = "\xef\xbb\xbf";

/**
 * UTF-8 held with one character a byte. All the syntax that we look for is ASCII, so this finds it
 * without the cost of decoding, and a position in it is an offset in the file.
 */
export type ByteString = string;

/** Bytes as the text that they spell. */
export const decode = (bytes: ByteString): string => Buffer.from(bytes, "latin1").toString();
/** Text as its bytes. */
export const encode = (text: string): ByteString => Buffer.from(text).toString("latin1");

/** A file of valid UTF-8. It may be a copy of the file that `name` names, with the same lines. */
export interface TextFile {
  readonly name: string;
  readonly path: string;
  /** Is told how far a cursor has come. */
  readonly onRead?: (offset: number) => void;
}

/** A point in a file. */
export interface Place {
  readonly file: TextFile;
  readonly offset: number;
  /** In a sheet, the address that stands in place of both. */
  readonly cell?: string;
}

/** The number of the line that a place is on, from 1. Lines are counted only when one is asked for. */
export function lineOf({ file, offset }: Place): number {
  let [line, left, previous] = [1, offset, 0];
  for (const chunk of chunksOf(file.path)) {
    for (const byte of chunk.subarray(0, left)) {
      if (byte === CR || (byte === LF && previous !== CR)) line++;
      previous = byte;
    }
    if ((left -= chunk.length) <= 0) break;
  }
  return line;
}

/** A place as it starts a message. */
export const showPlace = (place: Place): string =>
  `${place.file.name}, ${place.cell ? `cell ${place.cell}` : `line ${lineOf(place)}`}`;

/** A place as it follows a value in a message. */
export const whereIs = (place: Place): string =>
  place.cell ? `in cell ${place.cell}` : `on line ${lineOf(place)}`;

/** Many short lines as a few large pieces, to be written. */
export function* inBatches(lines: Iterable<ByteString>): Generator<Buffer> {
  let batch = "";
  for (const line of lines) {
    batch += line;
    if (batch.length < BATCH_BYTES) continue;
    yield Buffer.from(batch, "latin1");
    batch = "";
  }
  yield Buffer.from(batch, "latin1");
}

/** A window that slides over a file, so that one of any size is read in little memory. */
export class Cursor {
  /** What is in the window. */
  text: ByteString = "";
  /** How much of it has been consumed. */
  position = 0;
  /** Whether the window reaches the end of the file. */
  final = false;
  #start: number;

  /** By default it starts at the top, after any byte-order mark. */
  constructor(
    readonly file: TextFile,
    offset = startsWith(bytesAt(file.path, 0, BOM.length), BOM) ? BOM.length : 0,
  ) {
    this.#start = offset;
    this.slide();
  }

  /** A position in the window as a place in the file. */
  place(position = this.position): Place {
    return { file: this.file, offset: this.#start + position };
  }

  /** Drops what was consumed, and takes in more than was left. */
  slide(): void {
    const left = this.text.length - this.position;
    if (left >= MAX_ROW_MEGABYTES << 20) {
      throw new TidyfloeError(
        "limit-exceeded",
        `${showPlace(this.place())}: a row may have ${MAX_ROW_MEGABYTES} MB at most. Look for a quote or a bracket that opens here and never closes.`,
      );
    }
    const size = Math.max(WINDOW_BYTES, 2 * left);
    this.#start += this.position;
    this.text = bytesAt(this.file.path, this.#start, size).toString("latin1");
    this.file.onRead?.(this.#start);
    this.position = 0;
    this.final = this.text.length < size;
  }

  /** Consumes and gives what a sticky pattern matches here. A match that the window cuts short is tried again. */
  take(pattern: RegExp): ByteString {
    for (;;) {
      const start = (pattern.lastIndex = this.position);
      const end = pattern.test(this.text) ? pattern.lastIndex : start;
      if (end < this.text.length || this.final)
        return this.text.slice(start, (this.position = end));
      this.slide();
    }
  }
}
