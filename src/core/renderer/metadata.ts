// inversify imports reflect-metadata, which adds methods to the global `Reflect`. That fails under
// --frozen-intrinsics, and loses the metadata of a polyfill that the program has loaded. So the build
// puts this file in place of that import, and sends inversify's calls of `Reflect` here.
//
// A render needs no polyfill: all that inversify stores for it is a count of its bindings. Before a
// program gets a container or a module, `containers.ts` loads the real one, and the calls go on to that.

interface Polyfill {
  getOwnMetadata?(key: unknown, target: object, property?: string | symbol): unknown;
  defineMetadata?(key: unknown, value: unknown, target: object, property?: string | symbol): void;
}

const polyfill = Reflect as Polyfill;
const counts = new Map<unknown, unknown>();

function getOwnMetadata(key: unknown, target: object, property?: string | symbol): unknown {
  return polyfill.getOwnMetadata ? polyfill.getOwnMetadata(key, target, property) : counts.get(key);
}

function defineMetadata(key: unknown, value: unknown, target: object, property?: string | symbol): void {
  if (polyfill.defineMetadata) polyfill.defineMetadata(key, value, target, property);
  else counts.set(key, value);
}

// These are the expressions that esbuild's `inject` replaces.
export { defineMetadata as "Reflect.defineMetadata", getOwnMetadata as "Reflect.getOwnMetadata" };
