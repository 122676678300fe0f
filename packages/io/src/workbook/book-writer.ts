import {
  check,
  invalidArgument,
  show,
  type Check,
  type Plan,
  type Work,
} from "@tidyfloe/core/extend";
import { startProgress } from "@tidyfloe/core/internal";
import { zipOf } from "../archives/zip-writer.js";
import { showPath } from "../files/problems.js";
import { DECLARATION, fitToSheet, HEADER_STYLE, sheetXml, SPREADSHEET } from "./sheet-writer.js";
import { escaped } from "./xml.js";

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const BUILT_IN = new Map([
  ["General", 0],
  ["0", 1],
  ["@", 49],
]);
const FIRST_CUSTOM_FORMAT = 164;

/** Checks a name by Excel's rules, which would otherwise call the file damaged. */
export const checkSheetName: Check<string> = (value) => {
  const name = check.string(value, "a sheet's name");
  if (name.length === 0 || name.length > 31 || /[[\]:*?/\\\p{Cc}]|^'|'$|^history$/iu.test(name))
    throw invalidArgument(
      `a sheet cannot be named ${show(name)}. Excel takes 1 to 31 characters, none of [ ] : * ? / \\, no apostrophe at either end, and not "History".`,
    );
  return name;
};

function relationsXml(relations: readonly (readonly [type: string, target: string])[]): string {
  const links = relations.map(
    ([type, target], position) =>
      `<Relationship Id="rId${position + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join("")}</Relationships>`;
}

function contentTypesXml(parts: readonly (readonly [type: string, path: string])[]): string {
  const overrides = parts.map(
    ([type, path]) => `<Override PartName="/xl/${path}" ContentType="${CONTENT}.${type}+xml"/>`,
  );
  const defaults =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>';
  return `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">${defaults}${overrides.join("")}</Types>`;
}

function workbookXml(names: readonly string[]): string {
  const sheets = names.map(
    (name, position) =>
      `<sheet name="${escaped(name)}" sheetId="${position + 1}" r:id="rId${position + 1}"/>`,
  );
  return `${DECLARATION}<workbook ${SPREADSHEET} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join("")}</sheets></workbook>`;
}

/** A style for each number format. The header's is bold. */
function stylesXml(formats: readonly string[]): string {
  const list = (name: string, items: readonly string[]): string =>
    items.length > 0 ? `<${name} count="${items.length}">${items.join("")}</${name}>` : "";
  const idOf = (format: string): number =>
    BUILT_IN.get(format) ?? FIRST_CUSTOM_FORMAT + formats.indexOf(format);
  const style = (format: string, position: number): string =>
    `<xf numFmtId="${idOf(format)}" fontId="${Number(position === HEADER_STYLE)}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;
  return [
    `${DECLARATION}<styleSheet ${SPREADSHEET}>`,
    list(
      "numFmts",
      formats
        .filter((format) => !BUILT_IN.has(format))
        .map((format) => `<numFmt numFmtId="${idOf(format)}" formatCode="${escaped(format)}"/>`),
    ),
    list(
      "fonts",
      ["", "<b/>"].map(
        (weight) => `<font>${weight}<sz val="11"/><name val="Calibri"/><family val="2"/></font>`,
      ),
    ),
    // Excel demands these two fills, whether or not they are used.
    list(
      "fills",
      ["none", "gray125"].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
    ),
    list("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
    list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    list("cellXfs", formats.map(style)),
    list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    "</styleSheet>",
  ].join("");
}

/** Runs some plans, and gives the bytes of a workbook with a sheet for each, in pieces. */
export function* workbookOf(
  plans: readonly (readonly [name: unknown, plan: Plan])[],
  path: string,
): Work<Iterable<Buffer>> {
  const names = plans.map(([name]) => checkSheetName(name, "sheet"));
  const twin = names.find(
    (name, position) =>
      names.findIndex((other) => other.toLowerCase() === name.toLowerCase()) < position,
  );
  if (twin !== undefined)
    throw invalidArgument(
      `two sheets are named ${show(twin)}, since Excel ignores case. Rename one.`,
    );
  const where = showPath(path);
  const tables: [table: Plan, height: number][] = [];
  for (const [, plan] of plans) tables.push(yield* fitToSheet(plan, where));
  const chunks: Iterable<Buffer> = bytesOf(names, tables, where);
  return chunks;
}

function* bytesOf(
  names: readonly string[],
  tables: readonly (readonly [table: Plan, height: number])[],
  where: string,
): Generator<Buffer> {
  const formats = ["General", "@"];
  const styleOf = (format: string): number => {
    const known = formats.findIndex(
      (each, position) => each === format && position !== HEADER_STYLE,
    );
    return known < 0 ? formats.push(format) - 1 : known;
  };
  const pathOf = (position: number): string => `worksheets/sheet${position + 1}.xml`;
  const parts = [
    ...names.map((_, position) => ["worksheet", pathOf(position)] as const),
    ["styles", "styles.xml"] as const,
  ];
  const progress = startProgress({
    label: `Writing ${where}`,
    unit: "rows",
    total: tables.reduce((sum, [, height]) => sum + height, 0),
  });

  function* files(): Generator<readonly [string, Iterable<string>]> {
    yield ["[Content_Types].xml", [contentTypesXml([["sheet.main", "workbook.xml"], ...parts])]];
    yield ["_rels/.rels", [relationsXml([["officeDocument", "xl/workbook.xml"]])]];
    yield ["xl/workbook.xml", [workbookXml(names)]];
    yield ["xl/_rels/workbook.xml.rels", [relationsXml(parts)]];
    for (const [position, [table, height]] of tables.entries())
      yield [`xl/${pathOf(position)}`, sheetXml(table, height, styleOf, where, progress)];
    // Only now is it known which formats the sheets have.
    yield ["xl/styles.xml", [stylesXml(formats)]];
  }
  try {
    yield* zipOf(files());
  } finally {
    progress.end();
  }
}
