import { TidyfloeError } from "@tidyfloe/core";
import { messageOf } from "@tidyfloe/core/extend";
import { cancelled } from "@tidyfloe/core/internal";
import { refusalIn } from "../functions/context.js";

/** An error of a driver or a server as ours. `secrets` never appear in it. */
export function databaseFailure(
  engine: string,
  cause: unknown,
  secrets: readonly string[],
  signal?: AbortSignal,
): TidyfloeError {
  if (cause instanceof TidyfloeError) return cause;
  if (signal?.aborted) return cancelled(signal);
  // Node reports a refusal by each address of a host as one error with no message.
  const first: unknown = cause instanceof AggregateError ? cause.errors[0] : cause;
  const said = secrets.reduce((text, secret) => text.replaceAll(secret, "***"), messageOf(first));
  // DuckDB quotes the statement after its message, and with it every refusal that might have been raised.
  const [reported = ""] = said.split(/\n+LINE \d+:/);
  const refusal = refusalIn(reported);
  if (refusal) return new TidyfloeError(refusal.code, refusal.message, { cause });
  return new TidyfloeError("database-failed", `${engine} said: ${reported}`, { cause });
}
