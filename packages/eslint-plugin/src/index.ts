import type { ESLint, Linter, Rule } from "eslint";
import { noTruthyExpression } from "./no-truthy-expression.js";

/** The plugin, with its flat config. */
export interface TidyfloePlugin extends ESLint.Plugin {
  readonly configs: { recommended: Linter.Config };
}

const plugin: TidyfloePlugin = {
  meta: { name: "@tidyfloe/eslint-plugin" },
  // typescript-eslint describes the same shape of rule, with its own nodes.
  rules: { "no-truthy-expression": noTruthyExpression as unknown as Rule.RuleModule },
  configs: { recommended: {} },
};

plugin.configs.recommended = {
  name: "tidyfloe/recommended",
  files: ["**/*.{ts,tsx,mts,cts}"],
  plugins: { tidyfloe: plugin },
  rules: { "tidyfloe/no-truthy-expression": "error" },
};

export default plugin;
