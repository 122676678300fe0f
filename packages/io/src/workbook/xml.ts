import { StringDecoder } from "node:string_decoder";
import { demand } from "../files/problems.js";

const MAX_TOKEN_LENGTH = 1 << 24;
const BROKEN = "its XML is broken";
/** Any text, and then a tag, a CDATA section, a comment or a declaration. No DOCTYPE matches, so no entity is ever defined. */
const TOKEN =
  /([^<]*)<(?:(\/?)(?:[\w.-]+:)?([\w.-]+)(?=[\s/>])((?:[^>"'/]|"[^"]*"|'[^']*')*)(\/?)>|!\[CDATA\[([^]*?)\]\]>|!--[^]*?-->|\?[^]*?\?>)/y;
const ATTRIBUTE = /([\w.:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES: Readonly<Record<string, string>> = {
  lt: "<",
  gt: ">",
  amp: "&",
  quot: '"',
  apos: "'",
};

/** XML's text as what it stands for. */
export function unescaped(text: string): string {
  if (!/[&\r]/.test(text)) return text;
  return text
    .replace(/\r\n?/g, "\n")
    .replace(
      /&(?:#x([\da-fA-F]+)|#(\d+)|(lt|gt|amp|quot|apos));/g,
      (_, hex?: string, decimal?: string, name?: string) =>
        name
          ? (ENTITIES[name] ?? "")
          : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
    );
}

function* decoded(chunks: Iterable<Buffer>): Generator<string> {
  let decoder: StringDecoder | undefined;
  for (const chunk of chunks)
    yield (decoder ??= new StringDecoder(chunk[0] === 0xff ? "utf16le" : "utf8")).write(chunk);
}

/**
 * Goes through XML a tag at a time, in little memory. Names lose their prefixes. A general parser
 * spends most of a sheet's time on its cells' attributes, so `take` lets a caller match a whole cell at once.
 */
export class XmlReader {
  /** The name of the current tag. An end tag's starts with a slash, and an empty element has both tags. */
  name = "";
  /** The text between the tag before and this one. */
  text = "";
  readonly #pieces: Iterator<string>;
  #window = "";
  #position = 0;
  #attributes = "";
  #isEmpty = false;
  #depth = 0;

  constructor(chunks: Iterable<Buffer>) {
    this.#pieces = decoded(chunks);
  }

  /** Moves to the next tag, if there is one. */
  next(): boolean {
    this.text = "";
    if (this.#isEmpty) {
      [this.name, this.#isEmpty] = [`/${this.name}`, false];
      return true;
    }
    for (;;) {
      const match = this.take(TOKEN);
      if (!match) {
        if (this.#slide()) continue;
        demand(this.#depth === 0 && !this.#window.includes("<"), BROKEN);
        return false;
      }
      const [, text = "", slash = "", name, attributes = "", selfClosing, cdata = ""] = match;
      this.text += unescaped(text) + cdata;
      if (name === undefined) continue;
      [this.name, this.#attributes, this.#isEmpty] = [
        slash + name,
        attributes,
        selfClosing === "/",
      ];
      if (!this.#isEmpty) this.#depth += slash ? -1 : 1;
      return true;
    }
  }

  /** Moves to the next tag inside an element, and tells whether there was one before `end`, its end tag. */
  nextBefore(end: string): boolean {
    demand(this.next(), BROKEN);
    return this.name !== end;
  }

  /** An attribute of the current tag, under any prefix. */
  attribute(wanted: string): string | undefined {
    ATTRIBUTE.lastIndex = 0;
    for (let match; (match = ATTRIBUTE.exec(this.#attributes));) {
      const [, name = "", double, single = ""] = match;
      if (name === wanted || (name.endsWith(`:${wanted}`) && !name.startsWith("xmlns:")))
        return unescaped(double ?? single);
    }
    return undefined;
  }

  /** Whether an attribute is there and true. */
  flag(name: string): boolean {
    return ["1", "true"].includes(this.attribute(name) ?? "");
  }

  /** Consumes whole elements that a sticky pattern matches here. It may miss a match, which `next` then reads. */
  take(pattern: RegExp): RegExpExecArray | null {
    if (this.#isEmpty) return null;
    pattern.lastIndex = this.#position;
    const match = pattern.exec(this.#window);
    if (match) this.#position = pattern.lastIndex;
    return match;
  }

  #slide(): boolean {
    [this.#window, this.#position] = [this.#window.slice(this.#position), 0];
    demand(this.#window.length < MAX_TOKEN_LENGTH, BROKEN);
    const piece = this.#pieces.next();
    if (!piece.done) this.#window += piece.value;
    return !piece.done;
  }
}

/** A cell's text as what it stands for. Excel writes what XML cannot hold as in `_x000D_`. */
export const cellText = (text: string): string =>
  text.includes("_x")
    ? text
        .replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
        .toWellFormed()
    : text;

/** The text of the element that has just opened: all its runs, without the readings that go above Japanese. */
export function richText(xml: XmlReader, end: string): string {
  let [text, isReading] = ["", false];
  while (xml.nextBefore(end)) {
    if (xml.name === "rPh" || xml.name === "/rPh") isReading = xml.name === "rPh";
    else if (xml.name === "/t" && !isReading) text += xml.text;
  }
  return cellText(text);
}

/** Text as it goes into a cell or an attribute. */
export function escaped(text: string): string {
  return text.replace(
    // eslint-disable-next-line no-control-regex
    /[&<>"]|[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[\dA-Fa-f]{4})/g,
    (sign) =>
      '&<>"'.includes(sign)
        ? `&#${sign.charCodeAt(0)};`
        : `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}
