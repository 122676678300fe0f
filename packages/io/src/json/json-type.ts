import { TidyfloeError } from "@tidyfloe/core";
import { DTYPES, type Dtype } from "@tidyfloe/core/extend";
import { decode, encode, type ByteString } from "../text/cursor.js";
import { numericNulls } from "../values/null-markers.js";
import { isUsualNull } from "../values/profile.js";
import { contentOf, stringify, type Json } from "./reader.js";

const MAX_KEYS = 10_000;

/**
 * What a value is. A `long` integer fits Int64 but not Float64, and a `huge` number neither.
 * `missing` is a string such as "NA", and `dropped` one of the option `nullValues`.
 */
type Kind =
  | "integer"
  | "long"
  | "huge"
  | "float"
  | "nonfinite"
  | "boolean"
  | "string"
  | "missing"
  | "dropped"
  | "list"
  | "object";

const NOUNS: Partial<Record<Kind, string>> = {
  boolean: "booleans",
  string: "text",
  list: "arrays",
  object: "objects",
};
const nounOf = (kind: Kind): string => NOUNS[kind] ?? "numbers";

function kindOfNumber(token: ByteString): Kind {
  if (token === "NaN" || token.endsWith("Infinity")) return "nonfinite";
  if (/[.eE]/.test(token)) return Number.isFinite(Number(token)) ? "float" : "huge";
  if (token.length < 16 || Number.isSafeInteger(Number(token))) return "integer";
  return BigInt.asIntN(64, BigInt(token)) === BigInt(token) ? "long" : "huge";
}

/** The option `nullValues`: each as its bytes, and as a number too if it is one. */
type JsonNulls = ReadonlySet<ByteString | number>;

export const jsonNulls = (nullValues: readonly string[]): JsonNulls =>
  new Set([...nullValues.map(encode), ...numericNulls(nullValues)]);

/** The values at one path of a JSON file, over all its rows, and the dtype that holds them. */
export class JsonType {
  readonly fields = new Map<ByteString, JsonType>();
  readonly #kinds = new Set<Kind>();
  readonly #nullValues: JsonNulls | undefined;
  #element: JsonType | undefined;

  constructor(nullValues: JsonNulls | undefined) {
    this.#nullValues = nullValues;
  }

  /** The type of a key's values, or with no key that of an array's elements. */
  child(key?: ByteString): JsonType {
    if (key === undefined) return (this.#element ??= new JsonType(this.#nullValues));
    let field = this.fields.get(key);
    if (!field) this.fields.set(key, (field = new JsonType(this.#nullValues)));
    if (this.fields.size <= MAX_KEYS) return field;
    throw new TidyfloeError(
      "limit-exceeded",
      `objects may have ${MAX_KEYS} different keys at most. If the keys are data, use JSON.parse and frame.`,
    );
  }

  /** Takes note of a value. */
  observe(value: Json): void {
    const kind = this.#kindOf(value);
    if (kind) this.#kinds.add(kind);
    if (typeof value === "string") return;
    if (Array.isArray(value)) for (const item of value) this.child().observe(item);
    else for (const [key, item] of value) this.child(key).observe(item);
  }

  /** Why the values, or some inside them, are kept as text though they are not all strings. */
  get doubt(): string | undefined {
    const inner = [...(this.#element ? [this.#element] : []), ...this.fields.values()];
    const doubts = inner.map((type) =>
      type.isNonfinite ? "it nests NaN or an infinity" : type.doubt,
    );
    return this.#conflict ?? doubts.find(Boolean);
  }

  /** Whether they are floats, some of which JSON has no way to write, nor the engine to read. */
  get isNonfinite(): boolean {
    return this.#kinds.has("nonfinite") && !this.#kinds.has("huge") && !this.#conflict;
  }

  /** The dtype that holds every value. */
  get dtype(): Dtype {
    const has = (kind: Kind): boolean => this.#kinds.has(kind);
    if (this.#conflict || has("string") || has("huge") || has("nonfinite")) return DTYPES.string;
    if (has("list")) return { kind: "List", inner: this.child().dtype };
    if (has("object"))
      return {
        kind: "Struct",
        fields: Array.from(this.fields, ([key, field]) => [decode(key), field.dtype]),
      };
    if (has("boolean")) return DTYPES.bool;
    if (has("float")) return DTYPES.float;
    if (has("integer") || has("long")) return DTYPES.int;
    return has("missing") ? DTYPES.string : DTYPES.null;
  }

  /** Whether the engine would read the values as `dtype` without `conform`. */
  conformsTo(dtype: Dtype): boolean {
    if (this.#kinds.has("dropped")) return false;
    if (dtype.kind === "String") return this.#present.every((kind) => kind === "string");
    if (this.#kinds.has("missing")) return false;
    if (dtype.kind === "List") return this.child().conformsTo(dtype.inner);
    return (
      dtype.kind !== "Struct" ||
      dtype.fields.every(([name, field]) => this.child(encode(name)).conformsTo(field))
    );
  }

  /** A value in the form that the engine reads as `dtype`. As text, any value keeps every character. */
  conform(value: Json, dtype: Dtype): Json {
    const kind = this.#kindOf(value);
    if (!kind || kind === "dropped" || (kind === "missing" && dtype.kind !== "String"))
      return "null";
    if (dtype.kind === "String")
      return kind === "string" || kind === "missing" ? value : JSON.stringify(stringify(value));
    if (typeof value === "string") return value;
    if (Array.isArray(value))
      return dtype.kind === "List"
        ? value.map((item) => this.child().conform(item, dtype.inner))
        : value;
    const kept = dtype.kind === "Struct" ? dtype.fields : [];
    return new Map(
      kept.map(([name, field]) => {
        const key = encode(name);
        return [key, this.child(key).conform(value.get(key) ?? "null", field)];
      }),
    );
  }

  get #conflict(): string | undefined {
    const nouns = new Set(this.#present.map(nounOf));
    if (nouns.size > 1) return `it mixes ${[...nouns].join(" and ")}`;
    const rounds =
      this.#kinds.has("long") && (this.#kinds.has("float") || this.#kinds.has("nonfinite"));
    return rounds ? "it has fractions, and integers that a float would round" : undefined;
  }

  get #present(): Kind[] {
    return [...this.#kinds].filter((kind) => kind !== "missing" && kind !== "dropped");
  }

  #kindOf(value: Json): Kind | undefined {
    if (typeof value !== "string") return Array.isArray(value) ? "list" : "object";
    if (value === "null") return undefined;
    if (this.#nullValues?.has(contentOf(value))) return "dropped";
    if (this.#nullValues?.has(Number(value))) return "dropped";
    if (value === "true" || value === "false") return "boolean";
    if (!value.startsWith('"')) return kindOfNumber(value);
    return value === '""' || (!this.#nullValues && isUsualNull(contentOf(value)))
      ? "missing"
      : "string";
  }
}
