import { describeValue, HelpError } from "../model/error.ts";
import type { AnyRenderer } from "./types.ts";

/** For a `renderer` option, where a style or a promise is an easy mistake. */
export function checkRenderer(renderer: AnyRenderer): AnyRenderer {
  if (typeof renderer?.render === "function") return renderer;
  const cure = typeof renderer === "function" ? " For a style, pass createRenderer().use(style)." : "";
  throw new HelpError(`renderer: expected one from createRenderer(), got ${describeValue(renderer)}.${cure}`);
}
