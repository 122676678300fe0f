import { parseRegExpLiteral, type AST } from "@eslint-community/regexpp";
import { invalidArgument, type TidyfloeError } from "../../errors/error.js";
import { at } from "../../graph/fold.js";
import { charactersOf } from "./character-sets.js";
import { patterns, type Edge, type Pattern } from "./pattern.js";

/** The error for a part of a regular expression that back ends lack. */
export function unsupported(regexp: RegExp, feature: string, fix: string): TidyfloeError {
  return invalidArgument(
    `the engine's regular expressions have no ${feature}, which ${String(regexp)} uses. ${fix}`,
  );
}

const REWRITE = "Rewrite it without, or use a udf.";
const OF_STRINGS = /\\q\{|\\p\{(RGI_|Basic_Emoji|Emoji_Keycap)/;

function edgeOf(node: AST.Assertion, regexp: RegExp): Edge {
  if (node.kind === "word") return node.negate ? "not word" : "word";
  if (node.kind !== "start" && node.kind !== "end")
    throw unsupported(regexp, "lookahead or lookbehind", REWRITE);
  return regexp.multiline ? `line ${node.kind}` : node.kind;
}

/** A `RegExp` as a pattern. Without the `u` or `v` flag, its sets are of UTF-16 code units. */
export function readRegExp(regexp: RegExp): Pattern {
  const flags = regexp.flags.replace(/[^isuv]/g, "");
  const setOf = (source: string): Pattern => ({ kind: "set", spans: charactersOf(source, flags) });
  const choiceOf = (alternatives: readonly AST.Alternative[]): Pattern => {
    const parts = alternatives.map(({ elements }) => patterns.sequence(...elements.map(read)));
    return parts.length === 1 ? at(parts, 0) : patterns.choice(...parts);
  };

  function read(node: AST.Element): Pattern {
    switch (node.type) {
      case "Group":
        return choiceOf(node.alternatives);
      case "CapturingGroup":
        return { kind: "group", name: node.name, parts: [choiceOf(node.alternatives)] };
      case "Quantifier":
        return patterns.repeat(read(node.element), node.min, node.max, !node.greedy);
      case "Assertion":
        return patterns.edge(edgeOf(node, regexp));
      case "Backreference":
        throw unsupported(regexp, "backreferences", REWRITE);
      case "Character": {
        const hex = node.value.toString(16).padStart(4, "0");
        if (regexp.ignoreCase) return setOf(hex.length > 4 ? `\\u{${hex}}` : `\\u${hex}`);
        const isHalf = /[uv]/.test(flags) && node.value >= 0xd800 && node.value <= 0xdfff;
        return isHalf ? patterns.set() : patterns.set([node.value, node.value]);
      }
      default:
        if (flags.includes("v") && OF_STRINGS.test(node.raw))
          throw unsupported(regexp, "sets of strings", "List them with | instead.");
        return setOf(node.raw);
    }
  }

  return choiceOf(parseRegExpLiteral(regexp).pattern.alternatives);
}

/** How many groups a regular expression captures. */
export function groupCount(pattern: RegExp): number {
  return (new RegExp(`${pattern.source}|`, pattern.flags).exec("")?.length ?? 1) - 1;
}
