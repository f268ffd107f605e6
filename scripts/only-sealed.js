// A sealed container binds only values, all before its first `get`, and nobody else can call it. The engine
// that Node loads has just that much of inversify, since reading the rest would slow every first page.
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { parseAst } from "rollup/parseAst";

const UNUSED_FILES = [
  /(?:Instance|Factory|Redirection)BindingNodeImplementation|ClassElementMetadata|ClassMetadata|InstanceBinding$/,
  /^(?:inspectPlan|cloneBinding|resolve\w+Deactivations|resolveServiceActivations|\w+ActivationsFromIterator)$/,
];

const UNUSED_METHODS =
  /^(?:invalidate[A-Z]|\w*[uU]pdatePlan|\w*(?:[uU]n|re)bind|when|(?:un)?load|on(?:Dea|A)ctivation$|remove|clone|to(?:Self|Factory|Service)?$)/;

function withoutUnusedMethods(source) {
  const unused = parseAst(source)
    .body.flatMap((statement) => (statement.declaration ?? statement).body?.body ?? [])
    .filter(({ type, key }) => type === "MethodDefinition" && UNUSED_METHODS.test(key.name));
  return unused.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), source);
}

const LEFT_OUT = resolve("scripts/left-out.js");

const SIMPLER_FILES = {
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

/** A container that a program holds comes from `renderer/inversify.ts`. */
export const onlySealed = {
  name: "only-sealed",
  setup(bundler) {
    bundler.onLoad({ filter: /renderer.metadata\.ts$/ }, () => ({ contents: "" }));
    bundler.onLoad({ filter: /@inversifyjs.*\.js$/ }, ({ path }) => {
      const name = basename(path, ".js");
      if (Object.hasOwn(SIMPLER_FILES, name)) return { contents: SIMPLER_FILES[name] };
      const source = readFileSync(path, "utf8");
      if (!UNUSED_FILES.some((pattern) => pattern.test(name)))
        return /^export class/m.test(source) ? { contents: withoutUnusedMethods(source) } : undefined;
      const exported = source.matchAll(/^export (?:async )?\w+ (\w+)/gm);
      const names = Array.from(exported, ([, each]) => `leftOut as ${each}`);
      return { contents: `export { ${names} } from ${JSON.stringify(LEFT_OUT)};` };
    });
  },
};
