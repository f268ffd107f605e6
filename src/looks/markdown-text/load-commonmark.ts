/** As with the engine, the build gives this line a form that suits each module system. */
export function loadCommonmark(): typeof import("./commonmark.ts") {
  return require("./commonmark.ts");
}
