export { collect, explain, invoke, lazy, limit } from "@tidyfloe/core";
export { across, ifAll, ifAny } from "./columns/across.js";
export { index, type IndexOptions } from "./columns/index-rows.js";
export { mutate, transmute, withColumns } from "./columns/mutate.js";
export { getColumn, pull } from "./columns/pull.js";
export { relocate, reorder } from "./columns/relocate.js";
export { rename, renameWith } from "./columns/rename.js";
export { drop, select } from "./columns/select.js";
export { addCount, count } from "./groups/count.js";
export { groupBy, ungroup } from "./groups/group-by.js";
export { agg, summarise, summarize } from "./groups/summarise.js";
export { glimpse } from "./look/glimpse.js";
export { tap } from "./look/tap.js";
export { pivotLonger, type PivotLongerOptions } from "./reshape/pivot-longer.js";
export { pivotWider, type PivotWiderOptions } from "./reshape/pivot-wider.js";
export { explode, melt, pivot, unnest } from "./reshape/polars-names.js";
export { arrange, sort } from "./rows/arrange.js";
export { distinct, unique } from "./rows/distinct.js";
export { dropNulls, filter, filterOut, where } from "./rows/filter.js";
export { sliceMax, sliceMin } from "./rows/slice-extreme.js";
export { sliceSample } from "./rows/slice-sample.js";
export { head, sliceAt, sliceHead, sliceTail, tail } from "./rows/slice.js";
export { bindCols, bindRows } from "./tables/bind.js";
export { joinAsof, type AsofOptions } from "./tables/join-asof.js";
export {
  antiJoin,
  crossJoin,
  fullJoin,
  innerJoin,
  join,
  leftJoin,
  rightJoin,
  semiJoin,
} from "./tables/join.js";
export { complete } from "./tidy/complete.js";
export { fill } from "./tidy/fill.js";
export { replaceNulls } from "./tidy/replace-nulls.js";
export { separate, separateRows, type SeparateOptions } from "./tidy/separate.js";
export { unite, type UniteOptions } from "./tidy/unite.js";
export type { ColumnsOf } from "./types/arguments.js";
export { cleanNames } from "./columns/clean-names.js";
export { by } from "./groups/by.js";
export { levels } from "./groups/levels.js";
export { reframe } from "./groups/reframe.js";
export { groupMap, groupSplit } from "./groups/split.js";
export { describe } from "./look/describe.js";
export { nest } from "./reshape/nest.js";
export { rowsDelete, rowsInsert, rowsPatch, rowsUpdate, rowsUpsert } from "./tables/edit-rows.js";
export { intersect, setdiff, union } from "./tables/sets.js";
export { expand, expandGrid, nesting } from "./tidy/expand.js";
export { fullSeq } from "./tidy/full-seq.js";
export { uncount, type UncountOptions } from "./tidy/uncount.js";
