import { Recoverable, start, type REPLServer, type ReplOptions } from "node:repl";
import { inspect, stripVTControlCharacters } from "node:util";
import type { DataFrame } from "@tidyfloe/core";
import { displayFramesBy } from "@tidyfloe/core/internal";
import { eagerText } from "./results.js";
import { LIBRARY } from "./scope.js";

/** Starts Node's REPL with every name in scope. */
export function startSession(options: ReplOptions): REPLServer {
  Object.assign(globalThis, LIBRARY);
  // For console.log, and for frames inside other values. In those, a colour would be shown as an escape.
  displayFramesBy(inspect.custom, function (this: DataFrame) {
    return stripVTControlCharacters(eagerText(this));
  });
  // In a context of its own, a user's Date or RegExp would not be an instance of the library's.
  return start({ ...options, useGlobal: true, ignoreUndefined: true });
}

/** Whether an error only says that the input goes on in the next line. */
export const isUnfinished = (error: unknown): error is Recoverable => error instanceof Recoverable;
