import { createRequire } from "node:module";

/** A library that is loaded when the function is first called, since most programs never need it. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function onDemand<Library>(name: string): () => Library {
  let library: Library | undefined;
  return () => (library ??= createRequire(import.meta.url)(name) as Library);
}
