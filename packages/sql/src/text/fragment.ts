import { at } from "@tidyfloe/core/extend";
import { fold } from "@tidyfloe/core/internal";

/**
 * A piece of SQL, as a tree. It stays a tree until it is printed, so that a part which SQL does not allow
 * in its place, such as a window inside a window, can be moved to an earlier select.
 */
export interface Sql {
  readonly parts: readonly (string | Sql)[];
  /** A `subquery` has a select inside it, in which a window or an aggregate would mean something else. */
  readonly kind: "plain" | "column" | "window" | "aggregate" | "subquery";
  /** It needs parentheses next to an operator. */
  readonly loose: boolean;
  /** It is a whole expression, which could be a column. A list or a clause is not. */
  readonly isValue: boolean;
  readonly hasWindow: boolean;
  readonly hasAggregate: boolean;
  /** It is the same for every row. */
  readonly constant: boolean;
  /** The length of its text. */
  readonly length: number;
  readonly depth: number;
}

/** Makes a fragment of parts. */
export function fragment(
  parts: Sql["parts"],
  kind: Sql["kind"] = "plain",
  loose = false,
  isValue = false,
): Sql {
  const children = parts.filter((part) => typeof part !== "string");
  return {
    parts,
    kind,
    loose,
    isValue,
    hasWindow: kind === "window" || children.some((child) => child.hasWindow),
    hasAggregate: kind === "aggregate" || children.some((child) => child.hasAggregate),
    constant:
      (kind === "plain" || kind === "subquery") && children.every((child) => child.constant),
    length: parts.reduce((total, part) => total + part.length, 0),
    depth: children.reduce((deepest, child) => Math.max(deepest, child.depth), 0) + 1,
  };
}

/** Text of ours, or users' text that a dialect has quoted, which needs no parentheses. */
export const raw = (text: string): Sql => fragment([text]);

export const childrenOf = ({ parts }: Sql): Sql[] =>
  parts.filter((part) => typeof part !== "string");

const OPENS = /(?:\(|\[|, |\b(?:case|when|then|else|by|where|distinct|from) )$/;
const CLOSES = /^(?:\)|\]|,| (?:as|when|then|else|end|order|rows|from)\b)/;

/** Whether text has an operator outside all of its brackets and cases. */
function isLoose(text: string): boolean {
  let [before, rest] = ["", text];
  while (before !== rest)
    [before, rest] = [
      rest,
      rest.replace(/\([^()]*\)|\[[^[\]]*\]|\bcase (?:(?!\bcase )[^])*? end\b/g, "_"),
    ];
  return /[ -]/.test(rest);
}

const looseness = new Map<string, boolean>();

/** Puts fragments between pieces of our own text, with parentheses where they are needed. A number is written as it is. */
export function sql(pieces: readonly string[], ...holes: readonly (Sql | number)[]): Sql {
  const parts: (string | Sql)[] = [at(pieces, 0)];
  for (const [position, hole] of holes.entries()) {
    const [before, after] = [at(pieces, position), at(pieces, position + 1)];
    const part = typeof hole === "number" ? raw(hole < 0 ? `(${hole})` : String(hole)) : hole;
    const isApart = OPENS.test(before) && CLOSES.test(after);
    parts.push(...(part.loose && !isApart ? ["(", part, ")"] : [part]), after);
  }
  const text = pieces.join("_");
  looseness.set(text, looseness.get(text) ?? isLoose(text));
  return fragment(
    parts,
    text.includes("select ") ? "subquery" : "plain",
    looseness.get(text),
    true,
  );
}

/** Fragments with commas between them. */
export function listOf(items: readonly Sql[]): Sql {
  return fragment(items.flatMap((item, position) => (position === 0 ? [item] : [", ", item])));
}

/** Fragments with an operator such as `and` between them. */
export function chain(items: readonly Sql[], operator: string): Sql {
  if (items.length === 1) return at(items, 0);
  const parts = items.flatMap((item) => [
    ` ${operator} `,
    ...(item.loose ? ["(", item, ")"] : [item]),
  ]);
  return fragment(parts.slice(1), "plain", true, true);
}

/** The same text, known to be a window or an aggregate. */
export const marked = (kind: "window" | "aggregate", { parts }: Sql): Sql => fragment(parts, kind);

export function print(root: Sql): string {
  return fold<Sql, string>(root, childrenOf, (node, texts) => {
    let next = 0;
    return node.parts.map((part) => (typeof part === "string" ? part : texts[next++])).join("");
  });
}

/** A fragment with some of its parts replaced. `done` has the replacements, and remembers all else. */
export function substitute(root: Sql, done: Map<Sql, Sql>): Sql {
  return fold<Sql, Sql>(
    root,
    childrenOf,
    (node, children) => {
      if (childrenOf(node).every((child, position) => child === children[position])) return node;
      let next = 0;
      const parts = node.parts.map((part) =>
        typeof part === "string" ? part : at(children, next++),
      );
      return fragment(parts, node.kind, node.loose, node.isValue);
    },
    done,
  );
}

/** One key of a sort. */
export interface OrderKey {
  readonly value: Sql;
  readonly descending: boolean;
  readonly nullsLast: boolean;
}

export const upwards = (value: Sql): OrderKey => ({ value, descending: false, nullsLast: true });

export const reversed = (order: readonly OrderKey[]): OrderKey[] =>
  order.map(({ value, descending, nullsLast }) => ({
    value,
    descending: !descending,
    nullsLast: !nullsLast,
  }));

/** `order by` with its keys, or nothing if none of them varies. Only for nulls last going up do all engines agree. */
export function orderBy(order: readonly OrderKey[]): Sql {
  const keys = order
    .filter(({ value }) => !value.constant)
    .map(({ value, descending, nullsLast }) =>
      fragment([
        value,
        descending ? " desc" : "",
        !descending && nullsLast ? "" : ` nulls ${nullsLast ? "last" : "first"}`,
      ]),
    );
  return fragment(keys.length === 0 ? [] : ["order by ", listOf(keys)]);
}
