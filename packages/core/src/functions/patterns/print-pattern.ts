import { LAST_CODE_POINT, type Edge, type Pattern, type Span } from "./pattern.js";

/** What the syntaxes of regular expressions differ in. */
export interface PatternSyntax {
  /** A code point, as an escape. */
  readonly escape: (code: number) => string;
  readonly edges: Readonly<Record<Edge, string>>;
  /** What starts a group with a name, if groups keep their names. */
  readonly named?: (name: string) => string;
}

/** A pattern as the text of a regular expression. Put in a longer one, it stays one piece. */
export function printPattern(pattern: Pattern, syntax: PatternSyntax): string {
  const character = (code: number): string =>
    code < 128 && /[\w ,:;=@!%'"/]/.test(String.fromCharCode(code))
      ? String.fromCharCode(code)
      : syntax.escape(code);
  const span = ([first, last]: Span): string =>
    first === last ? character(first) : `${character(first)}-${character(last)}`;

  function print(part: Pattern): string {
    switch (part.kind) {
      case "set": {
        const [only, ...others] = part.spans;
        if (!only) return `[^${span([0, LAST_CODE_POINT])}]`;
        const isOne = others.length === 0 && only[0] === only[1];
        return isOne ? character(only[0]) : `[${part.spans.map(span).join("")}]`;
      }
      case "edge":
        return syntax.edges[part.edge];
      case "sequence":
        return part.parts.map(print).join("");
      case "choice":
        return `(?:${part.parts.map(print).join("|")})`;
      case "group":
        return `(${part.name === null ? "" : (syntax.named?.(part.name) ?? "")}${print(part.parts[0])})`;
      case "repeat": {
        const [body] = part.parts;
        const isAtom = body.kind === "set" || body.kind === "group" || body.kind === "choice";
        const bounds = `{${part.min},${part.max === Infinity ? "" : part.max}}`;
        const short = { "{0,}": "*", "{1,}": "+", "{0,1}": "?" }[bounds] ?? bounds;
        return `${isAtom ? print(body) : `(?:${print(body)})`}${short}${part.lazy ? "?" : ""}`;
      }
    }
  }

  return print(pattern);
}
