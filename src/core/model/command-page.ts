import { check, refuse } from "./check.ts";
import { headOf } from "./deferred.ts";
import { type Block, type Help, MAX_DEPTH, type Text, toList } from "./help.ts";
import { fillNames, type Names } from "./markup.ts";
import { offeredToSubcommands, withoutShadowed } from "./offered-options.ts";
import type { Page } from "./page.ts";
import { createScope, prepareBranches, prepareGroup, prepareOptions, type Scope } from "./page-options.ts";

type Contents = {
  -readonly [Key in
    | "options"
    | "inherited"
    | "exclusive"
    | "branches"
    | "commands"
    | "commandOptional"]: Page[Key];
};

/** What all the pages of one render share. */
export interface View {
  readonly all: boolean;
  readonly long: boolean;
}

const NONE: readonly never[] = Object.freeze([]);

function prepareBlock(block: Block, names: Names): Block {
  if (typeof block === "string") return block;
  if ("label" in block)
    return { label: fillNames(block.label, names), text: block.text && fillNames(block.text, names) };
  return "markup" in block ? fillNames(block, names) : block;
}

/** A list of commands reads only names and summaries, so a page's contents wait until they are asked for. */
export class CommandPage implements Page {
  declare readonly options: Page["options"];
  declare readonly inherited: Page["inherited"];
  declare readonly exclusive: Page["exclusive"];
  declare readonly branches: Page["branches"];
  declare readonly commands: Page["commands"];
  declare readonly commandOptional: boolean;
  readonly name: string;
  readonly path: Page["path"];
  readonly parent: CommandPage | undefined;
  readonly selected: boolean;
  readonly all: boolean;
  readonly aliases: Page["aliases"];
  readonly version: Page["version"];
  readonly summary: Page["summary"];
  readonly description: Page["description"];
  readonly usage: Page["usage"];
  readonly header: Page["header"];
  readonly footer: Page["footer"];
  readonly examples: Page["examples"];
  readonly sections: Page["sections"];
  readonly group: Page["group"];
  readonly deprecated: Page["deprecated"];
  readonly isDefault: boolean;
  readonly unlistedAliases: Page["unlistedAliases"];
  readonly parsing: Page["parsing"];
  readonly printed: Page["printed"];
  readonly meta: Page["meta"];

  readonly #help: Help;
  /** Among the parent's commands. */
  readonly #index: number | undefined;
  readonly #view: View;
  readonly #cache: Partial<Contents & { scope: Scope; offered: Page["inherited"] }> = {};

