import { spawn } from "node:child_process";
import { mkdtemp, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TidyfloeError } from "@tidyfloe/core";

/** The most base64 that one of kitty's escapes may hold. */
const KITTY_CHUNK = 4096;
/** An opener that is still running after this many milliseconds is taken to be the browser itself. */
const OPENING = 1500;

function kittyImage(png: Buffer): string {
  const chunks = png.toString("base64").match(new RegExp(`.{1,${KITTY_CHUNK}}`, "g")) ?? [];
  return chunks
    .map(
      (chunk, index) =>
        `\x1b_G${index === 0 ? "a=T,f=100,q=2," : ""}m=${Number(index < chunks.length - 1)};${chunk}\x1b\\`,
    )
    .join("");
}

function itermImage(png: Buffer): string {
  return `\x1b]1337;File=inline=1;size=${png.length}:${png.toString("base64")}\x07`;
}

/** How to draw a PNG in the terminal, if the output is one that can. A multiplexer would swallow the escapes. */
export function terminalImage(): ((png: Buffer) => string) | undefined {
  const { TERM = "", TERM_PROGRAM = "", LC_TERMINAL, KITTY_WINDOW_ID, TMUX, STY } = process.env;
  if (!process.stdout.isTTY || TMUX || STY) return undefined;
  if (/kitty|ghostty/.test(TERM) || KITTY_WINDOW_ID || TERM_PROGRAM === "ghostty")
    return kittyImage;
  return ["iTerm.app", "WezTerm", "mintty"].includes(TERM_PROGRAM) || LC_TERMINAL === "iTerm2"
    ? itermImage
    : undefined;
}

function openerOf(): [command: string, ...args: string[]] {
  if (process.env.BROWSER) return [process.env.BROWSER];
  if (process.platform === "win32") return ["rundll32", "url.dll,FileProtocolHandler"];
  return [process.platform === "darwin" ? "open" : "xdg-open"];
}

/** Writes a page to a folder of its own, and opens it with the program in `BROWSER` or else the system's. */
export async function openInBrowser(html: string): Promise<void> {
  const file = join(await mkdtemp(join(tmpdir(), "tidyfloe-")), "plot.html");
  await writeFile(file, html);
  const [command, ...args] = openerOf();
  await new Promise<void>((resolve, reject) => {
    const child = spawn(command, [...args, file], { stdio: "ignore", detached: true });
    const timer = setTimeout(resolve, OPENING);
    const end = (cause?: unknown): void => {
      clearTimeout(timer);
      if (cause === undefined) resolve();
      else
        reject(
          new TidyfloeError(
            "file-failed",
            `show: ${command} could not open a browser. Open ${file} yourself, or name a program in BROWSER.`,
            { cause },
          ),
        );
    };
    child
      .on("error", end)
      .on("exit", (code) => end(code === 0 ? undefined : code))
      .unref();
  });
}
