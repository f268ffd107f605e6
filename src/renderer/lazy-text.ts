import type { Box } from "../box/box.ts";
import type { TextOptions, Theme } from "../text/frame.ts";
import type { Look, Purpose, Run } from "../text/run.ts";
import { loadEngine } from "./load-engine.ts";

// Text layout for those outside the engine, who would otherwise each carry a copy.

/** A box as terminal text, without a final newline. */
export function renderBox(box: Box, options?: TextOptions & { readonly theme?: Theme | undefined }): string {
  return loadEngine().renderBox(box, options);
}

export const toRun = (box: Box, purpose: Purpose, look?: Look): Run => loadEngine().toRun(box, purpose, look);
export const isInline = (box: Box): boolean => loadEngine().isInline(box);
export const withoutControls = (text: string): string => loadEngine().withoutControls(text);
