import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { expressionTest } from "./expression-types.js";

type Node = TSESTree.Node;
type Operator = TSESTree.LogicalExpression["operator"];

const MESSAGES = {
  "&&": "An expression is always truthy, so && drops it. Write a.and(b).",
  "||": "An expression is always truthy, so || drops what follows. Write a.or(b), or a.fillNull(b) for a default.",
  "??": "An expression is never null, though its values may be. Write a.fillNull(b).",
  "!": "An expression is always truthy, so ! gives false. Write a.not().",
  "?:": "An expression is always truthy, so the first branch is always taken. Write ifElse(test, yes, no).",
  test: "An expression is always truthy: it has no values until a verb runs it. Pass it to where or ifElse, or run a query and test the result.",
  write: "Write {{ code }}",
};

const METHODS: Readonly<Record<Operator, string>> = { "&&": "and", "||": "or", "??": "fillNull" };

/** The nodes whose text can have `.and(…)` put after it as it stands. */
const TIGHT = /^(Identifier|ThisExpression|(Member|Call|TaggedTemplate|TSNonNull)Expression)$/;

const isLogical = (node: Node): node is TSESTree.LogicalExpression =>
  "operator" in node && node.operator in METHODS;

/** The operands of a run of one operator, such as `a && b && c`. */
const operandsOf = (node: Node, operator: Operator): Node[] =>
  isLogical(node) && node.operator === operator
    ? [...operandsOf(node.left, operator), node.right]
    : [node];

function create(context: TSESLint.RuleContext<keyof typeof MESSAGES, []>): TSESLint.RuleListener {
  const isExpression = expressionTest(context.sourceCode);
  const textOf = (node: Node): string => context.sourceCode.getText(node);
  const tight = (node: Node): string =>
    TIGHT.test(node.type) ? textOf(node) : `(${textOf(node)})`;
  /** In `if (flag && a)`, `a` is tested too. */
  const testsExpression = (node: Node): boolean =>
    isExpression(node) || (isLogical(node) && testsExpression(node.right));

  function report(node: Node, messageId: keyof typeof MESSAGES, code?: string): void {
    const suggest = (code === undefined ? [] : [code]).map((text) => ({
      messageId: "write" as const,
      data: { code: text },
      fix: (fixer: TSESLint.RuleFixer) => fixer.replaceText(node, text),
    }));
    context.report({ node, messageId, suggest });
  }

  /** An expression and the operands after it as calls, unless one of those cannot be an argument. */
  function asCalls(operator: Operator, first: Node, rest: readonly Node[]): string | undefined {
    if (operator === "&&" && !rest.every(isExpression)) return undefined;
    const calls = rest.map(
      (operand) => `.${isExpression(operand) ? METHODS[operator] : "fillNull"}(${textOf(operand)})`,
    );
    return tight(first) + calls.join("");
  }

  function checkTest({ test }: { test: Node | null }): void {
    if (test && testsExpression(test)) report(test, "test");
  }

  return {
    LogicalExpression(node) {
      const { operator, parent } = node;
      if (isLogical(parent) && parent.operator === operator && parent.left === node) return;
      const operands = operandsOf(node, operator);
      const place = operands.slice(0, -1).findIndex(isExpression);
      const [first, ...rest] = operands.slice(place);
      if (place < 0 || !first) return;
      const calls = asCalls(operator, first, rest);
      report(
        node,
        operator,
        calls && [...operands.slice(0, place).map(tight), calls].join(` ${operator} `),
      );
    },
    AssignmentExpression(node) {
      const operator = node.operator.slice(0, -1) as Operator;
      if (!(operator in METHODS) || !isExpression(node.left)) return;
      const calls = asCalls(operator, node.left, [node.right]);
      report(node, operator, calls && `${textOf(node.left)} = ${calls}`);
    },
    UnaryExpression(node) {
      if (node.operator !== "!" || !testsExpression(node.argument)) return;
      report(node, "!", isExpression(node.argument) ? `${tight(node.argument)}.not()` : undefined);
    },
    ConditionalExpression(node) {
      const { test, consequent, alternate } = node;
      if (!testsExpression(test)) return;
      const call = `ifElse(${[test, consequent, alternate].map(textOf).join(", ")})`;
      report(node, "?:", isExpression(test) ? call : undefined);
    },
    IfStatement: checkTest,
    WhileStatement: checkTest,
    DoWhileStatement: checkTest,
    ForStatement: checkTest,
  };
}

/** Finds JavaScript's own logic on an expression, where it would silently drop a condition. */
export const noTruthyExpression: TSESLint.RuleModule<keyof typeof MESSAGES> = {
  meta: {
    type: "problem",
    docs: { description: "Disallow &&, ||, ??, !, ?: and if on an expression" },
    hasSuggestions: true,
    messages: MESSAGES,
    schema: [],
  },
  create,
};
