import { statSync } from "node:fs";
import { mkdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { query, type DataFrame } from "@tidyfloe/core";
import {
  check,
  collectFrame,
  inVerb,
  invalidArgument,
  lazyFrameOf,
  messageOf,
  readOptions,
  scanColumnar,
  type Check,
} from "@tidyfloe/core/extend";
import { finishNow, refuseSurplus, startProgress } from "@tidyfloe/core/internal";
import { isCompressed, isZip } from "../archives/unpack.js";
import { sizeOf } from "../files/bytes.js";
import { localPath } from "../files/location.js";
import { decoding, fileFailed } from "../files/problems.js";
import { Scratch } from "../files/scratch.js";
import { asBuffer, headOf, sourceOfBytes } from "../files/source.js";
import { nameOf, planInput, type Input } from "../read/input-plan.js";
import { consistent, READ_OPTIONS, type ReadOptions, type Settings } from "../read/options.js";
import { download } from "./download.js";
import { readInThread } from "./read-thread.js";

/** The options of `read.async`. */
export interface AsyncReadOptions extends ReadOptions {
  /** HTTP headers, such as `Authorization`. A redirect to another server does not get them. */
  readonly headers?: Readonly<Record<string, string>> | Headers;
  /** Stops the download or the reading. */
  readonly signal?: AbortSignal;
}

/** Less than this is read sooner than a thread starts. */
const SMALL_BYTES = 1 << 17;

const checkHeaders: Check<Record<string, string>> = (value, what) => {
  const given = value instanceof Headers ? value : check.object(value, what);
  if (!(given instanceof Headers) && Object.values(given).some((each) => typeof each !== "string"))
    throw invalidArgument(`each of ${what} must be a string.`);
  try {
    return Object.fromEntries(new Headers(given as Headers));
  } catch {
    // The value may be a secret, so it is not shown.
    throw invalidArgument(
      `${what} has a name or a value that HTTP does not allow, such as one with a line break.`,
    );
  }
};

const OWN_OPTIONS = {
  headers: checkHeaders,
  signal: check.that("an AbortSignal", (value) => value instanceof AbortSignal),
};

function webAddress(source: unknown): URL | undefined {
  const text = source instanceof URL ? source.href : source;
  if (typeof text !== "string" || !/^\s*https?:\/\//i.test(text)) return undefined;
  if (URL.canParse(text)) return new URL(text);
  throw invalidArgument("the URL is not valid. Check its host and its port.");
}

function isSmall(input: Input): boolean {
  const content = typeof input === "string" ? input : input.content;
  try {
    if (typeof content === "string" && !statSync(content).isFile()) return false;
    const head = headOf(content);
    return sizeOf(content) < (isZip(head) || isCompressed(head) ? SMALL_BYTES / 16 : SMALL_BYTES);
  } catch {
    // It may be a glob. If it is nothing, reading it says so.
    return false;
  }
}

async function readAside(
  input: Input,
  settings: Settings,
  folder: string,
  signal: AbortSignal | undefined,
): Promise<DataFrame> {
  const name = nameOf(input);
  if (isSmall(input))
    return Scratch.during((scratch) => {
      const plan = planInput(input, settings, scratch);
      return decoding(name, () => finishNow(collectFrame(plan)));
    });
  const progress = startProgress({ label: `Reading ${name}` });
  try {
    const result = join(folder, "result.arrow");
    await readInThread({ input, settings, folder, result }, signal);
    return await query.async(lazyFrameOf(scanColumnar(result, "arrow")));
  } finally {
    progress.end();
  }
}

async function readSource(source: unknown, options: unknown): Promise<DataFrame> {
  const { headers, signal, ...rest } = readOptions(options, { ...READ_OPTIONS, ...OWN_OPTIONS });
  const settings = consistent(rest);
  const [url, bytes] = [webAddress(source), asBuffer(source)];
  if (headers && !url)
    throw invalidArgument(
      "the option headers is for an http: or https: URL. For the names of columns, use header.",
    );
  const local = url ? undefined : bytes ? sourceOfBytes(Buffer.from(bytes)) : localPath(source);
  const folder = new Scratch().reserve();
  try {
    signal?.throwIfAborted();
    await mkdir(folder);
    const input = url
      ? await download(url, { headers: headers ?? {}, signal }, join(folder, "download"))
      : local;
    const frame = await readAside(input as Input, settings, folder, signal);
    signal?.throwIfAborted();
    return frame;
  } catch (error) {
    throw signal?.aborted
      ? fileFailed(`it was cancelled: ${messageOf(signal.reason)}`, signal.reason)
      : error;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** `read.async`. */
export async function readAsync(
  source: unknown,
  options?: unknown,
  ...surplus: unknown[]
): Promise<DataFrame> {
  try {
    refuseSurplus(surplus, "read.async(source, options)");
    return await readSource(source, options);
  } catch (error) {
    return inVerb("read.async", () => {
      throw error;
    });
  }
}
