import type { Help, Labels } from "../../../core/index.ts";
import { createRenderer, englishLabels, type RendererOption, serviceId } from "../../../core/internal.ts";
import type { Shim } from "./internal-types.ts";

/**
 * For each of helpwright's labels that yargs can translate, the English text by which yargs looks the
 * translation up.
 */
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

/**
 * A page, and a renderer whose labels are in the language of yargs' locale. Both are unchanged if that
 * language is English, or if the author's renderer is already translated. A label that the author set is kept.
 */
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
  // yargs has no word for `Usage` or `Global options`. The first is left out, and global options join the
  // others.
  return {
    page: { ...page, options: [...(page.options ?? []), ...(page.inherited ?? [])], inherited: [] },
    renderer: createRenderer({ container: renderer?.container }).set("labels", {
      ...Object.fromEntries(words),
      usage: "",
    }),
  };
}
