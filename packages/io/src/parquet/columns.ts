import type { SchemaElement } from "hyparquet";
import { distinctNames } from "../delimited/names.js";
import { demand } from "../files/problems.js";
import type { ArrowField } from "../ipc/fields.js";

// Parquet stores only the leaves of a nested column, each value with two levels. Its definition level
// counts the optional and repeated fields above it that are present, and its repetition level says
// in which of the lists above it the value is a further item.
// https://github.com/apache/parquet-format/blob/master/LogicalTypes.md#nested-types

/** The levels of a field that is present. */
export interface Levels {
  readonly definition: number;
  readonly repetition: number;
}

/** Values that are stored: `index` is their place among the chunks of each row group. */
export interface Leaf {
  readonly kind: "leaf";
  readonly levels: Levels;
  readonly index: number;
  readonly element: SchemaElement;
  readonly hint: ArrowField | undefined;
}

/** A column, or a part of one. */
export type Part =
  | Leaf
  | { readonly kind: "struct"; readonly levels: Levels; readonly fields: readonly NamedPart[] }
  | {
      readonly kind: "list";
      readonly levels: Levels;
      readonly itemLevels: Levels;
      readonly item: Part;
      /** It has today's three levels, and is no map. The engine gets no other right. */
      readonly isStandard: boolean;
    };

export type NamedPart = readonly [name: string, part: Part];

interface Node {
  readonly element: SchemaElement;
  readonly children: readonly Node[];
  readonly levels: Levels;
  readonly index: number;
}

const MAX_DEPTH = 100;

/** The schema is a tree, written depth first. */
function treeOf(elements: readonly SchemaElement[]): Node {
  let [position, leaves] = [0, 0];
  const next = (above: Levels, depth: number): Node => {
    const element = elements[position++];
    demand(typeof element?.name === "string" && depth < MAX_DEPTH, "its schema is incomplete");
    const { repetition_type: repeats, num_children: count = 0 } = element;
    demand(depth === 0 || (repeats && (count > 0 || element.type)), "a column has no type");
    const levels = {
      definition: above.definition + Number(depth > 0 && repeats !== "REQUIRED"),
      repetition: above.repetition + Number(depth > 0 && repeats === "REPEATED"),
    };
    const children: Node[] = [];
    while (children.length < count) children.push(next(levels, depth + 1));
    return { element, children, levels, index: count > 0 ? -1 : leaves++ };
  };
  const root = next({ definition: 0, repetition: 0 }, 0);
  demand(position === elements.length, "its schema has parts that belong to no column");
  return root;
}

const isRepeated = ({ element }: Node): boolean => element.repetition_type === "REPEATED";
const isMarked = ({ element }: Node, mark: string): boolean =>
  element.logical_type?.type === mark || element.converted_type?.startsWith(mark) === true;

function fieldsOf(node: Node, hints: readonly ArrowField[] = [], names?: string[]): NamedPart[] {
  const distinct = distinctNames(node.children.map(({ element }) => element.name));
  return node.children.map((child, position) => [
    names?.[position] ?? distinct[position] ?? "",
    fieldOf(child, node.levels, hints[position]),
  ]);
}

/** A field that repeats outside any list is a list itself. */
function fieldOf(node: Node, above: Levels, hint: ArrowField | undefined): Part {
  if (!isRepeated(node)) return valueOf(node, hint);
  const item = valueOf(node, hint?.children[0]);
  return { kind: "list", levels: above, itemLevels: node.levels, item, isStandard: false };
}

function valueOf(node: Node, hint: ArrowField | undefined): Part {
  const { element, children, levels, index } = node;
  const [inner] = children;
  if (!inner) return { kind: "leaf", levels, index, element, hint };
  const isMap = isMarked(node, "MAP");
  if (children.length > 1 || !isRepeated(inner) || !(isMap || isMarked(node, "LIST")))
    return { kind: "struct", levels, fields: fieldsOf(node, hint?.children) };

  const list = { kind: "list", levels, itemLevels: inner.levels, isStandard: false } as const;
  const itemHint = hint?.children[0];
  if (isMap && inner.children.length > 0) {
    const fields = fieldsOf(inner, itemHint?.children, ["key", "value"]);
    return { ...list, item: { kind: "struct", levels: inner.levels, fields } };
  }
  // In older lists the repeated field is the item. These are the format's rules for telling.
  const [item, other] = inner.children;
  if (
    !item ||
    other ||
    isRepeated(item) ||
    ["array", `${element.name}_tuple`].includes(inner.element.name)
  )
    return { ...list, item: valueOf(inner, itemHint) };
  return { ...list, item: valueOf(item, itemHint), isStandard: true };
}

/** A file's columns. A name that comes twice is numbered, as in CSV. */
export function columnsOf(
  elements: readonly SchemaElement[],
  hints?: readonly ArrowField[],
): NamedPart[] {
  const root = treeOf(elements);
  const written = root.children.map(({ element }) => element.name);
  // An empty name is a name here.
  return fieldsOf(root, hints, new Set(written).size === written.length ? written : undefined);
}

/** A part, and every part inside it. */
export function partsOf(part: Part): Part[] {
  if (part.kind === "leaf") return [part];
  const inside = part.kind === "list" ? [part.item] : part.fields.map(([, field]) => field);
  return [part, ...inside.flatMap(partsOf)];
}

export const leavesOf = (part: Part): Leaf[] =>
  partsOf(part).filter((each) => each.kind === "leaf");
