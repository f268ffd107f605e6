import {
  type Box,
  firstSentence,
  horizontal,
  type Option,
  type Page,
  plainText,
  renderBox,
  styled,
  type Text,
  table,
} from "../../../core/index.ts";
import {
  descendants,
  detectTerminal,
  ownOptions,
  preferredFlag,
  selectPage,
  similarNames,
  toList,
} from "../../../core/internal.ts";
import { Failure } from "../../../sources/read/failure.ts";
import type { Request } from "../definition/request.ts";
import { print } from "../print.ts";
import { open } from "../sources.ts";

/** A command, option or argument that a search can find. */
interface Entry {
  /** The names that lead to the command, starting with the program's. */
  readonly path: readonly string[];
  /** The flag or argument to show after the path. Empty if the entry is the command itself. */
  readonly label: Box;
  readonly names: readonly string[];
  /** The description that is shown in the results. */
  readonly text: Text | undefined;
  /** Further text that is searched, and not shown. */
  readonly longerText: Text | undefined;
}

const normalize = (name: string): string => name.replace(/^-+(?=.)/, "").toLowerCase();

function optionEntry(path: readonly string[], { flags = [], metavar, description, details }: Option): Entry {
  const flag = preferredFlag(flags);
  const label = flag ? styled("flag", flag) : styled("metavar", toList(metavar).join(" "));
  return { path, label, names: flag ? flags : toList(metavar), text: description, longerText: details };
}

function entriesOf(page: Page): Entry[] {
  const { path, name, aliases, summary, description } = page;

  return [
    { path, label: "", names: [name, ...aliases], text: summary || description, longerText: description },
    ...ownOptions(page).map((option) => optionEntry(path, option)),
  ];
}

/**
 * How well a typed word matches an entry, or 0 for not at all. A name counts for more than a description, and a
 * whole word for more than a part.
 */
function scoreWord(typed: string, { path, names, text, longerText, label }: Entry): number {
  const word = normalize(typed);
  const normalNames = names.map(normalize);
  const prose = `${plainText(text)} ${plainText(longerText)}`.toLowerCase();
  if (names.includes(typed)) return label ? 100 : 110;
  if (normalNames.includes(word)) return 90;
  if (path.some((name) => name.toLowerCase() === word)) return 60;
  if (word.length < 2) return 0;
  if (normalNames.some((name) => name.startsWith(word) || name.split("-").includes(word))) return 50;
  if (normalNames.some((name) => name.includes(word))) return 35;
  if (prose.split(/[^\p{L}\p{N}-]+/u).includes(word)) return 20;
  if (prose.includes(word)) return 10;
  return similarNames(word, normalNames, 0.75).length > 0 ? 5 : 0;
}

/** A table of the commands and options that match every word of the query, best first. Empty if none matches. */
function findMatches(root: Page, query: readonly string[], limit: number): Box {
  const words = query.flatMap((each) => each.split(/\s+/)).filter(Boolean);
  const found = [root, ...descendants(root)]
    .flatMap(entriesOf)
    .map((entry) => ({ entry, scores: words.map((word) => scoreWord(word, entry)) }))
    .filter(({ scores }) => scores.length > 0 && !scores.includes(0))
    .map(({ entry, scores }) => ({ entry, score: scores.reduce((a, b) => a + b) }))
    .sort((a, b) => b.score - a.score || a.entry.path.length - b.entry.path.length);
  const rows = found
    .slice(0, limit)
    .map(({ entry }) => [
      horizontal([styled("command", entry.path.join(" ")), entry.label], { gap: 1 }),
      firstSentence(entry.text),
    ]);
  return table(rows);
}

export async function search({
  source,
  readOptions,
  words,
  limit,
}: Extract<Request, { action: "search" }>): Promise<void> {
  const { help } = await open(source, readOptions);
  const results = findMatches(selectPage(help, { long: true }), words, limit);
  if (!results) throw new Failure(`nothing matches ${JSON.stringify(words.join(" "))}`);
  await print(renderBox(results, detectTerminal("stdout")));
}
