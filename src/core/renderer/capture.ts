import type { Help } from "../model/help.ts";
import { checkRenderer } from "./check-renderer.ts";
import type { AnyRenderer, Drawing, RenderOptions } from "./types.ts";

/** The page and its boxes, for tools that need more than one string from a render. */
export function capture(renderer: AnyRenderer, help: Help, options: RenderOptions): Drawing {
  const drawings: Drawing[] = [];
  checkRenderer(renderer).render(help, {
    ...options,
    format: { style: options.format?.style, write: (drawing) => String(drawings.push(drawing)) },
  });
  return drawings[0] as Drawing;
}
