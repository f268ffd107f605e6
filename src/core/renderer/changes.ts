// A renderer is an immutable list of changes to the built-in displays and settings. This file adds to such a
// list. It needs no container, so a program that shows no help never loads the engine.

import type { Container } from "inversify";
import { DISPLAY_NAMES } from "../displays/names.ts";
import { describeValue, HelpError } from "../model/error.ts";
import { checkSetting } from "./check-setting.ts";
import { CATALOG_ID, type Catalog } from "./ids.ts";
import { loadEngine } from "./load-engine.ts";
import { isSetting } from "./settings.ts";
import { boundName, isShadowable, shadowName } from "./shadowing.ts";

/** One call of `override` or `define`. */
export interface DisplayChange {
  readonly action: "override" | "define";
  /** The name that the display is bound under. */
  readonly name: string;
  readonly display: (data: unknown, context: unknown) => unknown;
  /** The `shadows` of the scope in which the call was made, which this display's `show` follows. */
  readonly shadows: readonly string[];
  /** The styles in which this change was made, outermost first. `explain` tells by them when a style buries an override. */
  readonly styles: readonly unknown[];
}

/** One call of `set`. */
export interface SettingChange {
  readonly action: "set";
  readonly name: string;
  readonly value: unknown;
  /** The styles in which this change was made, outermost first. `explain` tells by them when a style buries an override. */
  readonly styles: readonly unknown[];
}

export type Change = DisplayChange | SettingChange;

/** What a renderer draws with. */
export interface Definition {
  readonly changes: readonly Change[];
  /** The container given to `createRenderer`. The changes then apply to its bindings, and not to the built-in ones. */
  readonly host: Container | undefined;
}

/** Where a call of `override`, `define` or `set` is made: in a program's own code, or inside a style. */
export interface Scope {
  /** The styles that are running, outermost first. */
  readonly styles: readonly unknown[];
  /** The built-in names that `define` has taken in this scope, where they mean the user's displays. See shadowing.ts. */
  readonly shadows: readonly string[];
  /** If the running style has been used before, the displays that it defined then, which it may define again. */
  readonly definedBefore: readonly string[];
}

export interface RendererState {
  readonly definition: Definition;
  readonly scope: Scope;
}

/** The scope of a program's own code. */
export const OUTSIDE_STYLES: Scope = { styles: [], shadows: [], definedBefore: [] };

function withChange({ changes, host }: Definition, change: Change): Definition {
  return { changes: [...changes, change], host };
}

function knownDisplays({ changes, host }: Definition): string[] {
  const hosted = host?.isBound(CATALOG_ID) ? host.get<Catalog>(CATALOG_ID).keys() : [];
  return [...DISPLAY_NAMES, ...hosted, ...changes.map(({ name }) => name)].filter((name) => !isSetting(name));
}

function refuseSetting(name: string): void {
  if (isSetting(name)) throw new HelpError(`"${name}" is a setting: change it with set("${name}", value).`);
}

function checkDisplay(name: string, display: unknown): DisplayChange["display"] {
  if (typeof display === "function") return display as DisplayChange["display"];
  throw new HelpError(`The display "${name}" must be a function, got ${describeValue(display)}.`);
}

export function addOverride(
  { definition, scope }: RendererState,
  given: string,
  display: unknown,
): RendererState {
  const { styles, shadows } = scope;
  const name = boundName(given, shadows);
  refuseSetting(name);
  const known = knownDisplays(definition);
  if (!known.includes(name))
    throw new HelpError(`There is no display "${name}".${loadEngine().didYouMean(name, known)}`);
  const change: Change = { action: "override", name, display: checkDisplay(name, display), shadows, styles };
  return { definition: withChange(definition, change), scope };
}

export function addDisplay(state: RendererState, given: string, display: unknown): RendererState {
  const { definition } = state;
  const name = isShadowable(given) ? shadowName(given) : given;
  const scope = name === given ? state.scope : { ...state.scope, shadows: [...state.scope.shadows, given] };
  refuseSetting(name);
  if (scope.definedBefore.includes(name)) return { definition, scope };
  if (knownDisplays(definition).includes(name))
    throw new HelpError(`The display "${given}" exists: replace it with override.`);
  const { styles, shadows } = scope;
  const change: Change = { action: "define", name, display: checkDisplay(name, display), shadows, styles };
  return { definition: withChange(definition, change), scope };
}

export function addSetting(
  { definition, scope }: RendererState,
  name: string,
  value: unknown,
): RendererState {
  checkSetting(name, value);
  return { definition: withChange(definition, { action: "set", name, value, styles: scope.styles }), scope };
}

/**
 * The state that a style starts from. A style that was used before loses its earlier overrides and settings, so
 * that it applies once, at the later place. The displays that it defined stay, since other changes may use them.
 */
export function enterStyle({ definition, scope }: RendererState, style: unknown): RendererState {
  const earlier = definition.changes.filter(({ styles }) => styles.includes(style));
  const defined = earlier.filter(({ action }) => action === "define");
  const changes = definition.changes.filter(
    (change) => defined.includes(change) || !earlier.includes(change),
  );
  return {
    definition: earlier.length === 0 ? definition : { changes, host: definition.host },
    scope: { styles: [...scope.styles, style], shadows: [], definedBefore: defined.map(({ name }) => name) },
  };
}

/** The state that a style returned, back in the scope of the code that called `use`. */
export function leaveStyle({ definition, scope }: RendererState, outer: Scope): RendererState {
  return { definition, scope: { ...outer, shadows: [...outer.shadows, ...scope.shadows] } };
}
