import type { Expr as PolarsExpr } from "nodejs-polars";
import { DTYPES, type ColumnTypes } from "../../dtype/dtype.js";
import { TidyfloeError } from "../../errors/error.js";
import { show } from "../../errors/wording.js";
import { nodes, type ExprNode } from "../../expr/node.js";
import {
  columnTerm,
  operationTerm,
  type Foreign,
  type Output,
  type Term,
} from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { Holes, column, compile, float, type Code } from "../binding/code.js";
import { callEngine } from "../binding/failure.js";
import { lazyTypes } from "../binding/frames.js";
import { binding, type NativeExpr } from "../binding/native.js";
import { classify } from "./foreign-traits.js";
import { emptyFrame } from "./probe.js";

/** One of Polars' own expressions, as a function of the columns that it reads. */
interface PolarsParts extends Omit<Foreign, "bind"> {
  readonly handle: NativeExpr;
  /** Its JSON, and the part of that which stands for each argument. An opaque one has none. */
  readonly json: string;
  readonly slots: readonly string[];
}

const COLUMN = /\{"Column":"(?:[^"\\]|\\.)*"\}/g;
const FLOAT = /\{"Literal":\{"Scalar":\{"Float64":([^}]+)\}\}\}/g;

export function isPolarsExpr(value: object): value is PolarsExpr {
  const tag: unknown = Reflect.get(value, Symbol.toStringTag);
  return typeof tag === "function" && (tag as () => unknown)() === "Expr";
}

/** Parses JSON of the engine's, with some parts replaced and its floats kept exact. */
function rebuild(json: string, replacements: ReadonlyMap<string, Code>): NativeExpr {
  const holes = new Holes();
  // JSON has no NaN or Infinity, and writes null for both.
  const exact = json.replace(FLOAT, (whole, digits: string) =>
    digits === "null" ? whole : holes.write(float(Number(digits))),
  );
  const escaped = [...replacements.keys()].map((slot) =>
    slot.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"),
  );
  if (escaped.length === 0) return holes.read(exact);
  return holes.read(
    exact.replace(new RegExp(escaped.join("|"), "g"), (slot) =>
      holes.write(replacements.get(slot) ?? slot),
    ),
  );
}

function selectorNode(selector: unknown): ExprNode {
  const handle = compile({ Selector: selector });
  return nodes.columns({
    label: handle.toString(),
    pick: (columns, skipped) =>
      callEngine(() => emptyFrame(columns).lazy().select([handle]).columns).filter(
        (name) => !skipped.has(name),
      ),
  });
}

function opaqueNode(handle: NativeExpr): ExprNode {
  const text = handle.toString();
  const names = new Set(Array.from(text.matchAll(/col\("(.*?)"\)/g), (match) => at(match, 1)));
  const alias = /\.alias\("([^"]*)"\)$/.exec(text)?.[1];
  const parts: PolarsParts = {
    handle,
    text,
    alias,
    opaque: true,
    json: "",
    slots: [],
    kind: "window",
    ordered: true,
  };
  return nodes.foreign(asForeign(parts), [...names].map(nodes.exactColumn));
}

function serialise(handle: NativeExpr): string | undefined {
  try {
    return handle.serialize("json").toString();
  } catch {
    return undefined;
  }
}

/** The tree of a Polars expression: a plain column or selector, or one leaf over the columns that it reads. */
export function foreignNode(expr: PolarsExpr): ExprNode {
  const given = expr._expr as NativeExpr;
  const json = serialise(given);
  if (json === undefined) return opaqueNode(given);
  const tree = JSON.parse(json) as {
    Column?: string;
    Selector?: unknown;
    Alias?: [unknown, string];
  };
  if (tree.Column !== undefined) return nodes.exactColumn(tree.Column);
  if (tree.Selector !== undefined) return selectorNode(tree.Selector);

  const ours: boolean = given instanceof binding.JsExpr;
  const handle = ours ? given : callEngine(() => rebuild(json, new Map()));
  const { selectors, ...traits } = classify(tree);
  const columns = [...new Set(json.match(COLUMN))];
  const slots = [
    ...columns,
    ...selectors.map((selector) => JSON.stringify({ Selector: selector })),
  ];
  const names = columns.map((slot) => (JSON.parse(slot) as { Column: string }).Column);
  const foreign = {
    ...traits,
    handle,
    text: handle.toString(),
    alias: tree.Alias?.[1],
    opaque: false,
    json,
    slots,
  };
  return nodes.foreign(asForeign(foreign), [
    ...names.map(nodes.exactColumn),
    ...selectors.map(selectorNode),
  ]);
}

