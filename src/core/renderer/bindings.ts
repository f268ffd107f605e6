// Turns the built-in displays and settings, and a list of changes to them, into inversify's bindings.

import type { Bind, BindWhenOnFluentSyntax, ResolutionContext } from "inversify";
import { builtInDisplays } from "../displays/index.ts";
import { HelpError } from "../model/error.ts";
import { didYouMean } from "../model/suggest.ts";
import type { Change, DisplayChange } from "./changes.ts";
import { trackingPage } from "./current-page.ts";
import {
  CATALOG_ID,
  type Catalog,
  type CatalogEntry,
  LOOKUP_ID,
  type Lookup,
  RENDER_STATE_ID,
  type RenderState,
  serviceId,
} from "./ids.ts";
import { defaultSettings, mergeSetting } from "./settings.ts";
import { type AnyDisplay, toDisplay } from "./user-display.ts";

type BindingScope = "inRequestScope" | "inSingletonScope";

/** A display or setting that is ready to be bound: what inversify must resolve, and how to make it from that. */
export interface Factory {
  readonly kind: CatalogEntry["kind"];
  readonly needs: readonly unknown[];
  readonly make: (...needs: unknown[]) => unknown;
  /** The calls of `override` and `define` that went into it, innermost first. */
  readonly changes: readonly DisplayChange[];
}

/** What a display from `define` is built on. */
const NOTHING: Factory = { kind: "display", needs: [], make: () => undefined, changes: [] };

/** A factory that wraps `base`: a new value is merged into a setting, and a user's display gets the old one as `base`. */
export function applyChange(change: Change, { needs, make, changes }: Factory = NOTHING): Factory {
  if (change.action === "set")
    return {
      kind: "setting",
      needs,
      make: (...given) => mergeSetting(make(...given), change.value),
      changes,
    };
  return {
    kind: "display",
    needs: [LOOKUP_ID, RENDER_STATE_ID, ...needs],
    make: (lookup, state, ...given) =>
      toDisplay(change, make(...given), lookup as Lookup, state as RenderState),
    changes: [...changes, change],
  };
}

export function bindFactory(
  bind: Bind,
  name: string,
  { make, needs }: Factory,
  scope: BindingScope,
): BindWhenOnFluentSyntax<unknown> {
  return bind(serviceId(name))
    .toResolvedValue(make, needs as never)
    [scope]();
}

/**
 * A factory for each built-in display and setting. With a `state`, each display records there which page it is
 * drawing.
 */
function builtInFactories(state: RenderState | undefined): Map<string, Factory> {
  const factories = new Map<string, Factory>();
  for (const [name, provider] of Object.entries(builtInDisplays)) {
    const make = provider.make as (...needs: unknown[]) => AnyDisplay;
    factories.set(name, {
      kind: "display",
      needs: provider.needs.map(serviceId),
      make: state ? (...given) => trackingPage(state, name, make(...given)) : make,
      changes: [],
    });
  }
  for (const [name, value] of Object.entries(defaultSettings)) {
    factories.set(name, { kind: "setting", needs: [], make: () => value, changes: [] });
  }
  return factories;
}

function createLookup(context: ResolutionContext): Lookup {
  return (name) => {
    const catalog = context.get<Catalog>(CATALOG_ID);
    // A program may have bound a name itself, so one that the catalog lacks is still asked for.
    const found = context.get(serviceId(name), catalog.has(name) ? undefined : { optional: true });
    if (found !== undefined) return found;
    throw new HelpError(`There is no display "${name}".${didYouMean(name, catalog.keys())}`);
  };
}

/** Binds every built-in display and setting, with the changes applied, and the three services in ids.ts. */
export function bindAll(bind: Bind, changes: readonly Change[], scope: BindingScope): void {
  const state: RenderState = { page: undefined, reached: undefined };
  // Only a user's display asks for the current page, and none can be added later to a container of singletons.
  const needsPage = scope === "inRequestScope" || changes.some(({ action }) => action !== "set");
  const factories = builtInFactories(needsPage ? state : undefined);
  for (const change of changes) factories.set(change.name, applyChange(change, factories.get(change.name)));
  const changed = new Set(changes.map(({ name }) => name));
  const catalog = new Map<string, CatalogEntry>();
  for (const [name, factory] of factories) {
    const { id } = bindFactory(bind, name, factory, scope).getIdentifier();
    catalog.set(name, {
      kind: factory.kind,
      original: changed.has(name) ? undefined : id,
      changes: factory.changes,
    });
  }
  bind(CATALOG_ID).toConstantValue(catalog);
  bind(LOOKUP_ID).toDynamicValue(createLookup);
  bind(RENDER_STATE_ID).toConstantValue(state);
}
