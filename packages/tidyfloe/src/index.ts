export * from "@tidyfloe/col";
export * from "@tidyfloe/core";
export * from "@tidyfloe/dag";
export * from "@tidyfloe/io";
export * from "@tidyfloe/plot";
export * from "@tidyfloe/plugin";
export * from "@tidyfloe/schema";
export * from "@tidyfloe/selectors";
export * from "@tidyfloe/sql";
export * from "@tidyfloe/verbs-dplyr";

// Where core has a verb of the same name, the typed one wins.
export {
  agg,
  drop,
  dropNulls,
  explode,
  filter,
  getColumn,
  groupBy,
  join,
  melt,
  pivot,
  rename,
  select,
  sort,
  unique,
  unnest,
  where,
  withColumns,
} from "@tidyfloe/verbs-dplyr";