/** The expression with a column in place of each selector, and so with slots that are all columns. */
function withColumns(foreign: PolarsParts, inputs: readonly Output[]): PolarsParts {
  const slots = inputs.map(({ name }) => JSON.stringify(column(name)));
  const handle = rebuild(
    foreign.json,
    new Map(foreign.slots.map((slot, position) => [slot, column(at(inputs, position).name)])),
  );
  return { ...foreign, handle, json: handle.serialize("json").toString(), slots };
}

/** The engine's logarithm and exponential of a struct recurse until the process ends. */
function assertSurvivable({ json, text }: PolarsParts, inputs: readonly Output[]): void {
  const struct = inputs.find(({ term }) => term.dtype.kind === "Struct");
  if (!struct || !/"function":"(Exp|Log|Log1p)"/.test(json) || json.includes('"StructExpr"'))
    return;
  throw new TidyfloeError(
    "wrong-dtype",
    `${text} needs numbers, but column ${show(struct.name)} is a struct. Pick a field first.`,
  );
}

function asForeign(parts: PolarsParts): Foreign & PolarsParts {
  return { ...parts, bind: (args, columns) => bindForeign(parts, args, columns) };
}

/** Binds a Polars expression, given what each of its slots expands to. */
function bindForeign(
  foreign: PolarsParts,
  args: readonly (readonly Output[])[],
  columns: ColumnTypes | undefined,
): Output[] {
  const inputs = args.flat();
  const terms = (outputs: readonly Output[]): Term[] => outputs.map((output) => output.term);
  if (!columns) {
    return [
      {
        name: foreign.alias ?? inputs[0]?.name ?? "literal",
        term: operationTerm(
          { kind: "foreign", foreign: asForeign(foreign) },
          terms(inputs),
          DTYPES.unknown,
        ),
      },
    ];
  }
  assertSurvivable(foreign, inputs);
  const visible = new Map([
    ...(foreign.opaque ? columns : []),
    ...inputs.map(({ name, term }) => [name, term.dtype] as const),
  ]);
  const results = [...lazyTypes(emptyFrame(visible).lazy().select([foreign.handle]))];
  const expands = args.some((arg) => arg.length === results.length) && results.length !== 1;
  return results.map(([name, dtype], position) => {
    const own = expands ? args.map((arg) => at(arg, arg.length === 1 ? 0 : position)) : inputs;
    const selects = foreign.slots.some((slot) => slot.startsWith('{"Selector"'));
    const single = selects ? pinSelectors(foreign, args, own, expands) : foreign;
    const read = single.opaque
      ? own.map((input) => columnTerm(input.name, input.term.dtype))
      : terms(own);
    return {
      name,
      term: operationTerm({ kind: "foreign", foreign: asForeign(single) }, read, dtype),
    };
  });
}

/** A selector would later see other columns, our helpers among them, so it is fixed to the names that it has now. */
function pinSelectors(
  foreign: PolarsParts,
  args: readonly (readonly Output[])[],
  own: readonly Output[],
  expands: boolean,
): PolarsParts {
  if (expands || args.every((arg) => arg.length === 1)) return withColumns(foreign, own);
  const pinned = foreign.slots.map((slot, position): [string, Code] => {
    const names = at(args, position).map((input) => input.name);
    return [
      slot,
      slot.startsWith('{"Column"')
        ? column(at(names, 0))
        : { Selector: { ByName: { names, strict: true } } },
    ];
  });
  return { ...foreign, handle: rebuild(foreign.json, new Map(pinned)), slots: [] };
}

/** A bound Polars expression over the code of its arguments, which are usually the columns that it named. */
export function lowerForeign(foreign: Foreign, args: readonly Code[]): NativeExpr {
  // Only `asForeign` makes a foreign expression.
  const { handle, json, slots } = foreign as Foreign & PolarsParts;
  const changed = slots.some((slot, position) => slot !== JSON.stringify(args[position]));
  return changed
    ? rebuild(json, new Map(slots.map((slot, position) => [slot, at(args, position)])))
    : handle;
}
