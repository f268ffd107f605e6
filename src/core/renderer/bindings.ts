import { type Bind, Container, ContainerModule, type ResolutionContext } from "inversify";
import { builtInDisplays } from "../displays/index.ts";
import { HelpError } from "../model/error.ts";
import { didYouMean } from "../model/suggest.ts";
import {
  CATALOG_ID,
  type Catalog,
  type CatalogEntry,
  LOOKUP_ID,
  type Lookup,
  STAGE_ID,
  type Stage,
  serviceId,
} from "./ids.ts";
import { loadReflectMetadata } from "./load-reflect-metadata.ts";
import { type AnyDisplay, adopt, type UserChange } from "./override.ts";
import { defaultSettings, mergeSetting } from "./settings.ts";
import { following } from "./stage.ts";

const DEPTH_ID = "helpwright:depth";

/** One call of `override`, `define` or `set`. A style that is used again does `keep` in place of `define`. */
export type Change = (
  | (UserChange & { readonly action: "override" | "define" | "keep" })
  | { readonly action: "set"; readonly name: string; readonly value: unknown }
) & {
  /** The styles that made the call, outermost first. */
  readonly styles?: readonly unknown[];
};

/** In request scope displays are made anew for each render, so that a rebind reaches the next. */
type Scope = "inRequestScope" | "inSingletonScope";

/** A binding before it is made: its dependencies, and a function of them. */
interface Recipe {
  readonly kind: CatalogEntry["kind"];
  readonly needs: readonly unknown[];
  readonly make: (...needs: unknown[]) => unknown;
  readonly isOriginal: boolean;
  readonly changes?: readonly Change[];
}

/** A child container's place above the containers that it inherits from. */
interface Layer {
  readonly inherited: Catalog;
  /** Whether a request with this name is for a binding further up. */
  readonly skips: (requestName: unknown) => boolean;
}

function refuseName(name: string, known: Iterable<string>): never {
  throw new HelpError(`There is no display "${name}".${didYouMean(name, known)}`);
}

function applyChange(base: Recipe | undefined, change: Change): Recipe {
  if (base && change.action === "keep") return base;
  const { needs = [], make = (): undefined => undefined, changes = [] } = base ?? {};
  if (change.action === "set") {
    return {
      kind: "setting",
      needs,
      make: (...given) => mergeSetting(make(...given), change.value),
      isOriginal: false,
    };
  }
  return {
    kind: "display",
    needs: [LOOKUP_ID, STAGE_ID, ...needs],
    make: (lookup, stage, ...given) => adopt(change, make(...given), lookup as Lookup, stage as Stage),
    isOriginal: false,
    changes: [...changes, change],
  };
}

function bindRecipes(bind: Bind, recipes: Map<string, Recipe>, scope: Scope, layer?: Layer): void {
  const catalog = new Map(layer?.inherited);
  for (const [name, { kind, needs, make, isOriginal, changes = [] }] of recipes) {
    const binding = bind(serviceId(name))
      .toResolvedValue(make, needs as never)
      [scope]();
    if (layer) binding.when((request) => !layer.skips(request.name));
    const original = isOriginal ? binding.getIdentifier().id : undefined;
    catalog.set(name, {
      kind,
      original,
      changes: layer?.inherited.get(name)?.changes.concat(changes) ?? changes,
    });
  }
  bind(CATALOG_ID).toConstantValue(catalog);
}

function lookupIn(context: ResolutionContext): Lookup {
  return (name) => {
    const catalog = context.get<Catalog>(CATALOG_ID);
    return (
      context.get(serviceId(name), catalog.has(name) ? undefined : { optional: true }) ??
      refuseName(name, catalog.keys())
    );
  };
}

/** Binds every built-in display and setting, with the changes applied. */
function bindAll(bind: Bind, changes: readonly Change[], scope: Scope): void {
  const recipes = new Map<string, Recipe>();
  const stage: Stage = { page: undefined, reached: undefined };
  // Only a user's display asks for the page, and a sealed container gains none later.
  const isWatched = scope === "inRequestScope" || changes.some(({ action }) => action !== "set");
  for (const [name, provider] of Object.entries(builtInDisplays)) {
    const make = provider.make as (...needs: unknown[]) => AnyDisplay;
    recipes.set(name, {
      kind: "display",
      needs: provider.needs.map(serviceId),
      make: isWatched ? (...given) => following(stage, name, make(...given)) : make,
      isOriginal: true,
    });
  }
  for (const [name, value] of Object.entries(defaultSettings)) {
    recipes.set(name, { kind: "setting", needs: [], make: () => value, isOriginal: true });
  }
  for (const change of changes) recipes.set(change.name, applyChange(recipes.get(change.name), change));
  bindRecipes(bind, recipes, scope);
  bind(LOOKUP_ID).toDynamicValue(lookupIn);
  if (isWatched) bind(STAGE_ID).toConstantValue(stage);
}

/** A container that nobody else holds. Nothing can be rebound in it, so its displays are made only once. */
export function sealedContainer(changes: readonly Change[]): Container {
  const container = new Container();
  bindAll((id) => container.bind(id), changes, "inSingletonScope");
  return container;
}

/** A module for a container that the program holds, and may bind its own decorated classes in. */
export function createModule(changes: readonly Change[]): ContainerModule {
  // Every copy of inversify numbers its modules through `Reflect`, so that no two share an id.
  if (!("getOwnMetadata" in Reflect)) loadReflectMetadata();
  return new ContainerModule(({ bind }) => bindAll(bind, changes, "inRequestScope"));
}

export function openContainer(module: ContainerModule): Container {
  const container = new Container();
  container.load(module);
  return container;
}

/** A child container with the changes applied over whatever `parent` has bound, which stays as it is. */
export function layerOver(parent: Container, changes: readonly Change[]): Container {
  // The parent may come from the program's own copy of inversify, and so must its child.
  const child = new (parent.constructor as typeof Container)({ parent });
  const depth = (parent.get<number>(DEPTH_ID, { optional: true }) ?? 0) + 1;
  child.bind(DEPTH_ID).toConstantValue(depth);
  // A chained request named with this depth passes over this layer and those below it.
  const inherit = (name: string): Recipe => ({
    kind: "display",
    needs: [{ serviceIdentifier: serviceId(name), name: depth, isMultiple: true, chained: true }],
    make: (found) => (found as unknown[])[0],
    isOriginal: false,
  });
  const recipes = new Map<string, Recipe>();
  for (const change of changes) {
    recipes.set(change.name, applyChange(recipes.get(change.name) ?? inherit(change.name), change));
  }
  bindRecipes((id) => child.bind(id), recipes, "inRequestScope", {
    inherited: parent.get<Catalog>(CATALOG_ID),
    skips: (name) => typeof name === "number" && name <= depth,
  });
  return child;
}
