import type { Style } from "../../core/index.ts";

/** `Symbol.for`, because a program and the `helpwright` command may each load their own copy of a style. */
const BUILT_IN = Symbol.for("helpwright.style");

/** Marks one of our styles, whose overrides `lint` and `explain` do not take for the author's. */
export const builtIn = (style: Style): Style => Object.defineProperty(style, BUILT_IN, { value: true });

export const isBuiltInStyle = (style: unknown): boolean => BUILT_IN in Object(style);
