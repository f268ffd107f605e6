import type { Container, PlanBindingInspection, PlanServiceInspection } from "inversify";
import type { Catalog } from "../../core/internal.ts";
import { CATALOG_ID, ID_PREFIX, LOOKUP_ID, STAGE_ID, serviceId } from "../../core/internal.ts";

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

const bindingOf = (plan: PlanServiceInspection): PlanBindingInspection | undefined =>
  plan.isMultiple ? plan.bindings[0] : plan.binding;

function needsOf(plan: PlanServiceInspection): string[] {
  const binding = bindingOf(plan);
  const needs = binding && "arguments" in binding ? binding.arguments : [];
  // An override that sits in a child container needs its own name: the binding that it replaces.
  return needs
    .filter((need) => need.serviceIdentifier !== LOOKUP_ID && need.serviceIdentifier !== STAGE_ID)
    .flatMap((need) => (nameOf(need) === nameOf(plan) ? needsOf(need) : [nameOf(need)]));
}

export function readBindings(container: Container): Map<string, Bound> {
  return new Map(
    Array.from(container.get<Catalog>(CATALOG_ID), ([name, { kind, original }]) => {
      const { root } = container.inspectCurrentPlan(serviceId(name));
      return [name, { kind, isChanged: bindingOf(root)?.id !== original, needs: needsOf(root) }];
    }),
  );
}
