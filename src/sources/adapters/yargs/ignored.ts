import { ignoredIn } from "../ignored-settings.ts";
import type { Definition } from "./internal-types.ts";

/** The words of yargs' hints such as `[boolean]`, which our pages do not have. */
const TYPE_WORDS = ["array", "boolean", "count", "number", "string"];

/** A warning for each help setting of a command that helpwright does not follow. */
export function ignoredSettings({ hides, shim: { y18n } }: Definition): string[] {
  const hasOwnTypeWords =
    y18n.getLocale().startsWith("en") && TYPE_WORDS.some((word) => y18n.__(word) !== word);
  return [
    ...ignoredIn({ "usage(null)": "usage" }, () => hides.usage),
    ...ignoredIn({ "hide-types": "option-notes" }, () => hides.types),
    ...ignoredIn({ "updateStrings, for the name of a type,": "placeholder" }, () => hasOwnTypeWords),
  ];
}
