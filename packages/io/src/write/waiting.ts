import { closeSync, fsync, fsyncSync, openSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import type { Work } from "@tidyfloe/core/extend";
import {
  finishLater,
  finishNow,
  pause,
  perform,
  startProgress,
  whileBlocked,
} from "@tidyfloe/core/internal";

// The long parts of writing, in forms that leave the event loop free under `query.async`.

/** Does work that waits on the engine, with its progress shown. `path` is the file that grows meanwhile. */
export function shown<T>(label: string, path: string | undefined, work: Work<T>): Work<T> {
  return perform({
    now: () => whileBlocked(label, path, () => finishNow(work)),
    async later(waiting) {
      const progress = startProgress({ label });
      try {
        return await finishLater(work, waiting);
      } finally {
        progress.end();
      }
    },
  });
}

/** Writes a file from its pieces, with a pause after each. */
export function* saveChunks(path: string, chunks: Iterable<Uint8Array | string>): Work<void> {
  const descriptor = openSync(path, "w");
  try {
    for (const chunk of chunks) {
      writeFileSync(descriptor, chunk);
      yield* pause();
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Without this, a power cut could leave the new name on a file with nothing in it. */
export function* flush(path: string): Work<void> {
  const descriptor = openSync(path, "r+");
  try {
    yield* perform({ now: () => fsyncSync(descriptor), later: () => promisify(fsync)(descriptor) });
  } finally {
    closeSync(descriptor);
  }
}
