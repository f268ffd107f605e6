import { type Help, HelpError } from "../../core/index.ts";
import { checkTree, describeValue } from "../../core/internal.ts";
import { commandTable } from "./commands.ts";
import type { Table } from "./table.ts";

/** What a script is written from. */
export interface Program {
  /** The commands to complete, which need no quoting in any shell. */
  readonly names: readonly [string, ...string[]];
  /** Starts the name of each function, and differs between any two programs. */
  readonly prefix: string;
  readonly table: Table;
}

const COMMAND_NAME = /^[\p{L}\p{N}_.@][\p{L}\p{M}\p{N}_.@+:,-]*$/u;

/** `@scope/tool` and `bin/tool` are both typed as `tool`. */
const typedName = (name: string): string => name.slice(name.lastIndexOf("/") + 1);

export function toProgram(help: Help): Program {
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
