import type { Expression } from "@tidyfloe/core";
import {
  NODE,
  PolarsCompatible,
  invalidArgument,
  nodes,
  type ExprNode,
  type FunctionName,
  type ParamsOf,
} from "@tidyfloe/core/extend";
import type { Expr } from "../expr.js";

/** What a method builds. It fits any return type, which then says what the values are. */
export type Built = Expr<never, never, never>;

/** Applies a function of the table to an expression, with further arguments and parameters. */
export type Apply = <Name extends FunctionName>(
  name: Name,
  others?: readonly ExprNode[],
  ...params: ParamsOf<Name>
) => Built;

/** What the expression class and each group of its methods are built on. */
export abstract class Builder<T, Reads extends string, Name extends string>
  extends PolarsCompatible
  implements Expression<T, Reads, Name>
{
  declare readonly "~types"?: { readonly value: T; readonly reads: Reads; readonly name: Name };

  protected abstract wrap(node: ExprNode): Built;

  protected apply<F extends FunctionName>(
    name: F,
    others: readonly ExprNode[] = [],
    ...params: ParamsOf<F>
  ): Built {
    return this.wrap(nodes.call(name, [this[NODE], ...others], ...params));
  }

  /** JavaScript's operators would turn an expression into text or NaN, and give a wrong answer in silence. */
  protected [Symbol.toPrimitive](hint: string): string {
    const text = this.toString();
    if (hint === "string") return text;
    throw invalidArgument(
      hint === "number"
        ? `JavaScript's operators do not work on ${text}. For > >= < <= use .gt() .gtEq() .lt() .ltEq(), and for - * / use .sub() .mul() .div().`
        : `JavaScript's + and == do not work on ${text}. Use .add() and .eq(), or concatStr to join text.`,
    );
  }

  protected [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
