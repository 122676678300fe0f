import { elements, float, fn, gather, integer } from "../binding/code.js";
import { asCount, atMostAll, dtypeAt, type SomeLowerings } from "./spelling.js";

export const lowerResizers = {
  filter: ([input, by]) => ({ Filter: { input, by } }),
  dropNulls: ([x]) => fn("DropNulls", x),
  unique: ([x]) => fn({ Unique: true }, x),
  argUnique: ([x]) => asCount(fn("ArgUnique", x)),
  mode: ([x]) => fn({ Mode: { maintain_order: true } }, fn("DropNulls", x)),
  explode: ([x]) => elements(x),
  slice: ([input], { offset, length }) => ({
    Slice: { input, offset: integer(offset), length: atMostAll(length) },
  }),
  gather: ([x, positions], _, call) =>
    gather(x, dtypeAt(call, 1).kind === "List" ? elements(positions) : positions),
  gatherEvery: ([x], { n, offset }) => fn({ GatherEvery: { n, offset } }, x),
  extendConstant: ([x, value], { n }) => fn("ExtendConstant", x, value, integer(n)),
  sample: ([x], { size, isFraction, replace, seed }) => {
    const method = {
      Sample: { is_fraction: isFraction, with_replacement: replace, shuffle: true },
    };
    return fn({ Random: { method, seed } }, x, isFraction ? float(size) : integer(size));
  },
} satisfies SomeLowerings;
