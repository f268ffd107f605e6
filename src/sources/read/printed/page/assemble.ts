import type { Section as Authored, Example, Group, Help, Option } from "../../../../core/index.ts";
import { omitUnset } from "../../../../core/internal.ts";
import { gather, isCommandName, type Listed } from "./commands.ts";
import { readExamples } from "./examples.ts";
import { isInherited, isStandard, isTitle } from "./headings.ts";
import { trimBlank } from "./line.ts";
import { type Context, type Entry, looksLikeCommands, readEntries } from "./lists.ts";
import { blocksOf, linesOf, paragraphs, readOpening } from "./prose.ts";
import type { Section } from "./section.ts";
import { unwrap } from "./unwrap.ts";
import { takesCommand } from "./usage.ts";

/** Gives each section of a page its place in a `Help` value. */
class Assembly {
  readonly #page: Context;
  readonly #opening: (readonly string[])[] = [];
  readonly #footer: string[][] = [];
  readonly #options: Option[] = [];
  readonly #inherited: Option[] = [];
  readonly #commands: Listed[] = [];
  readonly #examples: Example[][] = [];
  readonly #sections: Authored[] = [];
  readonly #fields: { version?: string; aliases?: string[] } = {};
  /** How often each heading has been used, since groups with the same title are shown as one. */
  readonly #titles = new Map<string, number>();
  #hasFlags = false;
  #wasCommands = false;

  constructor(page: Context) {
    this.#page = page;
  }

  get #hasLists(): boolean {
    return this.#options.length + this.#inherited.length + this.#commands.length > 0;
  }

  add(given: Section): void {
    const mayBeCommands = this.#wasCommands || (!this.#hasFlags && takesCommand(this.#page.usage));
    const isCommands =
      mayBeCommands && takesCommand(this.#page.usage) && looksLikeCommands(given, this.#page);
    const section: Section = isCommands ? { ...given, kind: "commands" } : given;
    const entries = readEntries(section, this.#page);
    this.#wasCommands = entries.some((entry) => "command" in entry);
    if (entries.some((entry) => !("text" in entry))) this.#addList(section, entries);
    else if (!this.#addField(section)) this.#addText(section);
  }

  #addAliases(list: string | undefined): boolean {
    const names = list?.split(",").map((name) => name.trim());
    if (!names?.every(isCommandName) || this.#fields.aliases) return false;
    const own = this.#page.callers[0]?.split(" ").at(-1);
    this.#fields.aliases = names.filter((name) => name !== own);
    return true;
  }

  #addLoose(given: readonly string[]): void {
    const lines = given.filter((line) => !this.#addAliases(/^\[?alias(?:es)?: ([^\]]*)\]?$/.exec(line)?.[1]));
    if (this.#hasLists) this.#footer.push(paragraphs(lines, this.#page));
    else this.#opening.push(lines);
  }

  /** A section for which the model has a field. */
  #addField({ kind, parts, title }: Section): boolean {
    const lines = trimBlank(linesOf(parts));
    const text = lines.join(" ").trim();
    if (kind === "description" && /^description$/i.test(title)) this.#opening.push(lines);
    else if (kind === "name") this.#opening.unshift(lines);
    else if (kind === "version" && lines.length === 1) this.#fields.version = text;
    else if (kind === "aliases") return this.#addAliases(text);
    else if (kind === "examples") {
      const { examples, rest } = readExamples(lines, this.#page);
      if (examples.length === 0 || /^(?:some|common)/i.test(title)) return false;
      this.#examples.push(examples);
      this.#footer.push(paragraphs(rest, this.#page));
    } else return false;
    return true;
  }

  #addText({ title, heading, kind, parts }: Section): void {
    const blocks = title ? blocksOf(parts, this.#page) : [];
    const isEmptyList = kind === "commands" && blocks.length === 0 && this.#commands.length > 0;
    if (isEmptyList && !isStandard(title)) this.#sections.push({ title });
    else if (blocks.length > 0 && (isTitle(title) || isStandard(title) || /^[a-z ]{1,40}$/.test(title)))
      this.#sections.push({ title, blocks });
    else this.#addLoose([...(title && !isStandard(title) ? [heading] : []), ...linesOf(parts)]);
  }

  #groupFor(title: string, fallback: string, description: string): Group | undefined {
    const plain = !title || isStandard(title) ? fallback : title;
    const uses = this.#titles.get(plain) ?? 0;
    const isResumed = uses > 0 && description !== "";
    if (uses === 0 || isResumed) this.#titles.set(plain, uses + 1);
    if (isResumed) return { title: `${plain} (continued${uses > 1 ? `, ${uses}` : ""})`, description };
    if (description) return { title: plain, description };
    return plain === fallback ? undefined : plain;
  }

  #addList({ title }: Section, entries: readonly Entry[]): void {
    const isBelowProgram = this.#page.callers[0]?.includes(" ") ?? false;
    let text: (readonly string[])[] = [];
    let groups = new Map<string, Group | undefined>();
    for (const entry of entries) {
      if ("text" in entry) {
        text.push(entry.text);
        continue;
      }
      const lines = trimBlank(text.flat());
      text = [];
      const isLoose = (!title && !this.#hasLists) || ("command" in entry && !entry.command.help.name);
      if (isLoose) this.#addLoose(lines);
      const description = isLoose ? "" : unwrap(lines, this.#page);
      if (description) groups = new Map();
      const fallback = "command" in entry ? "Commands" : entry.option.flags ? "Options" : "Arguments";
      if (!groups.has(fallback)) groups.set(fallback, this.#groupFor(title, fallback, description));
      const group = groups.get(fallback);
      if ("command" in entry)
        this.#commands.push({ ...entry.command, help: omitUnset({ ...entry.command.help, group }) });
      else if (isBelowProgram && isInherited(title) && typeof group !== "object")
        this.#inherited.push(entry.option);
      else this.#options.push(omitUnset({ ...entry.option, group }));
      this.#hasFlags ||= fallback === "Options";
    }
    this.#addLoose(text.flat());
  }

  finish(): Help {
    const { usage, callers } = this.#page;
    // A row for the program itself is one more way to call it.
    const itself = this.#commands.filter(({ help }) => !help.name).map(({ help }) => help);
    const shown = new Set(this.#opening.map((lines) => unwrap(lines, this.#page)));
    const said = itself.flatMap(({ summary }) =>
      typeof summary === "string" && !shown.has(summary) ? [summary.split("\n")] : [],
    );
    const opening = readOpening([...this.#opening, ...said], callers, this.#page);
    return omitUnset({
      name: callers[0],
      ...opening,
      ...this.#fields,
      usage: [...new Set([...usage, ...itself.flatMap((help) => help.usage ?? [])])],
      options: [...this.#options, ...itself.flatMap((help) => help.options ?? [])],
      inherited: this.#inherited.length > 0 ? this.#inherited : undefined,
      commands: gather(this.#commands.filter(({ help }) => help.name)),
      commandOptional: itself.length > 0,
      examples: this.#examples.flat(),
      sections: this.#sections,
      footer: this.#footer.flat(),
    });
  }
}

export function assemble(sections: readonly Section[], page: Context): Help {
  const assembly = new Assembly(page);
  for (const section of sections) assembly.add(section);
  return assembly.finish();
}
