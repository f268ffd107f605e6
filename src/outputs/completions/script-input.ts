import { type Help, HelpError } from "../../core/index.ts";
import { checkTree, describeValue } from "../../core/internal.ts";
import { commandTable } from "./command-table.ts";
import type { Table } from "./table.ts";

/** All that a shell's writer needs in order to write the completion script of one program. */
export interface ScriptInput {
  /**
   * The program's name and then its aliases. None has a character that needs quoting in any of the shells.
   */
  readonly names: readonly [string, ...string[]];
  /**
   * The start of the name of every function in the script, such as `_helpwright_kiln`. Each program name has
   * its own.
   */
  readonly prefix: string;
  readonly table: Table;
}

const COMMAND_NAME = /^[\p{L}\p{N}_.@][\p{L}\p{M}\p{N}_.@+:,-]*$/u;

/** The word that starts a program: `tool`, for a program named `@scope/tool` or `bin/tool`. */
const typedName = (name: string): string => name.slice(name.lastIndexOf("/") + 1);

/**
 * Checks a program's help and builds its tables. Throws if the help is invalid, or its name is not a
 * command's name.
 */
export function toScriptInput(help: Help): ScriptInput {
  checkTree(help);
  const name = typedName(help.name ?? "");
  if (!COMMAND_NAME.test(name)) {
    throw new HelpError(
      `name: a completion script needs the one word that starts the program, got ${describeValue(help.name)}`,
    );
  }
  const aliases = (help.aliases ?? []).map(typedName).filter((alias) => COMMAND_NAME.test(alias));
  const identifier = name.replace(/[^A-Za-z0-9]/gu, (other) => `_${other.codePointAt(0)?.toString(16)}_`);
  return { names: [name, ...aliases], prefix: `_helpwright_${identifier}`, table: commandTable(help) };
}
