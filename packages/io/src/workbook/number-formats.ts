import type { XmlReader } from "./xml.js";

/** What a cell's format says that its number is. A sheet has no dates but these. `text` is the format "@". */
export type Meaning = "number" | "date" | "datetime" | "time" | "duration" | "text";

/** The formats that are known by number alone (ECMA-376, 18.8.30). Those from 27 to 36 and from 50 on are East Asian and Thai. */
function builtIn(id: number): Meaning {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (id === 22 || id === 77) return "datetime";
  if (id === 46 || id === 79) return "duration";
  if (id === 49) return "text";
  if (within(18, 21) || within(32, 33) || within(45, 47) || within(75, 80)) return "time";
  return within(14, 17) || within(27, 36) || within(50, 58) || within(71, 74) || id === 81
    ? "date"
    : "number";
}

export function meaningOfCode(code: string): Meaning {
  if (code === "@") return "text";
  const unquoted = code.replace(/"[^"]*"|[\\_*]./g, "");
  if (/\[(?:h+|m+|s+)\]/i.test(unquoted)) return "duration";
  // Brackets hold colours, conditions and currencies, such as [$USD].
  const fields =
    unquoted.replace(/\[[^\]]*\]|General|Standard|BOOLEAN|AM\/PM/gi, "").split(";", 1)[0] ?? "";
  // A unit after digits, as in 0 days, is no date. Only a second has decimals.
  if (/[0#?]/.test(fields.replace(/s[.,]0+/gi, "s"))) return "number";
  const hasClock = /[hs]/i.test(fields);
  if (/[yd]/i.test(fields)) return hasClock ? "datetime" : "date";
  if (hasClock) return "time";
  return /m/i.test(fields) ? "date" : "number";
}

/** The meaning of each of a workbook's cell styles, by position. */
export function readStyles(xml: XmlReader): Meaning[] {
  const custom = new Map<number, Meaning>();
  const styles: Meaning[] = [];
  while (xml.next()) {
    if (xml.name === "numFmts")
      while (xml.nextBefore("/numFmts")) {
        const code = xml.name.startsWith("/") ? undefined : xml.attribute("formatCode");
        if (code !== undefined) custom.set(Number(xml.attribute("numFmtId")), meaningOfCode(code));
      }
    if (xml.name === "cellXfs")
      while (xml.nextBefore("/cellXfs")) {
        const id = Number(xml.attribute("numFmtId"));
        if ((xml.name as string) === "xf") styles.push(custom.get(id) ?? builtIn(id));
      }
  }
  return styles;
}
