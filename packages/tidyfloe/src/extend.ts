export * from "@tidyfloe/col/extend";
export * from "@tidyfloe/core/extend";
