import { createHash, randomUUID } from "node:crypto";
import { existsSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { chunksOf, writeChunks } from "./bytes.js";
import { attempt, showPath } from "./problems.js";

let folder: string | undefined;

function removeFolder(): void {
  if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
}

function pathInFolder(name: string): string {
  if (folder === undefined) process.once("exit", removeFolder);
  // A system may clear out its temporary folder under a process that runs for long.
  if (folder === undefined || !existsSync(folder))
    folder = attempt(`make a temporary folder in ${showPath(tmpdir())}`, () =>
      mkdtempSync(resolve(tmpdir(), "tidyfloe-")),
    );
  return join(folder, name);
}

/** Puts this thread's temporary files in a folder that another thread removes, even if this one is stopped. */
export function useScratchFolder(path: string): void {
  folder = path;
}

/** The temporary files of one call, for bytes that the engine cannot read as they are. */
export class Scratch {
  readonly #paths = new Set<string>();

  /** It `isLasting` if the call gives a lazy frame, which needs its files after the call has ended. */
  constructor(readonly isLasting = false) {}

  /** A path for a new file. */
  reserve(): string {
    const path = pathInFolder(randomUUID());
    this.#paths.add(path);
    return path;
  }

  /** Writes a new file, and gives its path. */
  save(chunks: Iterable<Uint8Array | string>): string {
    const path = this.reserve();
    writeChunks(path, chunks);
    return path;
  }

  /**
   * Makes a file last for as long as the frame may need it, and gives its path. For a lazy frame that
   * is until the process ends, and the file is named for its content, so scanning again uses no more disk.
   */
  retain(path: string): string {
    if (!this.isLasting || !this.#paths.delete(path)) return path;
    const hash = createHash("sha256");
    for (const chunk of chunksOf(path)) hash.update(chunk);
    const kept = pathInFolder(hash.digest("hex"));
    renameSync(path, kept);
    return kept;
  }

  /** Runs `work`, and then removes the files that it made and did not retain. */
  static during<T>(work: (scratch: Scratch) => T, isLasting = false): T {
    const scratch = new Scratch(isLasting);
    try {
      return work(scratch);
    } finally {
      for (const path of scratch.#paths) rmSync(path, { force: true });
    }
  }
}
