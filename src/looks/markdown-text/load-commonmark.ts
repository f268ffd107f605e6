import * as commonmark from "./commonmark.ts";

/** In the built package, the Markdown parser is loaded at the first call. */
export function loadCommonmark(): typeof commonmark {
  return commonmark;
}
