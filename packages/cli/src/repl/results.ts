import { inspect } from "node:util";
import type { DataFrame } from "@tidyfloe/core";
import { isFrame, isLazy, planOf } from "@tidyfloe/core/extend";
import { finishNow } from "@tidyfloe/core/internal";
import { endsOf } from "@tidyfloe/io/internal";
import type { Figure } from "@tidyfloe/plot";
import { columnList, frameText } from "../terminal/frame-text.js";
import { hasColors, outputWidth } from "../terminal/output.js";
import { visible, visibleLines } from "../terminal/visible-text.js";
import { INTRODUCTION, topicText, topicsNamed } from "./help.js";
import { pointerFor, pointerToName } from "./pointers.js";

export const eagerText = (frame: DataFrame): string =>
  finishNow(frameText(planOf(frame), endsOf(frame)));

/** Whether a value is a plot, or a grid of them. */
export const isFigure = (value: unknown): value is Figure =>
  typeof value === "object" &&
  value !== null &&
  [Reflect.get(value, "show"), Reflect.get(value, "toSVG")].every((it) => typeof it === "function");

/** The value of a line, as it is printed. */
export function resultText(value: unknown): string {
  if (isLazy(value)) {
    const plan = planOf(value);
    const heading = `A lazy table on ${plan.backend.name}. For its rows, await query.async(it, head()). Columns:`;
    return columnList(heading, plan).join("\n");
  }
  if (isFrame(value)) return eagerText(value as DataFrame);
  if (value instanceof Promise) return "A promise. For its value, type: await _";
  const breakLength = outputWidth();
  // An object's own way of printing may pass control characters on, and colours are made of those too.
  const plain = inspect(value, { breakLength });
  if (visibleLines(plain) !== plain) return visibleLines(plain);
  return hasColors() ? inspect(value, { breakLength, colors: true }) : plain;
}

/** What was thrown, without its stack, and with any advice on the input that threw it. */
export function failureText(thrown: unknown, input: string): string {
  if (!(thrown instanceof Error)) return visibleLines(inspect(thrown));
  return visibleLines(`${thrown.name}: ${thrown.message}\n${pointerFor(thrown, input)}`.trimEnd());
}

/** The answer to `.help`, with a name after it or none. */
export function helpText(name: string): string {
  if (name === "") return INTRODUCTION;
  const topics = topicsNamed(name);
  if (topics.length > 0) return topics.map(topicText).join("\n\n");
  return visible(`There is no help on ${name}. ${pointerToName(name)}`).trimEnd();
}
