// All that only a render needs. It is built as one file, which every entry point reaches through `loadEngine`.

export { didYouMean } from "../model/suggest.ts";
export { withoutControls } from "../text/clean.ts";
export { renderBox } from "../text/render-box.ts";
export { isInline, toRun } from "../text/run.ts";
export { createModule, layerOver, openContainer, sealedContainer } from "./bindings.ts";
export { renderIn } from "./render.ts";
