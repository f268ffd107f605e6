import * as engine from "./engine.ts";

export type Engine = typeof engine;

/**
 * In the built package, the engine is loaded at the first call, since most runs show no help. It cannot
 * be an `import()`, because parsers ask for help synchronously. See `loadAtFirstUse` in scripts/plugins.js.
 */
export function loadEngine(): Engine {
  return engine;
}
