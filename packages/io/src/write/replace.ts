import { randomBytes } from "node:crypto";
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type Work } from "@tidyfloe/core/extend";
import { fileFailed, refused, showPath } from "../files/problems.js";
import { flush } from "./waiting.js";

/** A hidden name for what is not finished yet. */
export const draftName = (): string => `.tidyfloe-${randomBytes(8).toString("hex")}.tmp`;

/**
 * Replaces a file in one step, or not at all. `produce` makes as many drafts as it needs beside the
 * file, and gives the one that is to take its place. A link is followed, and permissions are kept.
 */
export function* replaceFile(
  path: string,
  produce: (newDraft: () => string) => Work<string>,
): Work<void> {
  const action = `write ${showPath(path)}`;
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile())
      throw fileFailed(
        `cannot ${action}: it is ${old.isDirectory() ? "a folder" : "not a regular file"}.`,
      );
    const target = old ? realpathSync(path) : resolve(path);
    const folder = dirname(target);
    if (!existsSync(folder))
      throw fileFailed(`cannot ${action}: there is no folder ${showPath(folder)}. Make it first.`);
    // A rename would replace even a file that is read-only.
    if (old) accessSync(target, constants.W_OK);

    const drafts: string[] = [];
    try {
      const finished = yield* produce(() => {
        const draft = join(folder, draftName());
        closeSync(openSync(draft, "wx", old ? 0o600 : 0o666));
        drafts.push(draft);
        return draft;
      });
      yield* flush(finished);
      if (old) chmodSync(finished, old.mode);
      renameSync(finished, target);
    } finally {
      for (const draft of drafts) rmSync(draft, { force: true });
    }
  } catch (error) {
    throw refused(action, error);
  }
}
