// All that the command does with a renderer. It is built as a file of its own, which a stopped program's
// process loads too: there it calls the program's displays directly, where each call from here would be a message.

import type { Help, Renderer, RenderOptions, Style } from "../../core/index.ts";
import { drawBoxes } from "../../core/internal.ts";
import { explainFailure } from "../explain/failure.ts";
import { composeRenderer, type Look } from "./look.ts";
import { createDrawings, type Drawings } from "./preview/drawings.ts";

export { explain, listDisplays } from "../explain/index.ts";
export { stub } from "../explain/stub.ts";
export { lintLook } from "../lint/look.ts";
export { formatOf, toFiles } from "./commands/files.ts";
export { composeRenderer };

/** What a look's own error, in drawing a page, should say. */
export function explainDrawing(
  error: unknown,
  help: Help,
  renderer: Renderer,
  options: RenderOptions,
): string {
  return explainFailure(error, renderer, (watching) => drawBoxes(watching, help, options));
}

export function openDrawings(
  help: Help,
  own: Renderer | Style | undefined,
  look: Look,
  long: boolean | undefined,
): Drawings {
  const renderers = new Map<string, Renderer>();
  const rendererIn = (style: string): Renderer => {
    if (!renderers.has(style)) renderers.set(style, composeRenderer(own, { ...look, style } as Look));
    return renderers.get(style) as Renderer;
  };
  return createDrawings(help, rendererIn, long);
}
