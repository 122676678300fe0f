import ts from "typescript";
import { printType } from "./print.js";

const FLAGS: ts.NodeBuilderFlags =
  ts.NodeBuilderFlags.NoTruncation |
  ts.NodeBuilderFlags.IgnoreErrors |
  ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope;

/** One way to call something. */
export interface Call {
  /** The text after its name. */
  readonly text: string;
  /** The types of its arguments, among which its options are. */
  readonly takes: readonly ts.Type[];
}

export function nodeOf(checker: ts.TypeChecker, type: ts.Type): ts.TypeNode {
  return (
    checker.typeToTypeNode(type, undefined, FLAGS) ?? ts.factory.createTypeReferenceNode("unknown")
  );
}

/** Options that are put together from other types are clear only from the table under the call. */
const withPlainOptions = (call: string) =>
  call.replace(/(options\??: ).*(&|Exactly|WithCallbacks|typeof).*\)$/, "$1Options)");

function boundsOf(checker: ts.TypeChecker, signature: ts.Signature): Map<string, ts.TypeNode> {
  return new Map(
    signature.typeParameters?.flatMap(({ symbol }) => {
      const written = symbol.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
      return written ? [[symbol.name, written] as const] : [];
    }),
  );
}

/** A call as it is declared. A verb's result is left out, as it is always a step. */
export function callOf(checker: ts.TypeChecker, signature: ts.Signature, isVerb = false): Call {
  const bounds = boundsOf(checker, signature);
  const declared = checker.signatureToSignatureDeclaration(
    signature,
    ts.SyntaxKind.CallSignature,
    signature.declaration,
    FLAGS,
  );
  const parameters = (declared?.parameters ?? []).flatMap(
    ({ name, type, dotDotDotToken, questionToken }) => {
      const label = ts.isIdentifier(name) ? name.text : "options";
      if (label === "this" || !type) return [];
      // `query` has a parameter for each step whose columns it follows.
      if (/^step\d+$/.test(label)) return [];
      if (label === "more") return "...steps: AnyStep[]";
      return `${dotDotDotToken ? "..." : ""}${label}${questionToken ? "?" : ""}: ${printType(type, bounds)}`;
    },
  );
  const result = isVerb || !declared?.type ? "" : `: ${printType(declared.type, bounds)}`;
  return {
    text: withPlainOptions(`(${parameters.join(", ")})`) + result,
    takes: signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter)),
  };
}

/** The call of a verb whose arguments are the `args` of its `Signature`. */
function typedCall(checker: ts.TypeChecker, signature: ts.Type): Call | undefined {
  const args = signature.getProperty("args");
  const written = args?.declarations?.find(ts.isPropertySignature)?.type;
  if (!args || !written) return undefined;
  const list = printType(written);
  return {
    text: withPlainOptions(list.startsWith("[") ? `(${list.slice(1, -1)})` : `(...args: ${list})`),
    takes: checker.getTypeArguments(checker.getTypeOfSymbol(args) as ts.TypeReference),
  };
}

/** A verb is what has a call on a frame, and then one that gives a function of a frame. */
export function isVerb(type: ts.Type): boolean {
  const calls = type.getCallSignatures();
  const step = calls.at(-1)?.getReturnType().getCallSignatures().at(0);
  const starts = new Set(calls.map(({ parameters }) => parameters.at(0)?.name));
  return starts.size >= 2 && step?.parameters.at(0)?.name === "frame";
}

/** The call of a verb as a step. Most spell their arguments in types that only the compiler can read. */
export function stepCall(checker: ts.TypeChecker, type: ts.Type): Call {
  const [first, second] = checker.getTypeArguments(type as ts.TypeReference);
  const calls = type.getCallSignatures();
  const declared = () => callOf(checker, calls[calls.length - 1], true);
  switch (type.symbol.name) {
    case "TypedVerb":
    case "TypedFinalVerb":
      return typedCall(checker, first) ?? declared();
    case "SliceVerb":
      return callOf(checker, calls[2], true);
    case "SequentialVerb":
      return { text: "(...entries: Exprs[])", takes: [] };
    case "JoinVerb":
      return first.isStringLiteral() && first.value === "cross"
        ? { text: "(right: Frame, options?: { suffix?: string })", takes: [] }
        : {
            text: "(right: Frame, by?: Columns | Options)",
            takes: [keyOptions(checker, type), second],
          };
    default:
      return declared();
  }
}

/** The options that name a join's keys, which are the same for every join. */
function keyOptions(checker: ts.TypeChecker, join: ts.Type): ts.Type {
  const file = join.symbol.declarations?.[0].getSourceFile();
  const options = file && checker.resolveName("JoinOptions", file, ts.SymbolFlags.Type, false);
  if (!options) throw new Error("JoinVerb's module no longer imports JoinOptions.");
  return checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(options));
}
