import type { Help, Labels } from "../../../core/index.ts";
import { englishLabels, type RendererOption } from "../../../core/internal.ts";
import { labelsOf, withParsersLabels } from "../labels.ts";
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

/** yargs' word for each label. In English, that is only the words which the author has changed with `updateStrings()`. */
function wordsOf({ y18n }: Shim, isEnglish: boolean): Partial<Labels> {
  const isWanted = ([label, word]: [string, string]): boolean =>
    !isEnglish || (y18n.__(word) !== word && label !== "optionsPlaceholder");
  return Object.fromEntries(
    Object.entries(WORDS)
      .filter(isWanted)
      .map(([label, word]) => [label, y18n.__(word).replace(/\s*[:：]$/, "")]),
  );
}

/**
 * A page, and a renderer whose labels are yargs' words: those of its locale, or the author's own. Both are unchanged if
 * the author's renderer is already translated.
 */
export function inYargsWords(
  page: Help,
  shim: Shim,
  { renderer }: RendererOption,
): RendererOption & { page: Help } {
  const { y18n } = shim;
  const isEnglish = y18n.__(WORDS.commands) === WORDS.commands || y18n.getLocale().startsWith("en");
  const words = wordsOf(shim, isEnglish);
  if (Object.keys(words).length === 0 || labelsOf(renderer).usage !== englishLabels.usage)
    return { page, renderer };
  if (isEnglish) return { page, renderer: withParsersLabels(renderer, words) };
  // yargs has no word for `Usage` or `Global options`. The first is left out, and global options join the
  // others.
  return {
    page: { ...page, options: [...(page.options ?? []), ...(page.inherited ?? [])], inherited: [] },
    renderer: withParsersLabels(renderer, { ...words, usage: "" }),
  };
}
