import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from "@typescript-eslint/utils";
import type { Type, TypeChecker } from "typescript";

/** Ours state the columns that they read in a property for the compiler alone. Polars' own hold a native handle. */
function isExpressionType(checker: TypeChecker, given: Type): boolean {
  const type = checker.getBaseConstraintOfType(given) ?? given;
  if (type.isUnion()) return type.types.every((each) => isExpressionType(checker, each));
  const mark = type.getProperty("~types");
  if (mark)
    return checker.getTypeOfSymbol(mark).getNonNullableType().getProperty("reads") !== undefined;
  return type.getProperty("_expr") !== undefined && type.getProperty("alias") !== undefined;
}

/** A test of whether a node's value is always an expression. One that may be `undefined` or `false` is not. */
export function expressionTest({
  parserServices,
}: TSESLint.SourceCode): (node: TSESTree.Node) => boolean {
  if (!parserServices?.program)
    throw new Error(
      "This rule needs types. Use typescript-eslint's parser, with languageOptions: { parserOptions: { projectService: true } }.",
    );
  const services = parserServices as ParserServicesWithTypeInformation;
  const checker = services.program.getTypeChecker();
  return (node) => isExpressionType(checker, services.getTypeAtLocation(node));
}
