// Changes that lie over a container which a program holds. They are bound in a child container, so that the
// program's own stays as it is.

import type { Container, PlanServiceInspection } from "inversify";
import { applyChange, bindFactory, type Factory } from "./bindings.ts";
import type { Change } from "./changes.ts";
import { CATALOG_ID, type Catalog, dependenciesOf, ID_PREFIX, plannedBinding, serviceId } from "./ids.ts";

export interface Layer {
  readonly container: Container;
  readonly parent: Container;
  /** What `bindingsIn` gave for the parent when this layer was made. */
  readonly parentBindings: string;
}

/** Resolves to the number of layers between a container and the program's own: 1 for the first child. */
const DEPTH_ID = "helpwright:depth";

/**
 * What an override in a layer gets as its `base`: the binding of the same name further up. inversify has no request
 * for that. So this asks for all such bindings, nearest first, in a request that is named with the layer's depth,
 * and the bindings of that layer and of deeper ones refuse such a request.
 */
function inheritedFactory(name: string, depth: number): Factory {
  return {
    kind: "display",
    needs: [{ serviceIdentifier: serviceId(name), name: depth, isMultiple: true, chained: true }],
    make: (nearestFirst) => (nearestFirst as unknown[])[0],
    changes: [],
  };
}

export function createLayer(parent: Container, changes: readonly Change[]): Layer {
  // The parent may come from the program's own copy of inversify, and then so must its child.
  const container = new (parent.constructor as typeof Container)({ parent });
  const depth = (parent.get<number>(DEPTH_ID, { optional: true }) ?? 0) + 1;
  container.bind(DEPTH_ID).toConstantValue(depth);
  const factories = new Map<string, Factory>();
  for (const change of changes) {
    const base = factories.get(change.name) ?? inheritedFactory(change.name, depth);
    factories.set(change.name, applyChange(change, base));
  }
  const catalog = new Map(parent.get<Catalog>(CATALOG_ID));
  for (const [name, factory] of factories) {
    bindFactory((id) => container.bind(id), name, factory, "inRequestScope").when(
      (request) => typeof request.name !== "number" || request.name > depth,
    );
    const inherited = catalog.get(name)?.changes ?? [];
    catalog.set(name, {
      kind: factory.kind,
      original: undefined,
      changes: [...inherited, ...factory.changes],
    });
  }
  container.bind(CATALOG_ID).toConstantValue(catalog);
  return { container, parent, parentBindings: bindingsIn(parent) };
}

/** The id of a plan's binding, and those of the program's own services that it needs. */
function bindingIds(plan: PlanServiceInspection): unknown[] {
  const services = dependenciesOf(plan).filter(
    ({ serviceIdentifier: id }) => !String(id).startsWith(ID_PREFIX),
  );
  return [plannedBinding(plan)?.id, ...services.flatMap(bindingIds)];
}

/** A string that changes whenever a display, a setting or a service that they need is rebound. */
function bindingsIn(container: Container): string {
  return Array.from(container.get<Catalog>(CATALOG_ID).keys(), (name) => {
    try {
      return bindingIds(container.inspectCurrentPlan(serviceId(name)).root);
    } catch {
      // It lacks a binding, or is part of a cycle. A render that needs it will say so.
      return "unresolved";
    }
  }).join(" ");
}

/**
 * Whether a layer can be used again. After a `rebind` in a parent, inversify 8.3 plans the new binding's
 * dependencies without the child's bindings, so the layer's overrides would go missing there.
 */
export function isCurrent({ parent, parentBindings }: Layer): boolean {
  return bindingsIn(parent) === parentBindings;
}
