// How inversify is adjusted as it is bundled. A change here needs a large, measured gain.
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";

/**
 * inversify generates code only for `jitless: false`, which helpwright's containers never ask for.
 * Reading a bundle is most of its start-up time, so the generators are left out.
 */
const omitJit = {
  name: "omit-jit",
  setup(bundler) {
    bundler.onLoad({ filter: /@inversifyjs.*Jit\.js$/ }, ({ path }) => ({
      contents: `export let ${basename(path, ".js")};`,
    }));
  },
};

/**
 * Each `bind` searches 32 maps for plans to invalidate, a tenth of start-up, though all are empty
 * until the first `get`. This makes it skip the search until there is a plan or a child container.
 */
const skipEmptyInvalidation = {
  name: "skip-empty-invalidation",
  setup(bundler) {
    const insertions = {
      "export class PlanResultCacheService {": "#isInUse = false;",
      "invalidateServiceBinding(invalidation) {": "if (!this.#isInUse) return;",
      "set(options, planResult) {": "this.#isInUse = true;",
      "setNonCachedServiceNode(node, context) {": "this.#isInUse = true;",
      "subscribe(subscriber) {": "this.#isInUse = true;",
    };
    bundler.onLoad({ filter: /PlanResultCacheService\.js$/ }, ({ path }) => {
      let contents = readFileSync(path, "utf8");
      for (const [anchor, code] of Object.entries(insertions)) {
        if (!contents.includes(anchor)) throw new Error(`inversify has changed: ${path} lacks "${anchor}"`);
        contents = contents.replace(anchor, anchor + code);
      }
      return { contents };
    });
  },
};

/** inversify asks for reflect-metadata outright. Our file first looks for a polyfill that the program has. */
const sparePolyfill = {
  name: "spare-polyfill",
  setup(bundler) {
    bundler.onResolve({ filter: /^reflect-metadata\/lite$/ }, ({ importer }) =>
      importer.includes("@inversifyjs") ? { path: resolve("src/renderer/metadata.ts") } : undefined,
    );
  },
};

/** inversify's files that a sealed container never runs. It binds only values, all before its first `get`. */
const UNUSED_WHEN_SEALED = [
  /(?:Instance|Factory|Redirection)BindingNodeImplementation|ClassElementMetadata|ClassMetadata|InstanceBinding$/,
  /^(?:inspectPlan|cloneBinding|\w+IfContextFree|resolve\w+Deactivations|resolveServiceActivations|\w+ActivationsFromIterator)$/,
  /^is(?:Any|No|Not)?(?:Ancestor|Parent)Binding|^isBindingConstraintsWith/,
];

const LEFT_OUT = resolve("scripts/left-out.js");

const SIMPLER_WHEN_SEALED = {
  // No other copy of inversify sees these bindings, so they are numbered without reflect-metadata.
  getBindingId: "let id = 0; export const getBindingId = () => id++;",
  PluginManager: "export class PluginManager {}",
  SnapshotManager: "export class SnapshotManager {}",
  ContainerModuleManager: "export class ContainerModuleManager {}",
  DeactivationParamsManager: "export class DeactivationParamsManager {}",
  PlanResultCacheManager: "export class PlanResultCacheManager { invalidateService() {} }",
  // Each display is made once, so the general resolver serves for any number of dependencies.
  buildNoActivationsResolvedValueBindingNodeResolver: `
    import { resolveResolvedValueBindingNode } from "../../resolution/actions/resolveResolvedValueBindingNode.js";
    import { resolveScopedWithNoActivations } from "../../resolution/actions/resolveScopedWithNoActivations.js";
    export const buildNoActivationsResolvedValueBindingNodeResolver = (node) =>
      resolveScopedWithNoActivations(node.binding, (params) => resolveResolvedValueBindingNode(params, node));`,
};

/** For the engine that Node loads. A container that a program holds comes from `renderer/inversify.ts`. */
export const onlySealed = {
  name: "only-sealed",
  setup(bundler) {
    bundler.onLoad({ filter: /renderer.metadata\.ts$/ }, () => ({ contents: "" }));
    bundler.onLoad({ filter: /@inversifyjs.*\.js$/ }, ({ path }) => {
      const name = basename(path, ".js");
      if (Object.hasOwn(SIMPLER_WHEN_SEALED, name)) return { contents: SIMPLER_WHEN_SEALED[name] };
      if (!UNUSED_WHEN_SEALED.some((pattern) => pattern.test(name))) return undefined;
      const exported = readFileSync(path, "utf8").matchAll(/^export (?:async )?\w+ (\w+)/gm);
      const names = Array.from(exported, ([, each]) => `leftOut as ${each}`);
      return { contents: `export { ${names} } from ${JSON.stringify(LEFT_OUT)};` };
    });
  },
};

export const inversifyPlugins = [omitJit, skipEmptyInvalidation, sparePolyfill];
