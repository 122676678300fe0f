import type { Suite } from "../task.js";
import { database } from "./database.js";
import { files } from "./files.js";
import { groupBys } from "./group-by.js";
import { headline } from "./headline.js";
import { joins } from "./join.js";
import { plots } from "./plots.js";
import { kernels } from "./plugin.js";
import { rangeJoins } from "./range-joins.js";
import { records } from "./records.js";
import { scaling } from "./scaling.js";
import { schemas } from "./schema.js";
import { tpch } from "./tpch.js";
import { verbs } from "./verbs.js";
import { workbooks } from "./workbooks.js";
import { waiting } from "./waiting.js";

/** Each suite runs in a process of its own. */
export const SUITES: Readonly<Record<string, Suite>> = {
  headline,
  "group-by-1m": groupBys(1e6),
  "group-by-10m": groupBys(1e7),
  "join-1m": joins(1e6),
  "join-10m": joins(1e7),
  "range-joins": rangeJoins,
  tpch: tpch("memory"),
  "tpch-parquet": tpch("Parquet"),
  verbs,
  waiting,
  records,
  files,
  workbooks,
  database,
  plots,
  schemas,
  kernels,
  scaling,
};
