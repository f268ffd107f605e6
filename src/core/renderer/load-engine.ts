export type Engine = typeof import("./engine.ts");

/**
 * Parsers ask for help synchronously, and most runs never do, so the engine is loaded here and not
 * imported. The build gives this one line a form that suits each module system.
 */
export function loadEngine(): Engine {
  return require("./engine.ts");
}
