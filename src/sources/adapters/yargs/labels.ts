import type { Help, Labels } from "../../../core/index.ts";
import { createRenderer, englishLabels, type RendererOption, serviceId } from "../../../core/internal.ts";
import type { Shim } from "./internal-types.ts";

/** The words of yargs' own locales that stand for our labels. */
const WORDS = {
  commands: "Commands:",
  options: "Options:",
  optionsPlaceholder: "Options:",
  arguments: "Positionals:",
  examples: "Examples:",
  commandPlaceholder: "command",
  required: "required",
  default: "default:",
  defaultCommand: "default",
  choices: "choices:",
  aliases: "aliases:",
  deprecated: "deprecated",
} satisfies Partial<Labels>;

/** A page and a renderer in yargs' language, unless the author has translated the renderer. */
export function inLocale(
  page: Help,
  { y18n }: Shim,
  { renderer }: RendererOption,
): RendererOption & { page: Help } {
  if (y18n.__(WORDS.commands) === WORDS.commands || y18n.getLocale().startsWith("en"))
    return { page, renderer };
  const current = renderer?.container.get(serviceId("labels")) ?? englishLabels;
  if (current.usage !== englishLabels.usage) return { page, renderer };
  const words = Object.entries(WORDS)
    .filter(([label]) => current[label as keyof Labels] === englishLabels[label as keyof Labels])
    .map(([label, word]) => [label, y18n.__(word).replace(/\s*[:：]$/, "")]);
  // yargs has no heading for the usage line or for global options, and so no word for them.
  return {
    page: { ...page, options: [...(page.options ?? []), ...(page.inherited ?? [])], inherited: [] },
    renderer: createRenderer({ container: renderer?.container }).set("labels", {
      ...Object.fromEntries(words),
      usage: "",
    }),
  };
}
