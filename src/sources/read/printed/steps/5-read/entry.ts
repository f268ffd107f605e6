import type { Help, Option } from "../../../../../core/index.ts";
import type { Line } from "../../syntax/line.ts";
import type { Conventions } from "../2-measure/index.ts";

/** All that is known of a page before its rows are read. */
export interface PageContext extends Conventions {
  readonly usage: readonly string[];
  /** The ways in which the page is called: by the name that we were given, and in its usage line. */
  readonly callers: readonly string[];
  /** What the usage line says of each argument, by its name in lower case. */
  readonly argumentsUsed: ReadonlyMap<string, Option>;
}

/** A command as a row gives it. One without a name is the program itself. */
export interface ListedCommand {
  readonly help: Help;
  /** The plain words after its name. They are subcommands if other rows begin with the same name. */
  readonly below: readonly string[];
}

/** What a part of a section turned out to be. */
export type Entry = { option: Option } | { command: ListedCommand } | { text: readonly Line[] };

export const commandNamed = (name: string): Entry => ({ command: { help: { name }, below: [] } });
