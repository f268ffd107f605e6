import type { Box } from "../box/box.ts";
import type { TextOptions, Theme } from "../text/frame.ts";
import { type Engine, loadEngine } from "./load-engine.ts";

// Text layout for those outside the engine, who would otherwise each carry a copy.

/** A box as terminal text, without a final newline. */
export function renderBox(box: Box, options?: TextOptions & { readonly theme?: Theme | undefined }): string {
  return loadEngine().renderBox(box, options);
}

export const columnStarts: Engine["columnStarts"] = (...given) => loadEngine().columnStarts(...given);
export const findDescriptionColumn: Engine["findDescriptionColumn"] = (...given) =>
  loadEngine().findDescriptionColumn(...given);
export const findPreformatted: Engine["findPreformatted"] = (...given) =>
  loadEngine().findPreformatted(...given);
export const isInline: Engine["isInline"] = (...given) => loadEngine().isInline(...given);
export const toRun: Engine["toRun"] = (...given) => loadEngine().toRun(...given);
export const unspacedWordStarts: Engine["unspacedWordStarts"] = (...given) =>
  loadEngine().unspacedWordStarts(...given);
export const withoutControls: Engine["withoutControls"] = (...given) =>
  loadEngine().withoutControls(...given);
export const widthOf: Engine["widthOf"] = (...given) => loadEngine().widthOf(...given);
