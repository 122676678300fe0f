import ts from "typescript";
import { nodeOf, type Call } from "./calls.js";
import type { Field } from "./entry.js";
import { printType } from "./print.js";
import { descriptionOf, isOptional, isPublic, ownerOf } from "./symbols.js";

/** A type that is longer than this, spelt out, is shown as it was written. */
const LONGEST = 100;

function typeTextOf(checker: ts.TypeChecker, symbol: ts.Symbol): string {
  const type = checker.getTypeOfSymbol(symbol);
  const choices = type.isUnion()
    ? type.types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined))
    : [type];
  const spelt = choices.every((choice) => choice.isStringLiteral())
    ? choices.map(({ value }) => JSON.stringify(value)).join(" | ")
    : printType(nodeOf(checker, type));
  const written = symbol.declarations?.find(ts.isPropertySignature)?.type;
  return written && spelt.length > LONGEST ? printType(written) : spelt;
}

export function fieldOf(checker: ts.TypeChecker, symbol: ts.Symbol): Field {
  return {
    name: symbol.name,
    type: typeTextOf(checker, symbol),
    description: descriptionOf(checker, symbol),
  };
}

/** Whether a type is that of a geom's or a stat's options. */
export const isLayer = (type: ts.Type): boolean =>
  type.getProperties().some((property) => ownerOf(property) === "LayerOptions");

/** The options of one argument. Those that every layer takes are listed once, under `LayerOptions`. */
function optionsIn(type: ts.Type): ts.Symbol[] {
  if (type.getCallSignatures().length > 0 || type.isClass() || type.getNumberIndexType()) return [];
  const parts = type.isIntersection() ? type.types : [type];
  const own = isLayer(type)
    ? parts.filter((part) => !isLayer(part)).flatMap((part) => part.getProperties())
    : type.getProperties();
  // The properties of a mapped type may have no declaration.
  const properties = own.filter((property) => isPublic(property) || !property.declarations);
  return properties.some(isOptional) ? properties : [];
}

/** The options among the arguments of some calls. */
export function optionsOf(checker: ts.TypeChecker, calls: readonly Call[]): Field[] {
  const options = calls
    .flatMap(({ takes }) => takes)
    .map((type) => checker.getBaseConstraintOfType(type) ?? type)
    .flatMap((type) => (type.isUnion() ? type.types : [type]))
    .flatMap(optionsIn);
  return [...new Map(options.map((option) => [option.name, fieldOf(checker, option)])).values()];
}