  // Own properties, so that `{ ...page }` copies them; shared getters, so that a page is cheap to make.
  static readonly #lazy: Readonly<Record<keyof Contents, PropertyDescriptor>> = {
    options: CommandPage.#getter("options", (page) =>
      prepareOptions(page.#help.options ?? [], page.#scope(), `${page.#place}.options`),
    ),
    branches: CommandPage.#getter("branches", (page) =>
      prepareBranches(page.#help, page.#scope(), page.#place),
    ),
    inherited: CommandPage.#getter("inherited", (page) => page.#readInherited()),
    exclusive: CommandPage.#getter("exclusive", (page) => page.#scope().exclusive),
    commands: CommandPage.#getter("commands", (page) => page.#readCommands()),
    commandOptional: CommandPage.#getter("commandOptional", (page) =>
      Boolean(
        page.#help.commandOptional ||
          page.#help.commands?.some((command) => command?.isDefault && command.hidden),
      ),
    ),
  };

  static #getter<Key extends keyof Contents>(
    key: Key,
    read: (page: CommandPage) => Contents[Key],
  ): PropertyDescriptor {
    function get(this: CommandPage): unknown {
      const cache: Partial<Contents> = this.#cache;
      cache[key] ??= read(this);
      return cache[key];
    }
    return { enumerable: true, get };
  }

  /** `index` is the command's position among its parent's. */
  constructor(help: Help, view: View, selected: boolean, parent?: CommandPage, index?: number) {
    this.parent = parent;
    this.#index = index;
    for (let above = parent; above; above = above.parent) {
      if (above.#help === help) refuse(this.#place, "a command contains itself");
    }
    if (parent && parent.path.length > MAX_DEPTH)
      refuse(this.#place, `commands are nested over ${MAX_DEPTH} deep`);
    const head = headOf(help);
    check("command", head, () => this.#place);
    this.#help = help;
    this.#view = view;

    this.name = help.name ?? "";
    this.path = parent ? [...parent.path, this.name] : [this.name];
    const names = this.#names();
    const fill = (text: Text): Text => fillNames(text, names);
    this.selected = selected;
    this.all = view.all;
    this.aliases = help.aliases ?? NONE;
    this.version = help.version;
    this.summary = help.summary && fill(help.summary);
    this.description = help.description && fill(help.description);
    this.usage = help.usage ? toList(help.usage) : NONE;
    this.header = help.header?.map(fill) ?? NONE;
    this.footer = help.footer?.map(fill) ?? NONE;
    this.examples =
      help.examples?.map(({ command, description }) => ({
        command,
        description: description && fill(description),
      })) ?? NONE;
    this.sections =
      help.sections?.map(({ title, blocks }) => ({
        title,
        blocks: blocks?.map((block) => prepareBlock(block, names)),
      })) ?? NONE;
    this.group = prepareGroup(help.group, names);
    this.deprecated = help.deprecated;
    this.isDefault = help.isDefault ?? false;
    this.unlistedAliases = help.unlistedAliases;
    this.parsing = help.parsing ?? parent?.parsing;
    this.printed = help.printed;
    this.meta = help.meta;

    const lazy = CommandPage.#lazy;
    if (head !== help) {
      Object.defineProperties(this, lazy);
      return;
    }
    // A getter costs more than a field, so what is empty gets none.
    if (help.options?.length) Object.defineProperty(this, "options", lazy.options);
    else this.options = NONE;
    if (help.commands?.length) Object.defineProperty(this, "commands", lazy.commands);
    else this.commands = NONE;
    if (help.commands?.length && !help.commandOptional)
      Object.defineProperty(this, "commandOptional", lazy.commandOptional);
    else this.commandOptional = help.commandOptional ?? false;
    if (help.branches?.length) Object.defineProperty(this, "branches", lazy.branches);
    else this.branches = NONE;
    if (help.exclusive?.length) Object.defineProperty(this, "exclusive", lazy.exclusive);
    else this.exclusive = NONE;
    if (help.inherited || this.#fromAbove().length > 0)
      Object.defineProperty(this, "inherited", lazy.inherited);
    else this.inherited = NONE;
  }

  /** Options and branches are checked as they are first read, so this reads them. */
  checkContents(): void {
    void [this.options, this.inherited, this.branches];
  }

  get #place(): string {
    return this.parent ? `${this.parent.#place}.commands[${this.#index}]` : "";
  }

  #names(): Names {
    return { mname: this.path[0] ?? "", tname: this.name };
  }

  #lineage(): Help[] {
    return [...(this.parent ? this.parent.#lineage() : []), this.#help];
  }

  #scope(): Scope {
    this.#cache.scope ??= createScope(
      this.#lineage(),
      this.#names(),
      this.#view.long,
      this.#help.exclusive ?? NONE,
    );
    return this.#cache.scope;
  }

  #readInherited(): Page["inherited"] {
    const { inherited } = this.#help;
    if (!inherited) return withoutShadowed(this.#fromAbove(), this.#help);
    const lineage = this.#lineage();
    const scope = createScope(
      lineage,
      this.#names(),
      this.#view.long,
      lineage.flatMap(({ exclusive = [] }) => exclusive),
    );
    return prepareOptions(inherited, scope, `${this.#place}.inherited`);
  }

  /** The global options that the parent offers to all its commands. */
  #fromAbove(): Page["inherited"] {
    const { parent } = this;
    if (!parent) return NONE;
    parent.#cache.offered ??= offeredToSubcommands(parent);
    return parent.#cache.offered;
  }

  #readCommands(): Page[] {
    const commands: Page[] = [];
    this.#help.commands?.forEach((command, index) => {
      if (command?.hidden !== true) commands.push(new CommandPage(command, this.#view, false, this, index));
    });
    return commands;
  }
}
