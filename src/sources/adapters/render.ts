import type { Help, RenderOptions } from "../../core/index.ts";
import type { RendererOption } from "../../core/internal.ts";
import { checkRenderer, renderDefault } from "../../core/internal.ts";

/** A parser's help shows all its text, so an adapter's is always the long kind. */
export function renderLazily(
  help: Help,
  options: Omit<RenderOptions, "format">,
  { renderer }: RendererOption,
): string {
  const long = { ...options, long: true };
  return renderer ? checkRenderer(renderer).render(help, long) : renderDefault(help, long);
}
