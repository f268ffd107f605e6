import type { Help, RenderOptions } from "../../core/index.ts";
import {
  CATALOG_ID,
  type Catalog,
  drawBoxes,
  RENDER_STATE_ID,
  type RendererOption,
  type RenderState,
} from "../../core/internal.ts";
import { type Change, isOwnChange } from "./own-change.ts";
import { SAMPLE, VIEWS } from "./unused.ts";

/**
 * The displays with an override that is never reached, here or in a sample, because a later style does not
 * call `base`. To replace part of a built-in style, or to call `override` oneself, is taken as meant.
 */
export function findBuried(
  renderer: NonNullable<RendererOption["renderer"]>,
  help: Help,
  options: RenderOptions = {},
): string[] {
  const { container } = renderer;
  const state = container.get<RenderState>(RENDER_STATE_ID);
  const reached = new Set<object>();
  state.reached = reached;
  try {
    drawBoxes(renderer, help, options);
    for (const view of VIEWS) drawBoxes(renderer, SAMPLE, { ...view, format: options.format });
  } finally {
    state.reached = undefined;
  }
  const isBuried = ({ changes }: { readonly changes: readonly Change[] }): boolean => {
    const lowest = changes.findIndex((change) => reached.has(change));
    return Boolean(changes[lowest]?.styles?.length) && changes.slice(0, lowest).some(isOwnChange);
  };
  return [...container.get<Catalog>(CATALOG_ID)].flatMap(([name, entry]) => (isBuried(entry) ? [name] : []));
}
