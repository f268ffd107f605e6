import type { Branch, Example, Group, Help, Meta, Option, Section, Text } from "./help.ts";
import { ownAndInheritedOptions, ownOptions } from "./offered-options.ts";

/** An option as displays receive it. */
export interface PageOption extends Option {
  /** The flags and `<arguments>` that share an `exclusive` group with this one. */
  readonly conflicts?: readonly string[] | undefined;
  /**
   * Set for an option in a branch whose exclusive group needs one member given: the names in that group. A note says
   * so, since no usage line shows a branch.
   */
  readonly oneRequired?: readonly string[] | undefined;
}

/**
 * One command as displays receive it: checked, with names filled into markup, without anything
 * hidden, and with an empty list where the author gave none.
 */
export interface Page {
  readonly name: string;
  /** The names from the program down to this command. */
  readonly path: readonly string[];
  readonly parent: Page | undefined;
  /** This is the command that was asked for, not one listed on its page. */
  readonly selected: boolean;
  /** The whole tree below the selected command was asked for. */
  readonly all: boolean;
  readonly aliases: readonly string[];
  readonly version: string | undefined;
  readonly summary: Text | undefined;
  readonly description: Text | undefined;
  readonly usage: readonly string[];
  readonly header: readonly Text[];
  readonly footer: readonly Text[];
  /** This command's own options and arguments. */
  readonly options: readonly PageOption[];
  /** The `global` options of the commands above. */
  readonly inherited: readonly PageOption[];
  readonly exclusive: readonly (readonly string[])[];
  readonly commands: readonly Page[];
  readonly branches: readonly Branch[];
  readonly examples: readonly Example[];
  readonly sections: readonly Section[];
  readonly group: Group | undefined;
  readonly deprecated: boolean | string | undefined;
  readonly isDefault: boolean;
  /** No subcommand need be typed: the command has `commandOptional`, or a default command that is hidden. */
  readonly commandOptional?: boolean | undefined;
  readonly unlistedAliases?: Help["unlistedAliases"];
  /** Its own rules, or else those of the nearest command above that has any. */
  readonly parsing?: Help["parsing"];
  readonly actual?: Help["actual"];
  readonly printed?: boolean | undefined;
  readonly meta?: Meta | undefined;
}

/** Every command below `page`, parents first. */
export function descendants(page: Page): Page[] {
  return page.commands.flatMap((command) => [command, ...descendants(command)]);
}

/** The options that a page lists. The whole-tree view lists a global option only where it is declared. */
export function listedOptions(page: Page): Option[] {
  return page.selected ? ownAndInheritedOptions(page) : ownOptions(page);
}
