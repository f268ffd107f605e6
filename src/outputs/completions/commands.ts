import type { Help } from "../../core/index.ts";
import { findCommand, isPositional, toList } from "../../core/internal.ts";
import { type Scope, scopeOf } from "./entries.ts";
import { flagRows, slotRows } from "./options.ts";
import { HIDDEN, type Row, type Table } from "./table.ts";
import { canBeOffered, oneLine } from "./words.ts";

type CommandTable = Table & Required<Pick<Table, "flags" | "verbs" | "slots" | "inherited">>;

interface Place {
  readonly program: Help;
  readonly scope: Scope;
  readonly isPrinted: boolean;
}

/** The argument of `help [command]` is one of the commands beside it. */
function withTopics(command: Help, { commands = [] }: Help): Help {
  if (command.name !== "help") return command;
  const choices = commands.flatMap(({ name, summary, description, hidden }) =>
    name && name !== "help" ? [{ value: name, description: summary || description, hidden }] : [],
  );
  const options = command.options?.map((option) =>
    isPositional(option) && /^\W*(?:(?:sub)?command|cmd)/i.test(String(option.metavar))
      ? { ...option, choices: option.choices ?? choices }
      : option,
  );
  return { ...command, options };
}

/** The places for words beyond the declared arguments. */
function restRows(help: Help, { scope, isPrinted }: Place): Row[] {
  const unknown: Row = { kind: "rest", leadsTo: "any" };
  if (isPrinted) return [unknown];
  // After a command that the help does not list, such as a plug-in's, nothing is known.
  const stray = `${scope.lastId}.rest`;
  if (help.commands?.length)
    return [{ kind: "rest", leadsTo: "text", mark: stray, blockers: [stray] }, unknown];
  // Some authors name their arguments in their own usage line alone.
  const isUndeclared = help.usage?.length && !scope.own.some(({ option }) => isPositional(option));
  return [isUndeclared ? unknown : { kind: "rest", leadsTo: "text" }];
}

/** Until a word decides between them, a command's line is also that of its default command. */
function withDefault(table: CommandTable, fallback: CommandTable): CommandTable {
  const notIn = (rows: readonly Row[]): ((row: Row) => boolean) => {
    const taken = new Set(rows.map(({ word }) => word));
    return ({ word }) => !taken.has(word);
  };
  const flags = fallback.flags.filter(notIn([...table.flags, ...(table.inherited.flags ?? [])]));
  const decisive = new Set(flags.flatMap(({ mark }) => mark ?? []));
  const verbs = table.verbs.map((row) => ({ ...row, blockers: [...(row.blockers ?? []), ...decisive] }));
  return {
    flags: [...table.flags, ...flags],
    inherited: table.inherited,
    verbs: [...verbs, ...fallback.verbs.filter(notIn(verbs))],
    slots: [...table.slots.filter(({ kind }) => kind === "before" || kind === "beside"), ...fallback.slots],
    fallback: fallback.fallback ?? fallback,
  };
}

function tableOf(help: Help, above: Place): CommandTable {
  const { program } = above;
  const isPrinted = help.printed ?? above.isPrinted;
  // One number more is kept for the stray word.
  const found = scopeOf(help, above.scope, isPrinted);
  const scope = { ...found, lastId: found.lastId + 1 };
  const names = { mname: program.name ?? "", tname: help.name ?? "" };
  const commands = help.commands ?? [];
  const fallback = commands.find(({ isDefault }) => isDefault);
  const place = { program, scope, isPrinted };
  const fallbackTable = fallback && tableOf(fallback, place);
  // The default command's flags can be given before another command, whose own must not be taken for them.
  const below = { ...place, scope: { ...scope, lastId: Math.max(scope.lastId, highestId(fallbackTable)) } };

  const isPath = (alias: string): boolean =>
    alias.includes(" ") && findCommand(program, alias.slice(0, alias.indexOf(" "))) >= 0;
  const verbs = commands.flatMap((command, index) => {
    const leadsTo = (command === fallback && fallbackTable) || tableOf(withTopics(command, help), below);
    const description = oneLine(command.summary || command.description, {
      mname: program.name ?? "",
      tname: command.name ?? "",
    });
    // In oclif an alias can be a path from the program, where it is listed as a command of its own.
    const aliases = toList(command.aliases).filter((alias) => !isPath(alias));
    return [...new Set([command.name, ...aliases])]
      .filter(canBeOffered)
      .filter((word) => findCommand(help, word) === index)
      .map(
        (word): Row => ({
          kind: "command",
          word,
          description,
          leadsTo,
          blockers: command.hidden ? [HIDDEN] : [],
        }),
      );
  });
  const slots = scope.own.flatMap((entry) => slotRows(entry, names, commands.length > 0));
  const table = {
    flags: scope.own.flatMap((entry) => flagRows(entry, names)),
    inherited: { flags: scope.inherited.flatMap((entry) => flagRows(entry, names)) },
    verbs,
    slots: [...slots, ...restRows(help, place)],
  };
  return fallbackTable ? withDefault(table, fallbackTable) : table;
}

function highestId(table: CommandTable | undefined): number {
  return (table?.flags ?? []).reduce(
    (most, { mark = HIDDEN }) => Math.max(most, Number.parseInt(mark, 10)),
    0,
  );
}

/** The table of a program, which leads to those of all its commands. */
export function commandTable(help: Help): Table {
  const scope = { own: [], inherited: [], lastId: 0 };
  return tableOf(help, { program: help, scope, isPrinted: false });
}
