// A program may have called `define("prose", ...)` before helpwright had a display of that name, and must keep
// working. So `define` accepts a built-in name, and binds the program's display as "own:prose". In the changes that
// follow, `show("prose")` and `override("prose")` mean that one, while built-in displays and styles keep ours.

import type { Displays } from "../displays/contract.ts";
import { DISPLAY_NAMES } from "../displays/names.ts";
import { isSetting } from "./settings.ts";
import type { Settings } from "./types.ts";

/**
 * The names that `define` has always refused, so that no program can have a display of its own under one.
 * This list never changes: a new display or setting must not be added to it.
 */
const RESERVED = [
  "page",
  "layout",
  "title",
  "header",
  "usage",
  "description",
  "commands",
  "arguments",
  "options",
  "branches",
  "inherited-options",
  "examples",
  "sections",
  "footer",
  "subcommands",
  "command-title",
  "command-usage",
  "command-detail",
  "command-list",
  "command-summary",
  "command-options",
  "option",
  "option-line",
  "option-flag",
  "option-help",
  "option-notes",
  "option-choices",
  "option-usage",
  "metavar",
  "metavar-usage",
  "note",
  "section",
  "heading",
  "example",
  "branch",
  "condition",
  "error",
  "table",
  "paragraph-width",
  "labels",
  "theme",
  "long",
] as const;

/** A built-in name that `define` accepts. */
export type Shadowable = Exclude<keyof Displays | keyof Settings, (typeof RESERVED)[number]>;

export function isShadowable(name: string): boolean {
  return (DISPLAY_NAMES.includes(name) || isSetting(name)) && !(RESERVED as readonly string[]).includes(name);
}

/** The name that a user's display is bound under, when it shadows a built-in one. */
export const shadowName = (name: string): string => `own:${name}`;

/** What a name means where `define` has taken the built-in names in `shadows`. */
export function boundName(name: string, shadows: readonly string[]): string {
  return shadows.includes(name) ? shadowName(name) : name;
}
