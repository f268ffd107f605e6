// Which of a renderer's overrides really run. `explain` and `lint` warn of those that do not.

import type { Container } from "inversify";
import { type Catalog, RENDER_STATE_ID, type RenderState } from "../../core/internal.ts";
import { isBuiltInStyle } from "../../looks/styles/built-in.ts";

/** One call of `override` or `define`, as a container's catalog lists it. */
export type Change = NonNullable<ReturnType<Catalog["get"]>>["changes"][number];

/** Whether an override is the author's, and not part of a built-in style. */
export const isOwnChange = ({ styles = [] }: Change): boolean => !styles.some(isBuiltInStyle);

/** Calls `draw`, and adds to `reached` each change of `container` whose display runs meanwhile. */
export function recordReached<Result>(
  container: Container,
  reached: Set<object>,
  draw: () => Result,
): Result {
  const state = container.get<RenderState>(RENDER_STATE_ID);
  state.reached = reached;
  try {
    return draw();
  } finally {
    state.reached = undefined;
  }
}
