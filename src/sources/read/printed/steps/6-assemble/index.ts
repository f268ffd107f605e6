// Step 6: gives each section of a page its place in a `Help` value.

import type { Section as AuthorsSection, Example, Help } from "../../../../../core/index.ts";
import { omitUnset } from "../../../../../core/internal.ts";
import { joinContent, type Line, restOf, toLine, trimBlank, withText } from "../../syntax/line.ts";
import { linesOf, type Section } from "../../syntax/section.ts";
import { hasWordsOfItsOwn } from "../../syntax/structure-words.ts";
import { isStandard, isTitle } from "../../syntax/titles.ts";
import { isCommandName } from "../../syntax/words.ts";
import { unwrap } from "../4-unwrap/index.ts";
import type { Entry, PageContext } from "../5-read/entry.ts";
import { readExamples } from "../5-read/examples.ts";
import { readEntries } from "../5-read/index.ts";
import { type Certainty, certaintyOfLists, type DoubtfulList } from "./command-lists.ts";
import { gatherCommands } from "./commands.ts";
import { Lists } from "./lists.ts";
import { readOpening } from "./opening.ts";
import { blocksOf, paragraphs } from "./prose.ts";

/** urfave/cli prints the name of its `help` command as nothing, so only the dash is left before the summary. */
const withoutLeadingDash = (line: Line): Line =>
  line.content.startsWith("- ") ? restOf(line, line.indent + "- ".length) : line;

class Assembly {
  readonly #page: PageContext;
  readonly #lists: Lists;
  /** The text above the lists, in the pieces that stood apart. */
  readonly #opening: (readonly Line[])[] = [];
  readonly #footer: string[][] = [];
  readonly #examples: Example[][] = [];
  readonly #sections: AuthorsSection[] = [];
  readonly #fields: { version?: string; aliases?: string[] } = {};
  readonly doubtfulLists: DoubtfulList[] = [];

  constructor(page: PageContext) {
    this.#page = page;
    this.#lists = new Lists(page);
  }

  /** `certainty` is given for a section that could hold commands. */
  add(section: Section, certainty: Certainty | undefined): void {
    const holdsCommands = certainty === "sure" || certainty === "doubtful";
    const entries = readEntries(holdsCommands ? { ...section, kind: "commands" } : section, this.#page);
    const names = entries.flatMap((entry) => ("command" in entry ? (entry.command.help.name ?? []) : []));
    if (certainty === "doubtful text" || (certainty === "doubtful" && names.length > 0))
      this.doubtfulLists.push({ title: section.title, names });
    if (entries.some((entry) => !("text" in entry))) this.#addList(section, entries);
    else if (!this.#addField(section)) this.#addText(section);
  }

  #addList({ title, heading, isLeadIn }: Section, entries: readonly Entry[]): void {
    // "The options are:" adds nothing to our heading, where "Some of the options include:" does.
    const leadIn =
      isLeadIn && hasWordsOfItsOwn(heading) ? [{ text: [withText(heading, heading.content)] }] : [];
    this.#lists.add(title, [...leadIn, ...entries], (lines) => this.#addLoose(lines));
  }

  /** Returns whether the text was the page's aliases. */
  #addAliases(list: string | undefined): boolean {
    const names = list?.split(",").map((name) => name.trim());
    if (!names?.every(isCommandName) || this.#fields.aliases) return false;
    const own = this.#page.callers[0]?.split(" ").at(-1);
    this.#fields.aliases = names.filter((name) => name !== own);
    return true;
  }

  /** Text with no heading goes before the lists or after them. */
  #addLoose(given: readonly Line[]): void {
    const lines = given.filter(
      ({ text }) => !this.#addAliases(/^\[?alias(?:es)?: ([^\]]*)\]?$/.exec(text)?.[1]),
    );
    if (this.#lists.isEmpty) this.#opening.push(lines);
    else this.#footer.push(paragraphs(lines, this.#page));
  }

  /** Returns whether the section had examples. A title such as "Some examples" says more than ours would, so that section stays text. */
  #addExamples(title: string, lines: readonly Line[]): boolean {
    const { examples, rest } = readExamples(lines, this.#page);
    if (examples.length === 0 || /^(?:some|common)/i.test(title)) return false;
    this.#examples.push(examples);
    this.#footer.push(paragraphs(rest, this.#page));
    return true;
  }

  /** Returns whether the model has a field for the section. */
  #addField({ kind, parts, title }: Section): boolean {
    const lines = trimBlank(linesOf(parts));
    if (kind === "aliases") return this.#addAliases(joinContent(lines));
    if (kind === "examples") return this.#addExamples(title, lines);
    if (/^description$/i.test(title)) this.#opening.push(lines);
    else if (kind === "name") this.#opening.unshift(lines.map(withoutLeadingDash));
    else if (kind === "version" && lines.length === 1) this.#fields.version = joinContent(lines);
    else return false;
    return true;
  }

  #addText({ title, heading, kind, parts }: Section): void {
    const blocks = title ? blocksOf(parts, this.#page) : [];
    const isAuthorsTitle = title !== "" && !isStandard(title);
    const isEmptyListOfCommands =
      kind === "commands" && blocks.length === 0 && this.#lists.commands.length > 0;
    const isFitForHeading = isTitle(title) || isStandard(title) || /^[a-z ]{1,40}$/.test(title);
    if (isEmptyListOfCommands && isAuthorsTitle) this.#sections.push({ title });
    else if (blocks.length > 0 && isFitForHeading) this.#sections.push({ title, blocks });
    else this.#addLoose([...(isAuthorsTitle ? [heading] : []), ...linesOf(parts)]);
  }

  /** The text above the lists, and then what rows for the program itself say of it. */
  #openingWith(ownRows: readonly Help[]): (readonly Line[])[] {
    const said = new Set(this.#opening.map((lines) => unwrap(lines, this.#page)));
    const summaries = ownRows.flatMap(({ summary }) =>
      typeof summary === "string" && !said.has(summary) ? summary : [],
    );
    return [...this.#opening, ...summaries.map((summary) => summary.split("\n").map(toLine))];
  }

  finish(): Help {
    const { usage, callers } = this.#page;
    const { options, inherited, commands } = this.#lists;
    // A row with no name is one more way to call the program itself.
    const ownRows = commands.filter(({ help }) => !help.name).map(({ help }) => help);
    const opening = readOpening(this.#openingWith(ownRows), this.#page);
    return omitUnset({
      name: callers[0],
      ...opening,
      ...this.#fields,
      usage: [...new Set([...usage, ...ownRows.flatMap((help) => help.usage ?? [])])],
      options: [...options, ...ownRows.flatMap((help) => help.options ?? [])],
      inherited: inherited.length > 0 ? inherited : undefined,
      commands: gatherCommands(commands.filter(({ help }) => help.name)),
      commandOptional: ownRows.length > 0,
      examples: this.#examples.flat(),
      sections: this.#sections,
      footer: [...this.#footer.flat(), ...(opening.footer ?? [])],
    });
  }
}

export function assemble(
  sections: readonly Section[],
  page: PageContext,
): { help: Help; doubtfulLists: DoubtfulList[] } {
  const assembly = new Assembly(page);
  const certainties = certaintyOfLists(sections, page);
  for (const section of sections) assembly.add(section, certainties.get(section));
  return { help: assembly.finish(), doubtfulLists: assembly.doubtfulLists };
}
