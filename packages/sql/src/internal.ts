// Plumbing for the docs and for tests. It promises nothing: any release may change it.

export { coverage } from "./functions/coverage.js";
