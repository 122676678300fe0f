import type { Pattern } from "../../functions/patterns/pattern.js";
import { printPattern, type PatternSyntax } from "../../functions/patterns/print-pattern.js";

/** The syntax of Rust's regex crate, which Polars uses. */
const RUST: PatternSyntax = {
  escape: (code) => `\\x{${code.toString(16)}}`,
  edges: {
    start: "\\A",
    end: "\\z",
    "line start": "(?mR:^)",
    "line end": "(?mR:$)",
    word: "(?-u:\\b)",
    "not word": "(?-u:\\B)",
  },
  named: (name) => (/^[a-z_]\w*$/i.test(name) ? `?P<${name}>` : ""),
};

/** A pattern as Polars takes it. A string is in that syntax already. */
export function rustRegex(pattern: Pattern | string): string {
  return typeof pattern === "string" ? pattern : printPattern(pattern, RUST);
}
