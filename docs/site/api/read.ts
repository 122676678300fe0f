import { dirname, join } from "node:path";
import ts from "typescript";
import { PACKAGES } from "../paths.js";
import { callOf, isVerb, stepCall } from "./calls.js";
import type { Api, Entry } from "./entry.js";
import { fieldOf, isLayer, optionsOf } from "./fields.js";
import { API_PAGES, entryOf } from "./packages.js";
import { printType } from "./print.js";
import { commentOf, fileOf, isOptional, isPublic, ownerOf } from "./symbols.js";

/** Short names for what is listed under its long one. */
const ALIASES = new Set(["c", "s", "cs"]);

function entryFile(page: string): string {
  const [folder, entry] = entryOf(page);
  return join(PACKAGES, folder, "dist", `${entry}.d.ts`);
}

/** Reads what the built packages export, with its doc comments. */
export function readApi(): Api {
  const names = Object.keys(API_PAGES);
  const program = ts.createProgram(names.map(entryFile), {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
  });
  const checker = program.getTypeChecker();
  const propertiesOf = (type: ts.Type) => type.getProperties().filter(isPublic);

  function exportsOf(name: string): ts.Symbol[] {
    const file = program.getSourceFile(entryFile(name));
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`The package ${name} is not built. Run "npm run docs".`);
    return checker
      .getExportsOfModule(module)
      .map((symbol) =>
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      );
  }

  /** A function, a verb, a namespace such as `geom`, or a member of one of those or of a class. */
  function valueEntry(symbol: ts.Symbol, name: string): Entry[] {
    const type = checker.getTypeOfSymbol(symbol);
    const verb = isVerb(type);
    const all = verb
      ? [stepCall(checker, type)]
      : type.getCallSignatures().map((signature) => callOf(checker, signature));
    // A layer's second call only adds `stat` or `geom`, which every layer takes.
    const calls = all.at(0)?.takes.some((taken) => isLayer(taken.getNonNullableType()))
      ? all.slice(0, 1)
      : all;
    const nested = name.includes(".");
    const label = name.slice(name.lastIndexOf(".") + 1);
    const signatures = calls.map(({ text }) => `${label}${text}`);
    const own: Entry = {
      ...commentOf(checker, symbol),
      name,
      kind: verb ? "verb" : "value",
      signatures: [...new Set(signatures)],
      fields: optionsOf(checker, calls),
      members: nested || ALIASES.has(name) ? [] : membersOf(type, name),
    };
    // An expression's namespaces, such as `str`, are listed method by method.
    return symbol.flags & ts.SymbolFlags.GetAccessor && name.startsWith("Expr.")
      ? [own, ...membersOf(methodsIn(type), name)]
      : [own];
  }

  /** A namespace's type is `Only<T, Wanted, Methods, Complaint>`, unless every dtype has it. */
  function methodsIn(type: ts.Type): ts.Type {
    return type.aliasSymbol?.name === "Only" ? (type.aliasTypeArguments?.[2] ?? type) : type;
  }

  function membersOf(type: ts.Type, owner: string): Entry[] {
    return (
      propertiesOf(type)
        // A selector has every method of an expression too.
        .filter((member) => owner !== "Selector" || ownerOf(member) === owner)
        .flatMap((member) => valueEntry(member, `${owner}.${member.name}`))
    );
  }

  function typeEntry(symbol: ts.Symbol): Entry {
    const { name } = symbol;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
    const properties = alias ? [] : propertiesOf(type);
    const isClass = Boolean(symbol.flags & ts.SymbolFlags.Class);
    const hasMethods =
      properties.some(({ flags }) => flags & ts.SymbolFlags.Method) &&
      (isClass || !properties.some(isOptional));
    const isPlain = alias && !/\b(extends|typeof|NonNullable)\b/.test(alias.type.getText());
    return {
      ...commentOf(checker, symbol),
      name,
      kind: "type",
      signatures: isPlain ? [`type ${name} = ${printType(alias.type)}`] : [],
      fields: hasMethods ? [] : properties.map((property) => fieldOf(checker, property)),
      members: hasMethods ? membersOf(type, name) : [],
    };
  }

  function entriesOf(name: string): Entry[] {
    return exportsOf(name)
      .filter((symbol) => fileOf(symbol).startsWith(dirname(entryFile(name))))
      .flatMap((symbol) =>
        symbol.flags & ts.SymbolFlags.Type ? typeEntry(symbol) : valueEntry(symbol, symbol.name),
      )
      .sort((a, b) => a.name.localeCompare(b.name, "en"));
  }

  return new Map(names.map((name) => [name, entriesOf(name)]));
}
