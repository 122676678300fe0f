import { withArity } from "@tidyfloe/core/internal";

/**
 * The most arguments that a method takes, where `Function.length` counts fewer: it stops at a parameter
 * with a default, and leaves out a rest. A test holds this table to the methods' signatures.
 */
export const ARITIES: Readonly<Record<string, number>> = {
  diff: 1,

  exclude: Infinity,
  gatherEvery: 2,
  hash: 1,
  head: 1,
  interpolate: 1,
  lag: 2,
  lead: 2,
  log: 1,
  over: Infinity,
  pctChange: 1,
  pipe: Infinity,
  quantile: 2,
  replace: 2,
  replaceStrict: 3,
  round: 1,
  shift: 2,
  shuffle: 1,
  signif: 1,
  slice: 2,
  sortBy: Infinity,
  tail: 1,
  "fct.relevel": Infinity,
  "list.diff": 1,
  "list.head": 1,
  "list.join": 1,
  "list.shift": 1,
  "list.slice": 2,
  "list.tail": 1,
  "str.concat": 1,
  "str.extract": 2,
  "str.padEnd": 2,
  "str.padStart": 2,
  "struct.withFields": Infinity,
};

/** What people mean by an argument that a method does not take. */
const FIXES: Readonly<Record<string, string>> = {
  and: "Chain the calls, as in a.and(b).and(c).",
  or: "Chain the calls, as in a.or(b).or(c).",
  add: "Chain the calls, or use sumHorizontal.",
  eq: "To test for several values, write isIn([a, b]).",
  isIn: "Put the values in one array.",
  between: "Both bounds are included. For an open one, write gt or lt.",
  std: "It divides by n − 1.",
  var: "It divides by n − 1.",
  "str.contains": "A string is literal text, and a RegExp has its own flags, as in /abc/i.",
  "str.split": "To keep the first pieces, add list.head(n).",
};

/** Gives a class the methods of another, or its own anew, each refusing arguments that it does not take. */
export function installMethods(
  target: { prototype: object },
  source = target,
  namespace = "",
): void {
  for (const [name, descriptor] of Object.entries(
    Object.getOwnPropertyDescriptors(source.prototype),
  )) {
    const method: unknown = descriptor.value;
    if (name === "constructor" || typeof method !== "function") continue;
    const label = namespace + name;
    const arity = ARITIES[label] ?? method.length;
    const value = withArity(label, arity, method as () => unknown, FIXES[label]);
    Object.defineProperty(target.prototype, name, { ...descriptor, value });
  }
}
