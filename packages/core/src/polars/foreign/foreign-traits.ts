import type { FunctionKind } from "../../functions/terms/definition.js";

/** What the planner needs to know of a Polars expression. */
interface ForeignTraits {
  readonly kind: FunctionKind;
  readonly ordered: boolean;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

// The engine's names. Whatever is in none of these lists is taken for a window, which is always safe.
const AGGREGATING = words(
  "Agg Len NullCount Any All ArgMin ArgMax Product Skew Kurtosis Entropy Correlation ConcatVertical LowerBound UpperBound",
);
const RESIZING = words(
  "Filter Slice Explode Gather GatherEvery Unique UniqueCounts ArgUnique ArgWhere ValueCounts DropNulls DropNans Mode Random ExtendConstant",
);
const ELEMENTWISE = words(
  "Alias RenameAlias KeepName BinaryExpr Cast Ternary Eval StructEval Abs Negate Pow Trigonometry Sign FillNull Clip AsStruct Coalesce Log Log1p Exp Round Floor Ceil " +
    "Replace ReplaceStrict RepeatBy MaxHorizontal MinHorizontal SumHorizontal StringExpr TemporalExpr ListExpr StructExpr " +
    "IsNull IsNotNull IsFinite IsInfinite IsNan IsNotNan IsIn Not AllHorizontal AnyHorizontal",
);
const UNORDERED = words(
  "Len Min Max Median NUnique Mean Count Quantile Sum Std Var NullCount Any All Filter Over",
);
const LEAVES = words("Column Selector Literal Len Element");
const EXPRESSIONS = new Set([
  ...LEAVES,
  ...words(
    "Alias RenameAlias KeepName BinaryExpr Cast Sort SortBy Gather Agg Ternary Function Explode Filter Over Slice Eval StructEval",
  ),
]);

function variantOf(value: unknown): [name: string, content: unknown] {
  if (typeof value === "string") return [value, undefined];
  return (
    (typeof value === "object" && value !== null ? Object.entries(value)[0] : undefined) ?? [
      "",
      undefined,
    ]
  );
}

/** The expressions directly inside a node's content. */
function childrenIn(content: unknown): unknown[] {
  if (content === "Len") return [content];
  if (typeof content !== "object" || content === null) return [];
  if (EXPRESSIONS.has(variantOf(content)[0])) return [content];
  return Object.entries(content).flatMap(([key, value]) =>
    key === "dtype" || key === "evaluation" || (key === "function" && "input" in content)
      ? []
      : childrenIn(value),
  );
}

/** A node's names, from the most general to the most exact, such as `Boolean` and `Any`. */
function namesOf(variant: string, content: unknown): string[] {
  if (variant === "Agg") return [variant, variantOf(content)[0]];
  if (variant !== "Function") return [variant];
  const [family, member] = variantOf((content as { function: unknown }).function);
  return family === "Boolean" || family === "StringExpr"
    ? [family, variantOf(member)[0]]
    : [family];
}

/** Reads the traits of a Polars expression from its JSON, and finds its selectors. */
export function classify(tree: unknown): ForeignTraits & { selectors: unknown[] } {
  const selectors = new Map<string, unknown>();
  let ordered = false;

  function kindOf(node: unknown): FunctionKind | "constant" {
    const [variant, content] = variantOf(node);
    if (variant === "Selector") selectors.set(JSON.stringify(content), content);
    if (variant === "Literal") return "constant";
    if (variant === "Column" || variant === "Selector") return "elementwise";
    const names = namesOf(variant, content);
    const among = (list: ReadonlySet<string>): boolean => names.some((name) => list.has(name));
    const children = childrenIn(content).map(kindOf);
    const elementwise = among(ELEMENTWISE) && !among(AGGREGATING);
    ordered ||= !elementwise && !among(UNORDERED);
    if (among(AGGREGATING)) return "aggregating";
    if (!elementwise && among(RESIZING)) return "resizing";
    if (variant !== "Over" && children.includes("resizing")) return "resizing";
    if (!elementwise || children.includes("window")) return "window";
    if (children.includes("aggregating"))
      return children.includes("elementwise") ? "window" : "aggregating";
    return children.includes("elementwise") ? "elementwise" : "constant";
  }

  const kind = kindOf(tree);
  return {
    kind: kind === "constant" ? "elementwise" : kind,
    ordered,
    selectors: [...selectors.values()],
  };
}
