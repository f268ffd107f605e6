// For the functions that take a `renderer` option, and render on a program's behalf.

import { describeValue, HelpError } from "../model/error.ts";
import type { Help } from "../model/help.ts";
import { loadEngine } from "./load-engine.ts";
import type { AnyRenderer, Drawing, RenderOptions } from "./types.ts";

/** Throws unless the value is a renderer. Passing a style, or a promise of a renderer, is an easy mistake. */
export function checkRenderer(renderer: AnyRenderer): AnyRenderer {
  if (typeof renderer?.render === "function") return renderer;
  const hint = typeof renderer === "function" ? " For a style, pass createRenderer().use(style)." : "";
  throw new HelpError(`renderer: expected one from createRenderer(), got ${describeValue(renderer)}.${hint}`);
}

/** Runs a renderer's displays and returns their boxes, with no text made of them. For a page alone, use `selectPage`. */
export function drawBoxes(renderer: AnyRenderer, help: Help, options: RenderOptions): Drawing {
  const drawings: Drawing[] = [];
  function write(drawing: Drawing): string {
    drawings.push(drawing);
    return "";
  }
  checkRenderer(renderer).render(help, { ...options, format: { style: options.format?.style, write } });
  return drawings[0] as Drawing;
}

/** Terminal text in the default look. An adapter calls this, since `renderHelp` would add renderer.ts to its start-up. */
export function renderDefault(help: Help, options: Omit<RenderOptions, "format">): string {
  const { containersOf, renderIn } = loadEngine();
  return renderIn(containersOf({ changes: [], host: undefined }).forRender(), help, options);
}
