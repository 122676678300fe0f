import { is, type Dtype } from "../../dtype/dtype.js";
import { cast, fn, type Code } from "../binding/code.js";
import { onCalendar, replaceZone } from "./clocks.js";
import { isoOnly } from "./parse-times.js";

/** A cast, where the engine's own would panic, guess or shift a time. */
export function castCode(x: Code, from: Dtype, to: Dtype, strict: boolean): Code {
  if (from.kind === "String" && is.dated(to)) {
    const iso = isoOnly(x);
    const plain = cast(iso, to, strict);
    if (to.kind !== "Datetime" || to.zone !== null) return plain;
    // For a time without a zone, the engine would drop an offset.
    return fn("Coalesce", cast(cast(iso, { ...to, zone: "UTC" }, false), to), plain);
  }
  // A cast that fails writes the values in its error, so it too needs the calendar.
  const checked = to.kind === "Int64" ? x : onCalendar(x, from);
  const isLocal =
    from.kind === "Datetime" && from.zone !== null && (to.kind === "Date" || to.kind === "Time");
  return cast(isLocal ? replaceZone(checked, null) : checked, to, strict);
}
