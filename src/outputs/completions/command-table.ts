// Builds the table of each command: the flags, subcommands and arguments that can be typed after its name.
import type { Help } from "../../core/index.ts";
import { findCommand, isPositional, toList } from "../../core/internal.ts";
import { flagRows, slotRows } from "./option-rows.ts";
import { type Scope, scopeOf } from "./scope.ts";
import { HIDDEN, type Row, type Table } from "./table.ts";
import { canBeOffered, type MarkupNames, oneLine } from "./words.ts";

type CommandTable = Table & Required<Pick<Table, "flags" | "commands" | "slots" | "inherited">>;

/** What a command passes down to its subcommands. */
interface Context {
  readonly program: Help;
  readonly scope: Scope;
  /** The parser's rules, for a command that states none. */
  readonly rules: Help["parsing"];
}

const markupNames = (program: Help, command: Help): MarkupNames => ({
  mname: program.name ?? "",
  tname: command.name ?? "",
});

/** If `command` is `help [command]`, gives its argument the other commands of `parent` as choices. */
function withHelpTopics(command: Help, parent: Help): Help {
  if (command.name !== "help") return command;
  const choices = toList(parent.commands).flatMap(({ name, summary, description, hidden }) =>
    name && name !== "help" ? [{ value: name, description: summary || description, hidden }] : [],
  );
  const options = command.options?.map((option) =>
    isPositional(option) && /^\W*(?:(?:sub)?command|cmd)/i.test(String(option.metavar))
      ? { ...option, choices: option.choices ?? choices }
      : option,
  );
  return { ...command, options };
}

/** The slots for words beyond a command's declared arguments. They decide whether files are offered there. */
function restRows(help: Help, scope: Scope): Row[] {
  const unknown: Row = { kind: "rest", leadsTo: "any" };
  if (scope.isPrinted) return [unknown];
  // The first such word is an unlisted command, such as a plug-in's, and any word after that may be a file.
  const unlistedCommand = `${scope.lastId}.rest`;
  if (help.commands?.length)
    return [{ kind: "rest", leadsTo: "text", mark: unlistedCommand, blockers: [unlistedCommand] }, unknown];
  // Some authors declare no arguments, and name them only in a usage line such as `tool free <file>`.
  const isUndeclared = help.usage?.length && !scope.own.some(({ option }) => isPositional(option));
  return [isUndeclared ? unknown : { kind: "rest", leadsTo: "text" }];
}

function withoutWordsOf(taken: readonly Row[], rows: readonly Row[]): Row[] {
  const words = new Set(taken.map(({ word }) => word));
  return rows.filter(({ word }) => !words.has(word));
}

/**
 * Adds the rows of a command's default subcommand to the command's own table. If `list` is the default of
 * `remote`, then `remote --long` means `remote list --long`, and after `--long` no other subcommand is
 * offered.
 */
function withDefaultCommand(table: CommandTable, defaultTable: CommandTable): CommandTable {
  const addedFlags = withoutWordsOf([...table.flags, ...toList(table.inherited.flags)], defaultTable.flags);
  const addedMarks = new Set(addedFlags.flatMap(({ mark }) => mark ?? []));
  const commands = table.commands.map((row) => ({
    ...row,
    blockers: [...toList(row.blockers), ...addedMarks],
  }));
  const slotsBeforeCommand = table.slots.filter(({ kind }) => kind === "before" || kind === "beside");
  return {
    flags: [...table.flags, ...addedFlags],
    inherited: table.inherited,
    commands: [...commands, ...withoutWordsOf(commands, defaultTable.commands)],
    slots: [...slotsBeforeCommand, ...defaultTable.slots],
    stopsAtWord: table.stopsAtWord,
    defaultCommand: defaultTable.defaultCommand ?? defaultTable,
  };
}

/** The name and aliases that call the subcommand of `parent` at `index`, without those that call another. */
function wordsCalling(command: Help, index: number, parent: Help, program: Help): string[] {
  // In oclif an alias can be a whole path, such as "pot ls", which is listed as a command at that path.
  const isPath = (alias: string): boolean =>
    alias.includes(" ") && findCommand(program, alias.slice(0, alias.indexOf(" "))) >= 0;
  const aliases = toList(command.aliases).filter((alias) => !isPath(alias));
  return [...new Set([command.name, ...aliases])]
    .filter(canBeOffered)
    .filter((word) => findCommand(parent, word) === index);
}

/**
 * A row for each name and alias of each subcommand of `help`. `tableFor` gives the table that a row leads to.
 */
function commandRows(help: Help, program: Help, tableFor: (command: Help) => Table): Row[] {
  return toList(help.commands).flatMap((command, index) => {
    const row: Row = {
      kind: "command",
      description: oneLine(command.summary || command.description, markupNames(program, command)),
      leadsTo: tableFor(command),
      blockers: command.hidden ? [HIDDEN] : [],
    };
    return wordsCalling(command, index, help, program).map((word) => ({ ...row, word }));
  });
}

function highestFlagId(table: CommandTable | undefined): number {
  return toList(table?.flags).reduce(
    (most, { mark = HIDDEN }) => Math.max(most, Number.parseInt(mark, 10)),
    0,
  );
}

function tableOf(help: Help, { program, scope: above, rules: rulesAbove }: Context): CommandTable {
  const rules = help.parsing ?? rulesAbove;
  const declared = scopeOf(help, above);
  // `restRows` needs one more id, for the mark of an unlisted command.
  const scope = { ...declared, lastId: declared.lastId + 1 };
  const defaultCommand = help.commands?.find(({ isDefault }) => isDefault);
  const defaultTable = defaultCommand && tableOf(defaultCommand, { program, scope, rules });
  // A flag of the default command can be typed before another command's name, so the two must share no ids.
  const below = {
    program,
    rules,
    scope: { ...scope, lastId: Math.max(scope.lastId, highestFlagId(defaultTable)) },
  };
  const tableFor = (command: Help): Table =>
    (command === defaultCommand && defaultTable) || tableOf(withHelpTopics(command, help), below);
  const names = markupNames(program, help);
  const table = {
    flags: scope.own.flatMap((scoped) => flagRows(scoped, names)),
    inherited: { flags: scope.inherited.flatMap((scoped) => flagRows(scoped, names)) },
    commands: commandRows(help, program, tableFor),
    slots: [...scope.own.flatMap((scoped) => slotRows(scoped, names, help)), ...restRows(help, scope)],
    stopsAtWord: rules?.includes("stops-at-word"),
  };
  return defaultTable ? withDefaultCommand(table, defaultTable) : table;
}

/** The table of a program. Its rows lead to the tables of all the program's commands and lists of choices. */
export function commandTable(program: Help): Table {
  return tableOf(program, {
    program,
    rules: undefined,
    scope: { own: [], inherited: [], lastId: 0, isPrinted: false },
  });
}
