// Makes a `Page`, which is what displays receive, from one command of a `Help` tree.

import { check, refuse } from "./check.ts";
import { type Block, type Help, MAX_DEPTH, type Text, toList } from "./help.ts";
import { addLazyFields, headOf } from "./lazy-fields.ts";
import { fillNames, type Names } from "./markup.ts";
import { offeredToSubcommands, withoutShadowed } from "./offered-options.ts";
import type { Page } from "./page.ts";
import {
  createOptionContext,
  type OptionContext,
  prepareBranches,
  prepareGroup,
  prepareOptions,
} from "./page-options.ts";

/** The options of a render that are the same for all its pages. */
export interface View {
  readonly all: boolean;
  readonly long: boolean;
}

/** Where a subcommand is in the tree. */
interface Position {
  readonly parent: PageBuilder;
  /** Its index in the parent's `commands`. */
  readonly index: number;
}

const NONE: readonly never[] = Object.freeze([]);

/** The fields of a page that a list of commands does not read. They are checked and prepared at their first use. */
const CONTENTS = ["options", "commands", "commandOptional", "branches", "exclusive", "inherited"] as const;
type ContentKey = (typeof CONTENTS)[number];

function prepareBlock(block: Block, names: Names): Block {
  if (typeof block === "string") return block;
  if ("label" in block)
    return { label: fillNames(block.label, names), text: block.text && fillNames(block.text, names) };
  return "markup" in block ? fillNames(block, names) : block;
}

const namesIn = (path: Page["path"]): Names => ({ mname: path[0] ?? "", tname: path.at(-1) ?? "" });

/** The fields of a page other than its `CONTENTS`. */
function pageHead(
  help: Help,
  parent: Page | undefined,
  selected: boolean,
  { all }: View,
): Omit<Page, ContentKey> {
  const name = help.name ?? "";
  const path = parent ? [...parent.path, name] : [name];
  const names = namesIn(path);
  const fill = (text: Text): Text => fillNames(text, names);
  return {
    name,
    path,
    parent,
    selected,
    all,
    aliases: help.aliases ?? NONE,
    version: help.version,
    summary: help.summary && fill(help.summary),
    description: help.description && fill(help.description),
    usage: help.usage ? toList(help.usage) : NONE,
    header: help.header?.map(fill) ?? NONE,
    footer: help.footer?.map(fill) ?? NONE,
    examples:
      help.examples?.map(({ command, description }) => ({
        command,
        description: description && fill(description),
      })) ?? NONE,
    sections:
      help.sections?.map(({ title, blocks }) => ({
        title,
        blocks: blocks?.map((block) => prepareBlock(block, names)),
      })) ?? NONE,
    group: prepareGroup(help.group, names),
    deprecated: help.deprecated,
    isDefault: help.isDefault ?? false,
    unlistedAliases: help.unlistedAliases,
    parsing: help.parsing ?? parent?.parsing,
    actual: help.actual,
    printed: help.printed,
    meta: help.meta,
  };
}

/** A command's `page`, and what is needed to prepare that page's contents later. */
export class PageBuilder {
  readonly page: Page;
  readonly #help: Help;
  readonly #view: View;
  readonly #position: Position | undefined;
  #context: OptionContext | undefined;
  #offered: Page["inherited"] | undefined;

  constructor(help: Help, view: View, selected: boolean, position?: Position) {
    this.#help = help;
    this.#view = view;
    this.#position = position;
    const head = headOf(help);
    this.#checkHead(head);
    this.page = pageHead(help, position?.parent.page, selected, view) as Page;
    // Even to ask a deferred command whether it has options would read them.
    this.#addContents(head === help ? this.#filledContents() : CONTENTS);
  }

