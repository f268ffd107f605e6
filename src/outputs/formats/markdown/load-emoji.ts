/** As with the engine, the build gives this line a form that suits each module system. */
export function loadEmoji(): typeof import("./emoji.ts") {
  return require("./emoji.ts");
}
