import type { Container, PlanServiceInspection } from "inversify";
import type { Catalog } from "../../core/internal.ts";
import {
  CATALOG_ID,
  dependenciesOf,
  ID_PREFIX,
  LOOKUP_ID,
  plannedBinding,
  RENDER_STATE_ID,
  serviceId,
} from "../../core/internal.ts";

/** A display or setting, as the container has it bound now. */
export interface Bound {
  readonly kind: "display" | "setting";
  readonly isChanged: boolean;
  readonly needs: readonly string[];
}

export const CHANGED_MARK = "*";

function nameOf({ serviceIdentifier: id }: PlanServiceInspection): string {
  if (typeof id === "function") return id.name;
  return String(id).startsWith(ID_PREFIX) ? String(id).slice(ID_PREFIX.length) : String(id);
}

/** The names of the displays, settings and services that a binding depends on. */
function needsOf(plan: PlanServiceInspection): string[] {
  // An override in a child container depends on the binding that it replaces, which has the same name. That one's
  // needs are listed in its place.
  return dependenciesOf(plan)
    .filter((need) => need.serviceIdentifier !== LOOKUP_ID && need.serviceIdentifier !== RENDER_STATE_ID)
    .flatMap((need) => (nameOf(need) === nameOf(plan) ? needsOf(need) : [nameOf(need)]));
}

export function readBindings(container: Container): Map<string, Bound> {
  return new Map(
    Array.from(container.get<Catalog>(CATALOG_ID), ([name, { kind, original }]) => {
      const { root } = container.inspectCurrentPlan(serviceId(name));
      return [name, { kind, isChanged: plannedBinding(root)?.id !== original, needs: needsOf(root) }];
    }),
  );
}
