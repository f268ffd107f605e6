import * as reflectMetadata from "./reflect-metadata.ts";

/** In the built package, the polyfill is installed at the first call. */
export function loadReflectMetadata(): typeof reflectMetadata {
  return reflectMetadata;
}
