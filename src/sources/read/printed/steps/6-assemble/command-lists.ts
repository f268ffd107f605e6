// Decides whether a list holds the program's own commands. `--run` runs those, so a guess is not enough.

import { type Decision, decide } from "../../syntax/rule.ts";
import { type Row, rowsOf, type Section } from "../../syntax/section.ts";
import { takesCommand } from "../../syntax/synopsis.ts";
import { isStandard, namesOtherThings } from "../../syntax/titles.ts";
import { NO_STYLE, readCommand } from "../5-read/command.ts";
import type { PageContext } from "../5-read/entry.ts";

/** A list that may hold commands, and that `--run` must leave alone. */
export interface DoubtfulList {
  readonly title: string;
  /** The commands that were read from it. There are none if it was kept as text. */
  readonly names: readonly string[];
}

/** A list whose title says "commands", or whose rows look like them. */
export interface NameList {
  readonly section: Section;
  readonly page: PageContext;
  /** The page has rows under a plain title such as "Commands". */
  readonly hasPlainList: boolean;
  /** No other section of the page could hold commands. */
  readonly isOnlyList: boolean;
  /** A list of options follows it. */
  readonly isAboveOptions: boolean;
}

/** "doubtful" rows are read as commands, and "doubtful text" is not. Neither is run. */
export type Certainty = "sure" | "doubtful" | "doubtful text";

const isTitledCommands = ({ section }: NameList): boolean => section.kind === "commands";

/** A list that fits no rule is doubtful. */
export const NAME_LISTS: readonly Decision<NameList, Certainty>[] = [
  {
    name: "a plain list of commands",
    applies: (list) => isTitledCommands(list) && isStandard(list.section.title),
    answer: "sure",
  },
  {
    // An author's notes may be indented in the same way, but they come last, and after the parser's own rows.
    name: "a group inside the list of commands",
    applies: ({ section, hasPlainList, isAboveOptions }) =>
      Boolean(section.isGroup) && (!hasPlainList || isAboveOptions),
    answer: "sure",
  },
  {
    name: "a list of commands, and a place for one",
    applies: (list) => isTitledCommands(list) && !list.section.isGroup && list.page.showsCommandSlot,
    answer: "sure",
  },
  { name: "cobra's groups of commands", applies: ({ page }) => page.isCobra, answer: "sure" },
  {
    name: "the only list, with no title",
    applies: ({ section, isOnlyList }) => !section.title && isOnlyList,
    answer: "sure",
  },
  {
    name: "another list beside the commands",
    applies: (list) => !isTitledCommands(list) && list.section.title !== "" && list.hasPlainList,
    answer: "doubtful text",
  },
];

/** Under a title that does not say "commands", every row is a plain word and what it does. */
function looksLikeCommands({ title, kind, parts }: Section, page: PageContext): boolean {
  const rows = rowsOf(parts);
  const isCommand = (row: Row): boolean =>
    row.indent > 0 &&
    /^[a-z]/.test(row.label) &&
    row.body.length > 0 &&
    readCommand(row, NO_STYLE, page) !== undefined;
  return (
    kind === "unknown" && !namesOtherThings(title) && rows.length >= (title ? 1 : 2) && rows.every(isCommand)
  );
}

/** The sections that could hold commands. One that does not say so stands before the options, or right after other commands. */
function nameListsIn(sections: readonly Section[], page: PageContext): Section[] {
  const lists: Section[] = [];
  const mayLackTitle = takesCommand(page.usage);
  let isAfterOptions = false;
  for (const [index, section] of sections.entries()) {
    const rows = rowsOf(section.parts);
    const isInPlace = !isAfterOptions || (index > 0 && lists.at(-1) === sections[index - 1]);
    if (section.kind === "commands" || (mayLackTitle && isInPlace && looksLikeCommands(section, page)))
      lists.push(section);
    else isAfterOptions ||= rows.some(({ term }) => term);
  }
  return lists;
}

/** For each section that could hold commands, how sure that is. */
export function certaintyOfLists(sections: readonly Section[], page: PageContext): Map<Section, Certainty> {
  const lists = nameListsIn(sections, page);
  const hasPlainList = lists.some(({ title, parts }) => isStandard(title) && rowsOf(parts).length > 0);
  const isOnlyList = lists.length === 1;
  const lastOptions = sections.findLastIndex(({ kind }) => kind === "options");
  const aboveOptions = new Set(sections.filter((_, index) => index < lastOptions));
  const certaintyOf = (section: Section): Certainty =>
    decide(NAME_LISTS, {
      section,
      page,
      hasPlainList,
      isOnlyList,
      isAboveOptions: aboveOptions.has(section),
    }) ?? "doubtful";
  return new Map(lists.map((section) => [section, certaintyOf(section)]));
}
