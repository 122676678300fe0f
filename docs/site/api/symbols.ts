import ts from "typescript";
import { PACKAGES } from "../paths.js";
import type { Entry } from "./entry.js";

export const fileOf = (symbol: ts.Symbol): string =>
  symbol.declarations?.at(0)?.getSourceFile().fileName ?? "";
const isOurs = (symbol: ts.Symbol) =>
  fileOf(symbol).startsWith(PACKAGES) && !fileOf(symbol).includes("node_modules");

export function isPublic(symbol: ts.Symbol): boolean {
  const declaration = symbol.declarations?.at(0);
  const modifiers = declaration ? ts.getCombinedModifierFlags(declaration) : 0;
  return (
    isOurs(symbol) &&
    /^[a-z]\w*$/i.test(symbol.name) &&
    !symbol.name.startsWith("__") &&
    !(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier)
  );
}

/** The name of the type that declares a property. */
export function ownerOf(symbol: ts.Symbol): string | undefined {
  const owner = symbol.declarations?.at(0)?.parent;
  return owner && (ts.isInterfaceDeclaration(owner) || ts.isClassDeclaration(owner))
    ? owner.name?.text
    : undefined;
}

export const isOptional = (symbol: ts.Symbol): boolean =>
  Boolean(symbol.flags & ts.SymbolFlags.Optional);

export const descriptionOf = (checker: ts.TypeChecker, symbol: ts.Symbol): string =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)).replaceAll(/\s+/g, " ");

/** From the comment's own text, as the compiler would end an example at a decorator. */
function examplesOf(symbol: ts.Symbol): string[] {
  return (symbol.declarations ?? [])
    .flatMap((declaration) => ts.getJSDocCommentsAndTags(declaration))
    .flatMap((comment) =>
      comment
        .getText()
        .slice(0, -2)
        .replaceAll(/^ *\* ?/gm, "")
        .split("@example")
        .slice(1),
    )
    .map((example) => example.trim());
}

export function commentOf(
  checker: ts.TypeChecker,
  symbol: ts.Symbol,
): Pick<Entry, "description" | "examples"> {
  // A member such as `plot.grid` has its comment on the function that it was made of.
  const original = checker.getTypeOfSymbol(symbol).getSymbol();
  const isBorrowed =
    !descriptionOf(checker, symbol) && original && original.flags & ts.SymbolFlags.Function;
  const commented = isBorrowed ? original : symbol;
  const deprecations = commented
    .getJsDocTags(checker)
    .filter(({ name }) => name === "deprecated")
    .map(({ text }) => ` **Deprecated.** ${ts.displayPartsToString(text)}`);
  return {
    description: descriptionOf(checker, commented) + deprecations.join(""),
    examples: examplesOf(commented),
  };
}
