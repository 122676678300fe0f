import { TidyfloeError } from "@tidyfloe/core";
import { messageOf } from "@tidyfloe/core/extend";

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EROFS: "its file system is read-only",
};

const RUST_PANIC =
  /unwrap\(\)|panic|assertion|unreachable|not (?:yet )?implemented|out of (?:bounds|range)|overflow|mid > len|source_location/i;

/** A path as messages show it: whole, since its end matters most. */
export const showPath = (path: string): string => `"${path}"`;

/** The error for a file that cannot be opened, or is not of its format. */
export function fileFailed(message: string, cause?: unknown): TidyfloeError {
  return new TidyfloeError("file-failed", message, cause === undefined ? {} : { cause });
}

/** The error for something broken in a file. `where` names the file, and the line if there is one. */
export function brokenData(where: string, message: string): TidyfloeError {
  return new TidyfloeError("invalid-data", `${where}: ${message}`);
}

/** What the operating system refused, as an error that starts "cannot `action`". */
export function refused(action: string, error: unknown): TidyfloeError {
  if (error instanceof TidyfloeError) return error;
  const { code = "" } = error as NodeJS.ErrnoException;
  return fileFailed(`cannot ${action}: ${SYSTEM_ERRORS[code] ?? messageOf(error)}.`, error);
}

/** Runs `work`, and says of any failure that `action` was refused. */
export function attempt<T>(action: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw refused(action, error);
  }
}

/** The engine panics on some damage, and what it says then is about its own source code. */
function inPlainWords(message: string): string {
  if (!RUST_PANIC.test(message)) return message;
  const reason = /(?:ErrString|OutOfSpec)\(\\*"([^"\\]+)/.exec(message)?.[1];
  return `${reason ?? "a part of it cannot be decoded"}.`;
}

/** Runs `work`, and puts `subject`, which names the file, before what the engine says of its bytes. */
export function decoding<T>(subject: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TidyfloeError) || error.code !== "engine-failed") throw error;
    throw fileFailed(`${subject}: ${inPlainWords(error.message)}`, error.cause);
  }
}

/** Runs a parser of a binary format, and reports whatever it trips over as damage to the file `name`. */
export function parsing<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof TidyfloeError) throw error;
    if (error instanceof Error && "syscall" in error) throw refused(`read ${name}`, error);
    const reason = error instanceof Damage ? error.message : "a part of it cannot be decoded";
    throw fileFailed(`${name} is damaged: ${reason}. Copy or write it again.`, error);
  }
}

class Damage extends Error {}

/** Inside `parsing`, fails with `reason` unless the file is as its format demands. */
export function demand(holds: unknown, reason: string): asserts holds {
  if (!holds) throw new Damage(reason);
}

/** Tells of something that was read without loss, but perhaps not as meant. */
export function warn(where: string, message: string): void {
  process.emitWarning(`${where}: ${message}`, "TidyfloeWarning");
}
