import { check, inVerb } from "@tidyfloe/core/extend";
import { allowProgress, refuseSurplus } from "@tidyfloe/core/internal";

/**
 * Turns off or on, for the whole process, the line of progress that work of over two seconds shows
 * on a terminal's standard error.
 *
 * @example
 * setProgress(false);
 */
export function setProgress(on: boolean): void;
export function setProgress(on: unknown, ...surplus: unknown[]): void {
  inVerb("setProgress", () => {
    refuseSurplus(surplus, "setProgress(on)");
    allowProgress(check.boolean(on, "the argument"));
  });
}
