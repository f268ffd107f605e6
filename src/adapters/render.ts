import type { Help, RenderOptions } from "../index.ts";
import type { RendererOption } from "../renderer/types.ts";
import { loadCore } from "./lazy-core.ts";

/** A parser's help shows all its text, so an adapter's is always the long kind. */
export function renderLazily(help: Help, options: RenderOptions, { renderer }: RendererOption): string {
  const long = { ...options, long: true };
  return renderer ? renderer.render(help, long) : loadCore().renderHelp(help, long);
}
