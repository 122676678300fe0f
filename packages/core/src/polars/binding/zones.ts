import { invalidArgument } from "../../errors/error.js";
import { show } from "../../errors/wording.js";
import { binding } from "./native.js";

const canonical = new Map<string, string>();

function engineKnows(zone: string): boolean {
  const instant = { Literal: { Datetime: ["Milliseconds", { inner: "UTC" }] } };
  const input = {
    Cast: { expr: { Literal: { Scalar: { Int64: 0 } } }, dtype: instant, options: "Strict" },
  };
  // Unlike a cast, this function reports an unknown zone without a panic.
  const code = {
    Function: {
      input: [input, { Literal: { Scalar: { String: "null" } } }],
      function: { TemporalExpr: { ReplaceTimeZone: [{ inner: zone }, "Null"] } },
    },
  };
  try {
    const expr = binding.JsExpr.deserialize(Buffer.from(JSON.stringify(code)), "json");
    new binding.JsDataFrame([]).lazy().select([expr]).collectSync("in-memory");
    return true;
  } catch {
    return false;
  }
}

function resolved(zone: string): string {
  try {
    return new Intl.DateTimeFormat("en", { timeZone: zone }).resolvedOptions().timeZone;
  } catch {
    return "";
  }
}

/**
 * A zone's name as the time zone database spells it. JavaScript takes any case and some old
 * abbreviations, on which Polars panics. A name that both know stays, even if it is an alias.
 */
export function canonicalZone(zone: string): string {
  if (zone === "UTC") return zone;
  let name = canonical.get(zone);
  if (name !== undefined) return name;
  const official = resolved(zone);
  const [, sign, hours] = /^([+-])(\d\d):?(?:00)?$/.exec(zone) ?? [];
  // The database's names for whole offsets have the opposite sign.
  const byOffset =
    Number(hours) === 0 ? "UTC" : `Etc/GMT${sign === "+" ? "-" : "+"}${Number(hours)}`;
  const sameButCase = official.toLowerCase() === zone.toLowerCase();
  name = (hours ? [byOffset] : sameButCase ? [official] : [zone, official]).find(
    (candidate) => resolved(candidate) !== "" && engineKnows(candidate),
  );
  if (name === undefined)
    throw invalidArgument(
      `there is no time zone ${show(zone)}. Use a name such as "Europe/Paris" or "UTC".`,
    );
  canonical.set(zone, name);
  return name;
}
