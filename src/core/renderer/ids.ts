// What a container holds, and under which identifiers. One version of helpwright may be handed a container that
// another has filled, so the identifiers' strings and the fields of these types never change.

import type { PlanBindingInspection, PlanServiceInspection, ServiceIdentifier } from "inversify";
import type { Displays } from "../displays/contract.ts";
import type { Page } from "../model/page.ts";
import type { Settings } from "./types.ts";

type Services = Displays & Settings;

/** Starts the identifier of each display and setting, so that "options" cannot clash with a program's own service. */
export const ID_PREFIX = "helpwright/";

/** The identifier that a display or setting is bound to in a container. */
export function serviceId<Name extends keyof Services>(name: Name): ServiceIdentifier<Services[Name]>;
export function serviceId(name: string): ServiceIdentifier;
export function serviceId(name: string): ServiceIdentifier {
  return ID_PREFIX + name;
}

/** Resolves to a function that fetches any display or setting by name. A user's `show` and `setting` call it. */
export const LOOKUP_ID = "helpwright:lookup";
export type Lookup = (name: string) => unknown;

/** Resolves to the displays and settings that a container has, by name. inversify cannot list its bindings. */
export const CATALOG_ID = "helpwright:catalog";
export type Catalog = ReadonlyMap<string, CatalogEntry>;

export interface CatalogEntry {
  readonly kind: "display" | "setting";
  /** The id of inversify's binding, if that is the unchanged built-in. Any other id in a plan means a change. */
  readonly original: number | undefined;
  /** The calls of `override` and `define` that make up a display, innermost first, with the styles that made them. */
  readonly changes: readonly { readonly styles?: readonly unknown[] }[];
}

/** Resolves to the state of the render in progress. It is a binding so that child containers share it. */
export const RENDER_STATE_ID = "helpwright:stage";

export interface RenderState {
  /** The page that is being drawn, which a user's display gets as `page` in its context. */
  page: Page | undefined;
  /** `explain` and `lint` put a set here, and each override that runs adds its change to it. */
  reached: Set<object> | undefined;
}

/** The binding that a service will be resolved from, in inversify's plan for it. */
export function plannedBinding(plan: PlanServiceInspection): PlanBindingInspection | undefined {
  return plan.isMultiple ? plan.bindings[0] : plan.binding;
}

/** The plans of the services that a service's binding is made from. */
export function dependenciesOf(plan: PlanServiceInspection): readonly PlanServiceInspection[] {
  const binding = plannedBinding(plan);
  return binding && "arguments" in binding ? binding.arguments : [];
}
