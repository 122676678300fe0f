import { col, cols, frame, registerNamespace, select, toColumns } from "tidyfloe";
import { expect, test } from "vitest";

test("a namespace is on every expression, selectors and earlier ones too", () => {
  const earlier = col.a.add(1);
  registerNamespace("scaling", (expr) => ({ by: (factor) => expr.mul(factor) }));
  const df = frame({ a: [1], b: [2] });
  expect(toColumns(select(df, earlier.scaling.by(2)))).toEqual({ a: [4] });
  expect(toColumns(select(df, cols.numeric().scaling.by(3)))).toEqual({ a: [3], b: [6] });
  expect(() => registerNamespace("scaling", () => ({}))).toThrow('"scaling" is taken');
});

const LATER =
  /^(fct|nth|weightedMean|iqr|mad|near|signif|ntile|percentRank|cumeDist|cum(Mean|All|Any))$/;

test.each(["fct", "mad"])(
  "a namespace takes the place of %s, which came after the first release",
  (name) => {
    const prototype = Object.getPrototypeOf(col.a);
    const ours = Object.getOwnPropertyDescriptor(prototype, name);
    try {
      registerNamespace(name, (expr) => ({ twice: () => expr.mul(2) }));
      expect(toColumns(select(frame({ a: [1] }), col.a[name].twice()))).toEqual({ a: [2] });
      expect(() => registerNamespace(name, () => ({}))).toThrow("is taken");
    } finally {
      Object.defineProperty(prototype, name, ours);
    }
  },
);

test("no other member of an expression or a selector can be taken", () => {
  for (let owner = cols.all(); owner; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner).filter((each) => !LATER.test(each)))
      expect(() => registerNamespace(name, () => ({})), name).toThrow("is taken");
  }
});

test("a namespace must be an object", () => {
  registerNamespace("forgetful", () => undefined);
  expect(() => col.a.forgetful).toThrow("must be an object of methods");
});