  /** The page of the command at an index of `commands`, hidden or not. */
  subcommand(index: number, selected: boolean = false): PageBuilder {
    const help = this.#help.commands?.[index] as Help;
    return new PageBuilder(help, this.#view, selected, { parent: this, index });
  }

  /** Throws at the first malformed value in this command, or in any below it. */
  checkTree(): void {
    // Options are checked as they are first read.
    void [this.page.options, this.page.inherited, this.page.branches];
    for (const index of (this.#help.commands ?? []).keys()) this.subcommand(index).checkTree();
  }

  #checkHead(head: Help): void {
    for (let above = this.#position; above; above = above.parent.#position) {
      if (above.parent.#help === this.#help) refuse(this.#place(), "a command contains itself");
    }
    const depth = this.#position?.parent.page.path.length ?? 0;
    if (depth > MAX_DEPTH) refuse(this.#place(), `commands are nested over ${MAX_DEPTH} deep`);
    check("command", head, () => this.#place());
  }

  /** A getter is slow to add, and most commands lack most contents. So only a field with something in it gets one. */
  #addContents(lazy: readonly ContentKey[]): void {
    const page: Partial<Record<ContentKey, unknown>> = this.page;
    if (!lazy.includes("options")) page.options = NONE;
    if (!lazy.includes("commands")) page.commands = NONE;
    if (!lazy.includes("commandOptional")) page.commandOptional = this.#help.commandOptional ?? false;
    if (!lazy.includes("branches")) page.branches = NONE;
    if (!lazy.includes("exclusive")) page.exclusive = NONE;
    if (!lazy.includes("inherited")) page.inherited = NONE;
    if (lazy.length > 0) addLazyFields(page, lazy, (key) => this.#read(key));
  }

  #filledContents(): readonly ContentKey[] {
    const { options, commands, branches, exclusive, inherited } = this.#help;
    const keys: ContentKey[] = [];
    if (options?.length) keys.push("options");
    if (commands?.length) keys.push("commands", "commandOptional");
    if (branches?.length) keys.push("branches");
    if (exclusive?.length) keys.push("exclusive");
    if (inherited || this.#offeredByParent().length > 0) keys.push("inherited");
    return keys;
  }

  #read(key: ContentKey): Page[ContentKey] {
    switch (key) {
      case "options":
        return prepareOptions(this.#help.options ?? [], this.#ownContext(), `${this.#place()}.options`);
      case "branches":
        return prepareBranches(this.#help, this.#ownContext(), this.#place());
      case "exclusive":
        return this.#ownContext().exclusive;
      case "inherited":
        return this.#readInherited();
      case "commands":
        return this.#readCommands();
      case "commandOptional":
        return this.#isCommandOptional();
    }
  }

  /** A hidden default command is not among the page's commands, so only this field shows that none need be typed. */
  #isCommandOptional(): boolean {
    const { commandOptional, commands } = this.#help;
    return Boolean(commandOptional || commands?.some((command) => command?.isDefault && command.hidden));
  }

  #readCommands(): Page[] {
    const pages: Page[] = [];
    this.#help.commands?.forEach((command, index) => {
      if (command?.hidden !== true) pages.push(this.subcommand(index).page);
    });
    return pages;
  }

  #readInherited(): Page["inherited"] {
    const { inherited } = this.#help;
    if (!inherited) return withoutShadowed(this.#offeredByParent(), this.#help);
    const context = this.#createContext(this.#lineage().flatMap(({ exclusive = [] }) => exclusive));
    return prepareOptions(inherited, context, `${this.#place()}.inherited`);
  }

  #offeredByParent(): Page["inherited"] {
    const parent = this.#position?.parent;
    if (!parent) return NONE;
    parent.#offered ??= offeredToSubcommands(parent.page);
    return parent.#offered;
  }

  #ownContext(): OptionContext {
    this.#context ??= this.#createContext(this.#help.exclusive ?? NONE);
    return this.#context;
  }

  #createContext(exclusive: Page["exclusive"]): OptionContext {
    return createOptionContext(this.#lineage(), namesIn(this.page.path), this.#view.long, exclusive);
  }

  /** The commands from the program down to this one. */
  #lineage(): Help[] {
    return this.#position ? [...this.#position.parent.#lineage(), this.#help] : [this.#help];
  }

  /** Where this command is, for an error message: `.commands[2].commands[0]`. */
  #place(): string {
    return this.#position ? `${this.#position.parent.#place()}.commands[${this.#position.index}]` : "";
  }
}
