import { posix } from "node:path";
import { TidyfloeError } from "@tidyfloe/core";
import { didYouMean, invalidArgument, show, showAll } from "@tidyfloe/core/extend";
import { withProgress } from "@tidyfloe/core/internal";
import { counted, isZip } from "../archives/unpack.js";
import { entriesOf, unzip, type ZipEntry } from "../archives/zip-reader.js";
import { MAX_UNPACKED_BYTES } from "../archives/zip-writer.js";
import { withBytes, type Bytes } from "../files/bytes.js";
import { demand, fileFailed, parsing } from "../files/problems.js";
import type { Source } from "../files/source.js";
import type { Cells } from "./cells.js";
import { readStyles } from "./number-formats.js";
import type { Calendar } from "./serials.js";
import { MAX_TEXT_BYTES, readCells, tooMuchText } from "./sheet-reader.js";
import { cellText, richText, unescaped, XmlReader } from "./xml.js";

const PLAIN_STRING = /<si><t(?: xml:space="preserve")?>([^<]*)<\/t><\/si>/y;

/** A link from one part of a workbook to another. `type` is the last word of its URI. */
interface Relation {
  readonly id: string | undefined;
  readonly type: string;
  readonly path: string;
}

interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

function readStrings(xml: XmlReader): string[] {
  const strings: string[] = [];
  for (;;) {
    const plain = xml.take(PLAIN_STRING);
    if (plain) strings.push(cellText(unescaped(plain[1] ?? "")));
    else if (!xml.next()) return strings;
    else if (xml.name === "si") strings.push(richText(xml, "/si"));
  }
}

/** A workbook of Office Open XML (ECMA-376): a zip archive of XML parts. */
export class Book {
  /** Those that have cells. A sheet may also be a chart. */
  readonly sheets: Sheet[] = [];
  readonly #name: string;
  readonly #bytes: Bytes;
  readonly #parts: ReadonlyMap<string, ZipEntry>;
  readonly #relations: readonly Relation[];
  #calendar: Calendar = "1900";

  private constructor(name: string, bytes: Bytes) {
    if (!isZip(bytes.at(0, 4)))
      throw fileFailed(`${name} is ${bytes.size === 0 ? "empty" : "not an Excel workbook"}.`);
    const entries = entriesOf(bytes, name);
    if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_BYTES)
      throw new TidyfloeError(
        "limit-exceeded",
        `${name} unpacks to more than 4 GB, which is the limit for a workbook. Save the sheet as CSV.`,
      );
    [this.#name, this.#bytes] = [name, bytes];
    this.#parts = new Map(
      entries.map((entry) => [entry.name.toLowerCase().replace(/^\//, ""), entry]),
    );
    const main =
      this.#relationsOf("").find(({ type }) => type === "officeDocument")?.path ??
      "xl/workbook.xml";
    if (main.endsWith(".bin"))
      throw fileFailed(`cannot read ${name}: it is a binary workbook (.xlsb). Save it as .xlsx.`);
    this.#relations = this.#relationsOf(main);
    for (const xml = this.#open(main); xml.next();) this.#note(xml);
    if (this.sheets.length === 0)
      throw fileFailed(`cannot read ${name}: it is an Office document with no sheet of cells.`);
  }

  /** Runs `work` on the workbook that a source is. */
  static open<T>({ name, content }: Source, work: (book: Book) => T): T {
    return parsing(name, () => withBytes(content, (bytes) => work(new Book(name, bytes))));
  }

  /** A sheet by its name or position. By default it is the first that is not hidden. */
  sheet(wanted: string | number | undefined): Sheet {
    const { sheets } = this;
    const found =
      typeof wanted === "string"
        ? sheets.find(({ name }) => name === wanted)
        : sheets[
            wanted ??
              Math.max(
                0,
                sheets.findIndex(({ isHidden }) => !isHidden),
              )
          ];
    if (found) return found;
    const names = sheets.map(({ name }) => name);
    const hint =
      typeof wanted === "string" ? didYouMean(wanted, names) : " Positions count from 0.";
    throw invalidArgument(
      `there is no sheet ${show(wanted)} in ${this.#name}.${hint}\nSheets: ${showAll(names)}`,
    );
  }

  cellsOf({ path }: Sheet): Cells {
    const [strings, styles] = ["sharedStrings", "styles"].map((wanted) => {
      const part = this.#relations.find(({ type }) => type === wanted)?.path;
      return part === undefined ? undefined : this.#parts.get(part);
    });
    if (strings && strings.size > MAX_TEXT_BYTES) throw tooMuchText();
    const total = this.#entry(path).size + (strings?.size ?? 0);
    return withProgress({ label: `Reading ${this.#name}`, total }, (progress) => {
      const xmlOf = (entry: ZipEntry): XmlReader =>
        new XmlReader(counted(unzip(this.#bytes, entry, this.#name), progress));
      return readCells(xmlOf(this.#entry(path)), {
        strings: strings ? readStrings(xmlOf(strings)) : [],
        styles: styles ? readStyles(xmlOf(styles)) : [],
        calendar: this.#calendar,
      });
    });
  }

  #note(xml: XmlReader): void {
    if (xml.name === "fileVersion" && xml.attribute("appName") === "Calc") this.#calendar = "1899";
    if (xml.name === "workbookPr" && xml.flag("date1904")) this.#calendar = "1904";
    if (xml.name !== "sheet") return;
    const relation = this.#relations.find(({ id }) => id === xml.attribute("id"));
    demand(relation, "a sheet of the workbook is missing");
    if (relation.type !== "worksheet") return;
    const isHidden = (xml.attribute("state") ?? "visible") !== "visible";
    this.sheets.push({
      name: cellText(xml.attribute("name") ?? ""),
      path: relation.path,
      isHidden,
    });
  }

  #entry(path: string): ZipEntry {
    const entry = this.#parts.get(path);
    demand(entry, `the workbook lacks its part ${show(path)}`);
    return entry;
  }

  #open(path: string): XmlReader {
    return new XmlReader(unzip(this.#bytes, this.#entry(path), this.#name));
  }

  #relationsOf(part: string): Relation[] {
    const folder = posix.dirname(part);
    const list = posix.join(folder, "_rels", `${posix.basename(part)}.rels`);
    const relations: Relation[] = [];
    if (!this.#parts.has(list)) return relations;
    for (const xml = this.#open(list); xml.next();) {
      if (xml.name !== "Relationship") continue;
      const target = (xml.attribute("Target") ?? "").replaceAll("\\", "/");
      relations.push({
        id: xml.attribute("Id"),
        type: posix.basename(xml.attribute("Type") ?? ""),
        path: posix.resolve("/", folder, target).slice(1).toLowerCase(),
      });
    }
    return relations;
  }
}
