import type { ServiceIdentifier } from "inversify";
import type { Displays } from "../displays/contract.ts";
import type { Page } from "../model/page.ts";
import type { Settings } from "./types.ts";

type Services = Displays & Settings;

/** The prefix keeps names such as "options" clear of a program's own services. */
export const ID_PREFIX = "helpwright/";

/** Resolves to a function that fetches any display or setting from the asking container. */
export const LOOKUP_ID = "helpwright:lookup";
export type Lookup = (name: string) => unknown;

/** inversify cannot list a container's bindings, so their names are one more binding. */
export const CATALOG_ID = "helpwright:catalog";
export type Catalog = ReadonlyMap<string, CatalogEntry>;

export interface CatalogEntry {
  readonly kind: "display" | "setting";
  /** The id of the binding, if it was made with no change to the original. */
  readonly original: number | undefined;
  /** The calls of `override` and `define` that make it up, innermost first, with the styles that made them. */
  readonly changes: readonly { readonly styles?: readonly unknown[] }[];
}

/** What a container's displays are drawing now. As a binding it is the same for every layer, and every copy of this code. */
export const STAGE_ID = "helpwright:stage";

export interface Stage {
  page: Page | undefined;
  /** While `explain` watches, it collects the changes whose displays run. */
  reached: Set<object> | undefined;
}

/** The identifier that a display or setting is bound to in a container. */
export function serviceId<Name extends keyof Services>(name: Name): ServiceIdentifier<Services[Name]>;
export function serviceId(name: string): ServiceIdentifier;
export function serviceId(name: string): ServiceIdentifier {
  return ID_PREFIX + name;
}
