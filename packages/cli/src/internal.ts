// What the launchers in bin/ call. It promises nothing: any release may change it.

export { main } from "./main.js";
