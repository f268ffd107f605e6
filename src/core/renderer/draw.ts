import type { Help } from "../model/help.ts";
import { checkRenderer } from "./check-renderer.ts";
import type { AnyRenderer, Drawing, RenderOptions } from "./types.ts";

/** Runs a renderer's displays and returns their boxes, with no text made of them. For a page alone, use `selectPage`. */
export function drawBoxes(renderer: AnyRenderer, help: Help, options: RenderOptions): Drawing {
  const drawings: Drawing[] = [];
  checkRenderer(renderer).render(help, {
    ...options,
    format: { style: options.format?.style, write: (drawing) => String(drawings.push(drawing)) },
  });
  return drawings[0] as Drawing;
}
