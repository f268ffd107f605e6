/** What a heading says of the lines below it. */
export type Kind =
  | "usage"
  | "examples"
  | "options"
  | "arguments"
  | "commands"
  | "description"
  | "name"
  | "version"
  | "aliases"
  | "text"
  | "unknown";

const KINDS: readonly (readonly [Kind, RegExp])[] = [
  ["usage", /^(?:usages?|synopsis)$/],
  ["examples", /^(?:(?:usage |some |common )?examples?(?: usage)?)$/],
  ["description", /^(?:description|overview|about|summary)$/],
  ["name", /^name$/],
  ["version", /^version$/],
  ["aliases", /^alias(?:es)?$/],
  ["text", /\bexamples?\b|^flag descriptions$|\bhelp topics\b|^see also$|^learn more$/],
  ["commands", /^(?:[\w-]+ ){0,3}(?:sub-?)?commands$|^topics$/],
  ["options", /\b(?:options?|flags?|switches)\b|^optional arg/],
  [
    "commands",
    /\b(?:sub-?)?commands\b|^(?:sub-?)?command$|^(?:available )?(?:actions|tasks)$|\bcommand>? (?:is|can be) one of/,
  ],
  ["arguments", /\b(?:arguments?|args|positionals?(?: items)?|parameters|operands)$/],
];

/** The headings that our pages supply themselves. */
const STANDARD = /^(?:(?:available|optional|positional) )?(?:options?|flags?|arguments?|(?:sub)?commands?)$/i;
const INHERITED = /^(?:global|inherited) (?:options|flags)$/i;
const LEAD_IN =
  /\b(?:to|for|the|is|are|be|with|you|following|by|see|use|run|like|as|if|can|it|this|that|then|where|try|e\.g)\b|[,.;`"'=]|^[^\p{Lu}]/iu;
const MOST_TITLE_WORDS = 5;

export function kindOf(title: string): Kind {
  const lower = title.toLowerCase();
  return KINDS.find(([, pattern]) => pattern.test(lower))?.[0] ?? "unknown";
}

export const isStandard = (title: string): boolean => STANDARD.test(title);
export const isInherited = (title: string): boolean => INHERITED.test(title);

/** A name for what follows, and not a sentence that leads into it. */
export const isTitle = (text: string): boolean =>
  text.split(" ").length <= MOST_TITLE_WORDS && (!LEAD_IN.test(text) || /^[A-Z ]+$/.test(text));

/** A word such as "Options", which is a heading with or without a colon. */
export const isKeyword = (text: string): boolean =>
  isStandard(text) ||
  isInherited(text) ||
  /^positionals$/i.test(text) ||
  !["options", "arguments", "commands", "text", "unknown"].includes(kindOf(text));

/** A list under such a heading is never taken for commands. */
export const namesOtherThings = (title: string): boolean =>
  /\b(?:environment|variables?|env|exit|status|codes?|formats?|values?|types?|topics?|keys?|fields?|levels?|modes?|guides?|notes?|styles?|units?|reporters?|templates?|presets?|signals?)\b/i.test(
    title,
  );
