/** What went wrong, as a stable word that a program can switch on. */
export type ErrorCode =
  | "unknown-column"
  | "duplicate-column"
  | "unknown-option"
  | "invalid-argument"
  | "invalid-data"
  | "wrong-dtype"
  | "wrong-length"
  | "duplicate-keys"
  | "limit-exceeded"
  | "step-failed"
  | "engine-failed"
  | "file-failed"
  | "schema-failed"
  | "kernel-failed"
  | "cycle"
  | "unsupported"
  | "cancelled"
  | "database-failed";

/** Where in a query something happened. Steps count from 1. */
export interface Origin {
  readonly verb: string;
  readonly step?: number | undefined;
}

/** Every error that Tidyfloe throws. The message names the verb, its step and the fix. */
export class TidyfloeError extends Error {
  override name = "TidyfloeError";
  /** What went wrong. Codes are stable between releases; messages are not. */
  readonly code: ErrorCode;
  /** The verb that failed, if one did. */
  declare readonly verb?: string;
  /** That verb's position in its query, from 1. */
  declare readonly step?: number;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** An origin as it starts a message: `mutate (step 3)`. */
export function formatOrigin({ verb, step }: Origin): string {
  return step === undefined ? verb : `${verb} (step ${step})`;
}

/**
 * Puts `origin` in front of an error's message. What is already known stays, so the innermost verb
 * is named. The error is changed in place to keep its class and its stack.
 */
export function locate(thrown: unknown, origin: Origin): TidyfloeError {
  const error =
    thrown instanceof TidyfloeError
      ? thrown
      : new TidyfloeError("step-failed", messageOf(thrown), { cause: thrown });
  const before = error.message;
  const known =
    error.verb === undefined ? "" : `${formatOrigin({ verb: error.verb, step: error.step })}: `;
  const merged = { verb: error.verb ?? origin.verb, step: error.step ?? origin.step };
  const message = `${formatOrigin(merged)}: ${before.slice(known.length)}`;
  return Object.assign(error, merged, {
    message,
    stack: error.stack?.replace(before, () => message),
  });
}

/** Runs `work`, and names `verb` in whatever it throws. */
export function inVerb<T>(verb: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw locate(error, { verb });
  }
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** The error for an argument that cannot be used. */
export function invalidArgument(message: string): TidyfloeError {
  return new TidyfloeError("invalid-argument", message);
}
