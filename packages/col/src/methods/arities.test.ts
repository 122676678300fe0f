import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import * as t from "tidyfloe";
import { col, frame, query, toColumns } from "tidyfloe";
import ts from "typescript";
import { expect, test } from "vitest";

const NAMESPACES = {
  StringMethods: "str",
  DateMethods: "dt",
  FactorMethods: "fct",
  ListMethods: "list",
  StructMethods: "struct",
  NameMethods: "name",
};

/** Each public method's name, and the most arguments that its signatures have. */
function declaredMethods() {
  const root = join(import.meta.dirname, "..");
  const files = readdirSync(root, { recursive: true }).filter((file) => /^[^.]*\.ts$/.test(file));
  const methods = new Map();
  for (const file of files) {
    const source = ts.createSourceFile(
      file,
      readFileSync(join(root, file), "utf8"),
      ts.ScriptTarget.Latest,
    );
    for (const { name, members } of source.statements.filter(ts.isClassDeclaration))
      for (const method of members.filter(ts.isMethodDeclaration)) {
        if (!ts.isIdentifier(method.name) || method.modifiers) continue;
        const label = [NAMESPACES[name.text], method.name.text].filter(Boolean).join(".");
        const parameters = method.parameters.filter((each) => each.name.text !== "this");
        const arity = parameters.some((each) => each.dotDotDotToken) ? Infinity : parameters.length;
        // The body of an overloaded method is not one of its signatures.
        if (!(method.body && methods.has(label)))
          methods.set(label, Math.max(arity, methods.get(label) ?? 0));
      }
  }
  return [...methods];
}

function messageFor(label, count) {
  const path = label.split(".");
  try {
    (path.length > 1 ? col.x[path[0]] : col.x)[path.at(-1)](...Array(count).fill("a"));
  } catch (error) {
    return error.message;
  }
  return "";
}

test("every method takes the arguments that it declares, and no more", () => {
  const methods = declaredMethods();
  expect(methods.length).toBeGreaterThan(200);
  const refuses = (label, count) => /takes (no|at most \d) argument/.test(messageFor(label, count));
  const wrong = methods.filter(([label, arity]) =>
    arity === Infinity ? refuses(label, 9) : refuses(label, arity) || !refuses(label, arity + 1),
  );
  expect(wrong).toEqual([]);
});

const df = frame({ g: ["a", "b"], x: [null, 1] });

test.each([
  [() => t.ifElse(col.x.gt(0), 1, 2, 3), /\{ missing: 3 \}/],
  [() => col.x.mean({ naRm: false }), /naRm.*always skip nulls/],
  [() => col.x.isIn(1, 2), /one array/],
  [() => t.desc("g", "x"), /desc takes at most 1/],
  [() => t.n("x"), /count\(\)/],
  [() => t.corr("x", "x", "spearman"), /rank/],
  [() => t.head(df, 1, "x"), /head: it takes at most 1/],
  [() => t.ungroup("g"), /ungroup: it takes no argument/],
  [() => t.pull(df, "g", "x"), /pull: it takes at most 1/],
  [() => t.sliceMax(df, "x", 1, false), /ties/],
  [() => t.cols.numeric("x"), /takes no argument/],
  [() => t.toRecords(df, {}, "x"), /takes at most 2/],
])("%s is refused", (call, message) => {
  expect(call).toThrow(message);
});

test("functions still work as callbacks", () => {
  expect(["g"].map(t.desc).map(String)).toEqual(["desc(col.g)"]);
  expect(Array.from(new Set(["g"]), t.desc).map(String)).toEqual(["desc(col.g)"]);
  for (const verb of [t.collect, t.lazy, t.ungroup])
    expect(query([df].map(verb)[0]).height).toBe(2);
});

test("ifElse has a value for a null condition, and first and last may skip nulls", () => {
  const picked = t.select(df, {
    a: t.ifElse(col.x.gt(0), "yes", "no", { missing: "?" }),
    b: t.ifElse(col.x.gt(5), "yes", "no", { missing: null }),
    c: col.x.first({ skipNulls: true }),
    d: col.x.reverse().last({ skipNulls: true }),
  });
  expect(toColumns(picked)).toEqual({ a: ["?", "yes"], b: [null, "no"], c: [1, 1], d: [1, 1] });
});
