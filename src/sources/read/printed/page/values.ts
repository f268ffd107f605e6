import type { Option } from "../../../../core/index.ts";
import { splitOutside, unquoted } from "./line.ts";

/** The name for a value of which the page lists only the choices, or the default. */
export const UNNAMED = "value";

const REPEATS = /(?:\.\.\.?|…)$/;
/** In `<file|url>` these stand for a value, and are not one. */
const STANDS_FOR =
  /^(?:\w*(?:file|path|dir|name)s?|date|datetime|dur|duration|timestamp|secs?|seconds|ms|addr|address|ip|cmd|expr|expression|key|sha|ref|range|pid|uid|gid|fd|directory|folder|url|uri|glob|pattern|regexp?|str|string|n|num|number|int|integer|float|bool|boolean|array|object|id|value|port|host|command|script|version)$/i;

/** What stands inside, if one pair of these brackets holds the whole word. */
function inside(word: string, brackets: string): string | undefined {
  if (word.length < 3 || !brackets.includes(word.charAt(0)) || !/[>\]})]$/.test(word)) return undefined;
  const pieces = splitOutside(`${word.charAt(0)}${word.slice(1).replace(/[>\]})]/g, "$&\0")}`, "\0");
  return pieces.length === 2 ? word.slice(1, -1).trim() : undefined;
}

function choicesIn(word: string): string[] | undefined {
  const listed = inside(word, "{");
  const items = (listed ?? inside(word, "[<(") ?? word)
    .split(listed ? /[,|]/ : "|")
    .map((item) => unquoted(item.trim()));
  if (!items.every((item) => /^[^\s<>[\]{}()|]+$/.test(item) && !item.includes(".."))) return undefined;
  if (listed) return items.length > 1 ? items : undefined;
  const isLiteral = (item: string): boolean =>
    !STANDS_FOR.test(item) && (word.startsWith("[") || !/^[A-Z_]+$|=/.test(item));
  const literals = items.filter(isLiteral).length;
  return items.length > 1 &&
    (literals === items.length || (word.startsWith("[") && literals > 1) || literals > 3)
    ? items
    : undefined;
}

/** Whether a word in small letters, such as the end of `--speed=slow`, could be the value itself. */
export const mayBeLiteral = (word: string): boolean =>
  /^[a-z][a-z\d-]+$/.test(word) &&
  !STANDS_FOR.test(word) &&
  !/^(?:when|mode|level|type|format|style|method|size|count|list|text|time|val|arg|args|prefix|suffix)$/.test(
    word,
  );

const bare = (word: string): string => inside(word, "<") ?? word;

/** `X [X ...]`, `[X ...]` and `X ...` all say that X repeats. */
function withRepeats(words: readonly string[]): { words: string[]; repeats: boolean } {
  const last = words.at(-1) ?? "";
  const inner = inside(last, "[");
  if (words.length > 1 && (/^(?:\.\.\.|…)$/.test(inner ?? last) || inner === `${words.at(-2)} ...`))
    return { words: words.slice(0, -1), repeats: true };
  return { words: [...words], repeats: false };
}

/** What the words after a flag say of its value. */
export function flagValue(given: readonly string[]): Option {
  if (given.length === 0) return {};
  const { words, repeats } = withRepeats(given);
  const [first = ""] = words;
  const dots = repeats ? "..." : "";
  if (words.length > 1)
    return { metavar: words.map((word, index) => bare(word) + (index === words.length - 1 ? dots : "")) };
  const stem = first.length > 3 ? first.replace(REPEATS, "") : first;
  const listed = choicesIn(stem);
  if (listed) return { metavar: UNNAMED + (repeats || stem !== first ? "..." : ""), choices: listed };
  const preset = /^(\w+)\[=(.*)\]$/.exec(first);
  if (preset)
    return { metavar: preset[1], optionalValue: true, attached: true, preset: unquoted(preset[2] ?? "") };
  const optional = inside(first, "[");
  // To optionator, `[String]` is a list of strings.
  if (optional === undefined || /^(?:\w+::)?[A-Z][a-z]+$/.test(optional))
    return { metavar: bare(first) + dots };
  const name = optional.replace(/ (?:\[\S+ )?\.\.\.\]?$/, "...");
  const choices = choicesIn(name.replace(REPEATS, ""));
  return { metavar: choices ? UNNAMED : bare(name), optionalValue: true, choices };
}

/** What an argument's own spelling says: `<file>`, `[FILE]...`, `{a,b}`. */
export function argumentValue(word: string): Option {
  const outer = word.replace(REPEATS, "").trimEnd();
  const optional = inside(outer, "[");
  const angled = inside(optional ?? outer, "<");
  const inner = angled ?? optional ?? outer;
  const name = bare(
    inner
      .replace(/^\.\.\./, "")
      .replace(REPEATS, "")
      .trimEnd(),
  );
  return {
    metavar: name || word,
    required: optional === undefined && angled !== undefined,
    repeatable: outer !== word || /^\.\.\.|(?:\.\.|…)$/.test(inner),
    choices: name.startsWith("{") ? choicesIn(name) : undefined,
  };
}
