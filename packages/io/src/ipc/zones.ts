import { show } from "@tidyfloe/core/extend";
import { canonicalZone } from "@tidyfloe/core/internal";
import { warn } from "../files/problems.js";

/** The engine knows zones by name only. These have kept an offset with minutes since 1945. */
const STEADY_ZONES = new Map([
  [-570, "Pacific/Marquesas"],
  [270, "Asia/Kabul"],
  [330, "Asia/Kolkata"],
  [390, "Asia/Yangon"],
  [570, "Australia/Darwin"],
]);

function zoneAtOffset(minutes: number): string | undefined {
  const hours = minutes / 60;
  if (hours === 0) return "UTC";
  if (!Number.isInteger(hours) || hours < -12 || hours > 14) return STEADY_ZONES.get(minutes);
  // These names have the sign of POSIX, which is the opposite of ISO 8601's.
  return `Etc/GMT${hours > 0 ? "-" : "+"}${Math.abs(hours)}`;
}

function zoneNamed(name: string): string | undefined {
  try {
    return canonicalZone(name);
  } catch {
    return undefined;
  }
}

/** The engine's name for a zone that Arrow gives as an offset or in any case, if it has one. */
export function engineZone(written: string): string | undefined {
  if (written === "UTC" || written === "Z") return "UTC";
  const [, sign, hours, minutes = "0"] =
    /^(?:UTC|GMT)?([+-])(\d\d)(?::?(\d\d))?$/i.exec(written) ?? [];
  if (!sign) return zoneNamed(written);
  return zoneAtOffset(Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)));
}

/** Whether the engine can take a zone as it is written. */
export const isEngineZone = (written: string): boolean =>
  written === "" || engineZone(written) === written;

/** The zone in which a column is read. Arrow's timestamps count from UTC, so any zone keeps the instants. */
export function zoneOrUtc(written: string, column: string, file: string): string {
  const zone = engineZone(written);
  if (zone === undefined)
    warn(
      file,
      `column ${show(column)} has the time zone ${show(written)}, which the engine has no name for. Its instants were kept, in UTC. For local times, give the place to dt.convertTimeZone.`,
    );
  return zone ?? "UTC";
}
