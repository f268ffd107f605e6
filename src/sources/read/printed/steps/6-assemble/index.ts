// Step 6: gives each section of a page its place in a `Help` value.

import type { Section as AuthorsSection, Example, Help } from "../../../../../core/index.ts";
import { omitUnset } from "../../../../../core/internal.ts";
import { joinContent, type Line, toLine, trimBlank } from "../../syntax/line.ts";
import { linesOf, type Section } from "../../syntax/section.ts";
import { takesCommand } from "../../syntax/synopsis.ts";
import { isStandard, isTitle } from "../../syntax/titles.ts";
import { isCommandName } from "../../syntax/words.ts";
import { unwrap } from "../4-unwrap/index.ts";
import type { Entry, PageContext } from "../5-read/entry.ts";
import { readExamples } from "../5-read/examples.ts";
import { readEntries } from "../5-read/index.ts";
import { gatherCommands, looksLikeCommands } from "./commands.ts";
import { Lists } from "./lists.ts";
import { readOpening } from "./opening.ts";
import { blocksOf, paragraphs } from "./prose.ts";

class Assembly {
  readonly #page: PageContext;
  readonly #lists: Lists;
  /** The text above the lists, in the pieces that stood apart. */
  readonly #opening: (readonly Line[])[] = [];
  readonly #footer: string[][] = [];
  readonly #examples: Example[][] = [];
  readonly #sections: AuthorsSection[] = [];
  readonly #fields: { version?: string; aliases?: string[] } = {};
  #isAfterCommands = false;

  constructor(page: PageContext) {
    this.#page = page;
    this.#lists = new Lists(page);
  }

  add(section: Section): void {
    const entries = readEntries(
      this.#holdsCommands(section) ? { ...section, kind: "commands" } : section,
      this.#page,
    );
    this.#isAfterCommands = entries.some((entry) => "command" in entry);
    if (entries.some((entry) => !("text" in entry))) this.#addList(section.title, entries);
    else if (!this.#addField(section)) this.#addText(section);
  }

  /** Commands may stand under any title, if the usage line takes one, and they come before the options or with other commands. */
  #holdsCommands(section: Section): boolean {
    const isInPlace = this.#isAfterCommands || !this.#lists.hasFlags;
    return isInPlace && takesCommand(this.#page.usage) && looksLikeCommands(section, this.#page);
  }

  #addList(title: string, entries: readonly Entry[]): void {
    this.#lists.add(title, entries, (lines) => this.#addLoose(lines));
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
    else if (kind === "name") this.#opening.unshift(lines);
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
    return omitUnset({
      name: callers[0],
      ...readOpening(this.#openingWith(ownRows), this.#page),
      ...this.#fields,
      usage: [...new Set([...usage, ...ownRows.flatMap((help) => help.usage ?? [])])],
      options: [...options, ...ownRows.flatMap((help) => help.options ?? [])],
      inherited: inherited.length > 0 ? inherited : undefined,
      commands: gatherCommands(commands.filter(({ help }) => help.name)),
      commandOptional: ownRows.length > 0,
      examples: this.#examples.flat(),
      sections: this.#sections,
      footer: this.#footer.flat(),
    });
  }
}

export function assemble(sections: readonly Section[], page: PageContext): Help {
  const assembly = new Assembly(page);
  for (const section of sections) assembly.add(section);
  return assembly.finish();
}
