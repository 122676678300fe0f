import { pl } from "@tidyfloe/core";
import { at, formatDtype, is, showAll, type Dtype } from "@tidyfloe/core/extend";
import { levelsOf } from "@tidyfloe/core/internal";
import { UsageError, type Address } from "../command-line.js";
import { print } from "../terminal/output.js";
import { isIdentifier, quoted, visible } from "../terminal/visible-text.js";
import { fetchShapes, type Shape } from "./column-shapes.js";
import { withTable } from "./open-table.js";

/** In an object, a plain `__proto__` would set the prototype. */
function keyOf(name: string): string {
  if (name === "__proto__") return `[${quoted(name)}]`;
  return isIdentifier(name) ? name : quoted(name);
}

const PLAIN_TYPES: Partial<Record<Dtype["kind"], string>> = {
  Bool: "boolean",
  Date: "Date",
  Datetime: "Date",
  Duration: "number",
  Binary: "Uint8Array",
  // A column of nothing but nulls does not say what it would hold.
  Null: "unknown",
};

/** The type of a column's values in JavaScript, as `toRecords` gives them. */
function typeOf({ dtype, parts, needsBigint }: Shape): string {
  if (dtype.kind === "Struct") return `{ ${parts.map(memberOf).join("; ")} }`;
  if (is.list(dtype)) {
    const element = nullableTypeOf(at(parts, 0));
    return element.includes("|") ? `(${element})[]` : `${element}[]`;
  }
  if (levelsOf(dtype).length > 0) return levelsOf(dtype).map(quoted).join(" | ");
  if (is.integer(dtype) || is.float(dtype)) return needsBigint ? "number | bigint" : "number";
  return PLAIN_TYPES[dtype.kind] ?? "string";
}

const nullableTypeOf = (shape: Shape): string =>
  typeOf(shape) + (shape.isNullable && shape.dtype.kind !== "Null" ? " | null" : "");

const memberOf = (shape: Shape): string => `${keyOf(shape.name)}: ${nullableTypeOf(shape)}`;

/** A dtype as code, unless `pl` has no name for it or for a part of it. */
function dtypeCode(dtype: Dtype): string | undefined {
  if ("inner" in dtype) {
    const inner = dtypeCode(dtype.inner);
    return (
      inner && ("size" in dtype ? `pl.FixedSizeList(${inner}, ${dtype.size})` : `pl.List(${inner})`)
    );
  }
  switch (dtype.kind) {
    case "Struct": {
      const fields = dtype.fields.map(([name, field]) => {
        const code = dtypeCode(field);
        return code && `new pl.Field(${quoted(name)}, ${code})`;
      });
      return fields.includes(undefined) ? undefined : `pl.Struct([${fields.join(", ")}])`;
    }
    case "Decimal":
      return `pl.Decimal(${dtype.precision}, ${dtype.scale})`;
    case "Duration":
      return `pl.Duration("${dtype.unit}")`;
    case "Datetime":
      return `pl.Datetime("${dtype.unit}"${dtype.zone === null ? "" : `, ${quoted(dtype.zone)}`})`;
    default:
      return dtype.kind in pl ? `pl.${dtype.kind}` : undefined;
  }
}

/** The member of `field` that declares a dtype, and its arguments. */
function fieldCall(dtype: Dtype): [member: string, ...args: string[]] | undefined {
  if (levelsOf(dtype).length > 0) return ["enum", `[${levelsOf(dtype).map(quoted).join(", ")}]`];
  if (is.integer(dtype)) return ["int"];
  if (is.float(dtype)) return ["number"];
  if (is.text(dtype)) return ["string"];
  if (is.dated(dtype)) return [dtype.kind.toLowerCase()];
  if (dtype.kind === "Bool") return ["boolean"];
  const code = dtype.kind === "Null" ? undefined : dtypeCode(dtype);
  return code === undefined ? undefined : ["of", code];
}

function fieldLine({ name, dtype, isNullable }: Shape): string {
  const call = fieldCall(dtype);
  if (!call)
    return `// ${keyOf(name)} is not checked: its dtype is ${visible(formatDtype(dtype))}.`;
  const [member, ...args] = call;
  if (isNullable) args.push("{ nullable: true }");
  return `${keyOf(name)}: field.${member}(${args.join(", ")}),`;
}

const indented = (lines: readonly string[]): string => lines.map((line) => `  ${line}\n`).join("");

function schemaModule(name: string, shapes: readonly Shape[]): string {
  const usesPl = shapes.some(({ dtype }) => fieldCall(dtype)?.[0] === "of");
  return `import { field, ${usesPl ? "pl, " : ""}schema } from "tidyfloe";

export const ${name}Schema = schema({\n${indented(shapes.map(fieldLine))}});`;
}

const typeModule = (name: string, shapes: readonly Shape[]): string =>
  `export type ${name}Row = {\n${indented(shapes.map((shape) => `${memberOf(shape)};`))}};`;

/** The words of a name from its first letter on, as the start of an identifier. */
const pascalCase = (name: string): string =>
  (name.match(/\p{ID_Start}[^\P{ID_Continue}_]*/gu) ?? [])
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join("");

/** Prints a module that exports the type of a table's row, or its schema. */
export function printTypes(request: Address & { readonly schema: boolean }): Promise<void> {
  return withTable(request, async ({ table, name, choices }) => {
    if (!table)
      throw new UsageError(`name a table after the URL. Tables: ${showAll(choices) || "none"}`);
    print((request.schema ? schemaModule : typeModule)(pascalCase(name), await fetchShapes(table)));
  });
}
