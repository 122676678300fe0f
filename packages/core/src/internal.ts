// Plumbing between Tidyfloe's own packages. It promises nothing: any release may change it.

export { fold } from "./graph/fold.js";
