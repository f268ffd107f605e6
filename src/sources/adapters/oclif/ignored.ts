import type { Interfaces } from "@oclif/core";
import { ignoredIn, type Replacement } from "../ignored-settings.ts";

/** The fields of `helpOptions` that only oclif's own layout uses. Of `sections`, the adapter follows a few. */
const IGNORED_OPTIONS: Readonly<Record<string, Replacement>> = {
  docopts: "command-usage",
  flagSortOrder: "command-options",
  hideCommandSummaryInDescription: "description",
  respectNoCacheDefault: "option-notes",
  sections: "layout",
  showFlagNameInTitle: "option-flag",
  showFlagOptionsInTitle: "metavar",
  usageHeader: { setting: "labels" },
};

/** A warning for each help setting that helpwright does not follow. `hasOurClass` is false for the author's own `helpClass`. */
export function ignoredSettings({ pjson, theme }: Interfaces.Config, hasOurClass: boolean): string[] {
  const { helpOptions = pjson.helpOptions ?? {}, helpClass } = pjson.oclif ?? {};
  return [
    ...ignoredIn(IGNORED_OPTIONS, (name) => name in helpOptions),
    ...ignoredIn({ theme: { setting: "theme" } }, () => theme),
    ...ignoredIn({ helpClass: "page" }, () => helpClass && !hasOurClass),
  ];
}
