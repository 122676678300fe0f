import { createWriteStream } from "node:fs";
import type { IncomingMessage } from "node:http";
import { pipeline } from "node:stream/promises";
import { createBrotliDecompress, createInflate } from "node:zlib";
import { TidyfloeError } from "@tidyfloe/core";
import { messageOf, show } from "@tidyfloe/core/extend";
import { startProgress } from "@tidyfloe/core/internal";
import { formatOfName, type FileFormat } from "../files/format.js";
import { fileFailed, showPath, warn } from "../files/problems.js";
import type { Source } from "../files/source.js";

// This is not built on fetch, which takes a gzipped body that breaks off for a whole one, and gives
// a header such as X-Api-Key to any server that it is redirected to.

const MAX_REDIRECTS = 20;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const IDLE_MILLISECONDS = 300_000;
const OWN_HEADERS = { "user-agent": "tidyfloe", accept: "*/*", "accept-encoding": "gzip" };
const CONTENT_TYPES: readonly (readonly [RegExp, FileFormat])[] = [
  [/tab-separated/, "tsv"],
  [/csv/, "csv"],
  [/ndjson|jsonl/, "jsonl"],
  [/json/, "json"],
];

/** What a request is sent with. */
export interface Request {
  readonly headers: Readonly<Record<string, string>>;
  readonly signal: AbortSignal | undefined;
}

export const isWeb = ({ protocol }: URL): boolean => protocol === "http:" || protocol === "https:";

/** A URL without its password and its query, which may hold a secret. */
export const publicPart = ({ origin, pathname }: URL): string => origin + pathname;

async function get(url: URL, { headers, signal }: Request): Promise<IncomingMessage> {
  const client = await (url.protocol === "https:" ? import("node:https") : import("node:http"));
  return new Promise((resolve, reject) => {
    const options = {
      headers: { ...OWN_HEADERS, ...headers },
      timeout: IDLE_MILLISECONDS,
      agent: false,
      ...(signal && { signal }),
    };
    const request = client.get(url, options, resolve).on("error", reject);
    request.on("timeout", () =>
      request.destroy(new Error("the server has sent nothing for five minutes")),
    );
  });
}

/** The response at the end of any redirects, and its URL. Only the first server gets the caller's headers. */
async function follow(start: URL, request: Request): Promise<[IncomingMessage, URL]> {
  let url = start;
  for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
    const response = await get(
      url,
      url.origin === start.origin ? request : { ...request, headers: {} },
    );
    const {
      statusCode = 0,
      headers: { location },
    } = response;
    if (statusCode === 200 || statusCode === 203) return [response, url];
    response.destroy();
    if (!REDIRECTS.has(statusCode) || location === undefined) {
      const { STATUS_CODES } = await import("node:http");
      const fix =
        statusCode === 401 || statusCode === 403
          ? ". If it needs a token, give it in the option headers"
          : "";
      throw new Error(
        `the server answered ${statusCode} ${STATUS_CODES[statusCode] ?? ""}`.trim() + fix,
      );
    }
    url = new URL(location, url);
    if (!isWeb(url))
      throw new Error(`it redirects to a URL of ${url.protocol}, which is not followed`);
  }
  throw new Error(`it redirects more than ${MAX_REDIRECTS} times`);
}

/** gzip and zstd are left as they come, since `read` knows them by their bytes. */
function decodersOf(encoding = "identity"): NodeJS.ReadWriteStream[] {
  if (/^(?:identity|(?:x-)?gzip|zstd|utf-?8|none|)$/i.test(encoding)) return [];
  if (encoding === "br") return [createBrotliDecompress()];
  if (encoding === "deflate") return [createInflate()];
  throw new Error(`the server sent it in the encoding ${show(encoding)}`);
}

function formatOf({ headers }: IncomingMessage, urls: readonly URL[]): FileFormat | undefined {
  const attached =
    /filename\*?=(?:[\w-]+'[\w-]*')?"?([^";]+)/i.exec(headers["content-disposition"] ?? "")?.[1] ??
    "";
  const type = headers["content-type"]?.split(";")[0]?.toLowerCase() ?? "";
  const named = [...urls.map(({ pathname }) => pathname), attached].map(formatOfName).find(Boolean);
  return named ?? CONTENT_TYPES.find(([pattern]) => pattern.test(type))?.[1];
}

/** Streams the body into a file, and gives its last byte. Node fails it if it ends before its declared length. */
async function save(
  response: IncomingMessage,
  path: string,
  name: string,
): Promise<number | undefined> {
  const progress = startProgress({
    label: `Downloading ${name}`,
    total: Number(response.headers["content-length"]) || undefined,
  });
  let last: number | undefined;
  try {
    const done = pipeline([
      response,
      ...decodersOf(response.headers["content-encoding"]),
      createWriteStream(path),
    ]);
    response.on("data", (chunk: Buffer) => {
      last = chunk.at(-1);
      progress.advance(chunk.length);
    });
    await done;
    return last;
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "ECONNRESET") throw cause;
    throw new Error("the download broke off before its end. Try again", { cause });
  } finally {
    response.destroy();
    progress.end();
  }
}

/** Downloads an http: or https: URL to `path`. */
export async function download(url: URL, request: Request, path: string): Promise<Source> {
  const origin = publicPart(url);
  const name = showPath(origin);
  try {
    const [response, final] = await follow(url, request);
    const last = await save(response, path, name);
    const {
      "content-length": length,
      "transfer-encoding": chunking,
      "content-encoding": packing,
      "content-type": type = "",
    } = response.headers;
    const format = formatOf(response, [final, url]);
    const isLines =
      ["csv", "tsv", undefined].includes(format) &&
      !packing &&
      !/\.(?:gz|zst|zip)$/i.test(final.pathname);
    if (length === undefined && chunking === undefined && isLines && last !== 0x0a)
      warn(
        name,
        "the server did not say how long it is, and it does not end with a line break. It may have broken off: check its last row.",
      );
    return { name, origin, format, content: path, charset: /charset="?([\w-]+)/i.exec(type)?.[1] };
  } catch (error) {
    if (error instanceof TidyfloeError) throw error;
    // With several addresses for a host, Node's error has only a code.
    const reason =
      messageOf(error) || ((error as NodeJS.ErrnoException).code ?? "the request failed");
    throw fileFailed(`cannot download ${name}: ${reason}.`, error);
  }
}
