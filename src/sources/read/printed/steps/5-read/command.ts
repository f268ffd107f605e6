import { omitUnset } from "../../../../../core/internal.ts";
import { withRemarksDrawnIn } from "../../dialects/yargs.ts";
import { takeWhile } from "../../syntax/arrays.ts";
import { anyApplies, type Rule } from "../../syntax/rule.ts";
import type { Row } from "../../syntax/section.ts";
import { baseName, isCommandName, wordsOf } from "../../syntax/words.ts";
import type { Conventions } from "../2-measure/index.ts";
import { unwrapBody } from "../4-unwrap/index.ts";
import type { ListedCommand } from "./entry.ts";
import { readRemarks } from "./remarks.ts";

/** `<pot>`, `[options]`, `--fast`, `FILE`, `key=value` or `a|b` */
const SYNTAX = /^(?:[[<({|-]|\.\.\.|[A-Z][A-Z_\d-]*(?![a-z])|\S+[=|])/;
/** A row may name a command this many levels below its first word. */
export const MOST_PLAIN_WORDS = 3;

/** The words of a row's term, without a prompt, a bullet or a closing mark. */
const wordsIn = ({ label }: Row): string[] =>
  wordsOf(
    label
      .replaceAll("`", "")
      .replace(" / ", ", ")
      .replace(/^[$*•-] /, "")
      .replace(/[:*]$/, ""),
  );

/** What the rows of one list of commands have in common. */
export interface ListStyle {
  /** The words that call the page. */
  readonly caller: string | undefined;
  /** How many words at the start of each row only repeat those. */
  readonly repeatedWords: number;
  /** Where the names begin. A word to the left of it is an alias. */
  readonly column: number;
}

/** For a row that is read apart from its list. */
export const NO_STYLE: ListStyle = { caller: undefined, repeatedWords: 0, column: 0 };

export function styleOf(rows: readonly Row[], callers: readonly string[]): ListStyle {
  const described = rows.filter(({ body }) => body.length > 0);
  const terms = (described.length > 0 ? described : rows).map(wordsIn);
  const startsAll = (path: readonly string[]): boolean =>
    terms.every((words) => path.every((word, index) => baseName(word) === baseName(words[index] ?? "")));
  const paths = callers.map((caller) => caller.split(" "));
  // On the page of `kiln pot`, the rows may begin with `kiln pot`, or with `pot` and a further word.
  const repeated =
    paths.find(startsAll) ??
    paths
      .map((path) => path.slice(1))
      .find(
        (path) => path.length > 0 && startsAll(path) && terms.every((words) => words.length > path.length),
      );
  return {
    caller: callers[0],
    repeatedWords: repeated?.length ?? 0,
    column: rows.find(({ label }) => !label.includes(","))?.indent ?? 0,
  };
}

/** The names in one word of a term: `fire,`, `fire|f`, `(f, bake)` or `(alias: f)`. */
const namesIn = (word: string): string[] =>
  word
    .replace(/^\((?:alias(?:es)?: |or )?(.*)\)$/, "$1")
    .split(/[,|] ?/)
    .filter(Boolean);

/** The words at the start of a term that are the command's name and its aliases. An alias may be a flag, as in `cool,-c`. */
function nameWordsOf(words: readonly string[]): string[] {
  return takeWhile(words, (word, index) => {
    const isListed = index === 0 || /[,|]$/.test(words[index - 1] ?? "") || /^[(|]/.test(word);
    return (
      isListed &&
      namesIn(word).every(
        (name, place) => isCommandName(name) || (index + place > 0 && /^(?:--?\w+|\?)$/.test(name)),
      )
    );
  });
}

/** A row in a list of commands. */
export interface CommandRow {
  readonly row: Row;
  readonly names: readonly string[];
  /** The words of the term after the names. */
  readonly rest: readonly string[];
  readonly style: ListStyle;
  readonly page: Conventions;
}

function mostPlainWords({ isBeside, body }: Row): number {
  if (isBeside) return MOST_PLAIN_WORDS;
  return body.length > 0 ? 1 : 0;
}

export const NOT_COMMANDS: readonly Rule<CommandRow>[] = [
  {
    name: "too many plain words for a command",
    applies: ({ row, rest }) => rest.filter((word) => !SYNTAX.test(word)).length > mostPlainWords(row),
  },
  {
    name: "a call with no description",
    applies: ({ row, names, style, page }) =>
      row.body.length === 0 && (style.repeatedWords > 0 ? names.length === 0 : names[0] === page.program),
  },
  {
    name: "neither a name nor the program's arguments",
    applies: ({ names, rest: [first] }) => names.length === 0 && first !== undefined && !/^[[<]/.test(first),
  },
];

/** In `i, install`, where the names are aligned, the alias hangs to their left. */
function withNameFirst({ row, names, style }: CommandRow): readonly string[] {
  const isAliasFirst = names.length === 2 && row.indent < style.column && /, *\w/.test(row.label);
  return isAliasFirst ? names.toReversed() : names;
}

export function readCommand(row: Row, style: ListStyle, page: Conventions): ListedCommand | undefined {
  const words = wordsIn(row).slice(style.repeatedWords);
  const nameWords = nameWordsOf(words);
  const rest = words.slice(nameWords.length);
  const commandRow = { row, names: nameWords.flatMap(namesIn), rest, style, page };
  if (anyApplies(NOT_COMMANDS, commandRow)) return undefined;
  const [name, ...otherNames] = withNameFirst(commandRow);
  const description = unwrapBody(row.body.map(withRemarksDrawnIn), page);
  const remarks = readRemarks(description, {
    accepts: (field) => ["aliases", "isDefault", "deprecated"].includes(field),
  });
  const hasUsage = rest.length > 0 || name === undefined;
  return {
    help: omitUnset({
      name,
      aliases: [...otherNames, ...(remarks.aliases ?? [])],
      summary: remarks.text,
      usage: hasUsage ? [style.caller, name, ...rest].filter(Boolean).join(" ") : undefined,
      isDefault: remarks.isDefault || (page.starsDefaultCommand && row.label.endsWith("*")),
      deprecated: remarks.deprecated,
    }),
    below: takeWhile(rest, (word) => !SYNTAX.test(word) && isCommandName(word)),
  };
}
