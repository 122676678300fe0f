import { randomBytes } from "node:crypto";

const PREFIX = `~${randomBytes(6).toString("base64url")}.`;
let issued = 0;

/** A column name that no frame has and no other call gives. */
export function helperName(): string {
  return PREFIX + String(++issued);
}

/** An engine's message with its mentions of helper columns taken out. */
export function withoutHelpers(message: string): string {
  return message.replace(new RegExp(` in column '${PREFIX}\\d+'`, "g"), "");
}

/** Whether a name is that of a helper column. */
export const isHelperName = (name: string): boolean => name.startsWith(PREFIX);

/** Text with its helper columns called `~1`, `~2` and so on as they appear, so that it is the same in every run. */
export function withPlainHelpers(text: string): string {
  const numbers = new Map<string, number>();
  return text.replace(new RegExp(`${PREFIX.replace(".", "\\.")}\\d+`, "g"), (name) => {
    numbers.set(name, numbers.get(name) ?? numbers.size + 1);
    return `~${numbers.get(name)}`;
  });
}
