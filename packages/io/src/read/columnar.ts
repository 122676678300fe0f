import type { Plan } from "@tidyfloe/core/extend";
import { startsWith, withBytes } from "../files/bytes.js";
import { ARROW_STREAM, MAGIC } from "../files/format.js";
import { fileFailed } from "../files/problems.js";
import type { Scratch } from "../files/scratch.js";
import { headOf } from "../files/source.js";
import { ipcPlan, type IpcSource } from "../ipc/ipc-plan.js";
import { encrypted, startsEncrypted } from "../parquet/footer.js";
import { parquetPlan } from "../parquet/parquet-plan.js";

const TITLES = { parquet: "Parquet", arrow: "Arrow IPC" };

function assertWhole({ name, content }: IpcSource, format: "parquet" | "arrow"): void {
  const [head, magic] = [headOf(content), MAGIC[format]];
  if (format === "arrow" && startsWith(head, ARROW_STREAM)) return;
  if (startsEncrypted(head)) throw encrypted(name);
  if (!startsWith(head, magic))
    throw fileFailed(
      `${name} is ${head.length === 0 ? "empty" : `not ${TITLES[format]}`}. If it is of another format, give the option format.`,
    );
  const tail = withBytes(content, (bytes) => bytes.at(bytes.size - magic.length, magic.length));
  if (head.length < 3 * magic.length || !startsWith(tail, magic))
    throw fileFailed(
      `${name} is cut short: it starts as ${TITLES[format]} does, but its end is missing. Copy or write it again.`,
    );
}

/** A plan of a Parquet or an Arrow source. Columns other than those `wanted` may be left out. */
export function columnarPlan(
  source: IpcSource,
  format: "parquet" | "arrow",
  scratch: Scratch,
  wanted?: readonly string[],
): Plan {
  assertWhole(source, format);
  // It may have been unpacked into a temporary file.
  const kept = {
    ...source,
    content: typeof source.content === "string" ? scratch.retain(source.content) : source.content,
  };
  return format === "parquet" ? parquetPlan(kept, scratch, wanted) : ipcPlan(kept, scratch);
}
