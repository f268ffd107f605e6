// Reads an example's command line as the program's parser would, to find flags that the program does not have.

import type { Help, Option } from "../../core/index.ts";
import { toList, withoutNegation } from "../../core/internal.ts";
import { type CommandInterface, interfaceOf, lookUp } from "../diff/command-interface.ts";
import { isArgument, type Parameter } from "../diff/parameter.ts";
import { commandFor, defaultCommandOf } from "../diff/positional-words.ts";

/** One word of a shell line, with any quoted text in it, or one operator such as `|` or `;`. */
const SHELL_WORD = /(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s|;&()<>])+|[|;&()\n]/gs;
const OPERATOR = /^[|;&()\n]$/;
/** A dash starts a flag, unless the word is a negative number such as `-1` or `-.5`. */
const FLAG = /^-[^\d.]/;

/** A flag that the program does not have. */
export interface UnknownFlag {
  readonly flag: string;
  /** The parser ignores unknown flags, so the example still runs. */
  readonly isLetThrough: boolean;
}

/** What a word that starts with a dash means to a command. */
interface FlagReading {
  /** The command has every flag in the word. `-ab` holds two. */
  readonly isKnown: boolean;
  /** The next word is the flag's value. */
  readonly takesNext: boolean;
}

/** Whether a long flag is a short flag or an argument typed by name, as yargs allows: `--y` for `-y`, `--file` for `<file>`. */
function isTypedByName(flag: string, { option }: Parameter): boolean {
  return (
    option.flags?.includes(flag.slice(1)) ?? toList(option.metavar).join().split("|").includes(flag.slice(2))
  );
}

/** The option that a flag means to a command, or else to that command's default subcommand. */
function findOption(flag: string, command: CommandInterface): Option | undefined {
  const { rules, help, parameters } = command;
  // `--tray.level` sets a field of `--tray`.
  const undotted = rules.has("dotted") ? flag.replace(/\..*/, "") : flag;
  // yargs, which these rules describe, accepts `--no-` before any flag, even one that takes a value.
  const negatesAnyFlag = rules.has("negation") && (rules.has("missing-values") || rules.has("dotted"));
  const positive = negatesAnyFlag ? withoutNegation(undotted) : undotted;
  const acceptsNames = rules.has("named-arguments") && flag.startsWith("--");
  const [found] = [
    ...[flag, undotted].flatMap((each) => lookUp(command, each)),
    // A `--no-` form takes no value, whatever its option takes.
    ...lookUp(command, positive).map(() => ({ option: {} })),
    ...(acceptsNames ? parameters.filter((each) => isTypedByName(positive, each)) : []),
  ];
  const fallback = defaultCommandOf(help);
  return found?.option ?? (fallback && findOption(flag, interfaceOf(fallback, command)));
}

/** Whether an option, given with no value in its own word, takes the word `next` for its value. */
function takesAsValue(
  { metavar, optionalValue, attached }: Option,
  next: string,
  { rules }: CommandInterface,
): boolean {
  if (!metavar) return false;
  if (!optionalValue) return true;
  return !next.startsWith("-") && (attached === false || rules.has("missing-values"));
}

/** A word up to its first `=`: `--out` for `--out=dist`. */
const withoutValue = (word: string): string => word.replace(/=.*/s, "");

/** Reads short flags that share a dash, as in `-vj4`. The rest of the word is the value of the first that takes one. */
function readCluster(word: string, next: string, command: CommandInterface): FlagReading {
  for (let index = 1; index < withoutValue(word).length; index++) {
    const option = findOption(`-${word[index]}`, command);
    if (!option) return { isKnown: false, takesNext: false };
    if (option.metavar || option.optionalValue)
      return { isKnown: true, takesNext: index === word.length - 1 && takesAsValue(option, next, command) };
  }
  return { isKnown: true, takesNext: false };
}

function readFlag(word: string, next: string, command: CommandInterface): FlagReading {
  const flag = withoutValue(word);
  // A parser with no clusters reads `-out` as `--out`.
  const option =
    findOption(flag, command) ??
    (command.rules.has("no-clusters") ? findOption(`-${flag}`, command) : undefined);
  if (option) return { isKnown: true, takesNext: flag === word && takesAsValue(option, next, command) };
  if (word.startsWith("--") || command.rules.has("no-clusters"))
    return { isKnown: flag === "--help", takesNext: false };
  return readCluster(word, next, command);
}

/**
 * Whether no flag can be called wrong for a command. Printed help leaves out hidden flags, a stand-alone
 * executable's flags are not known, and some commands hand unknown flags on as arguments.
 */
const takesAnyFlag = ({ isPrinted, rules, parameters }: CommandInterface): boolean =>
  isPrinted ||
  rules.has("stand-alone") ||
  (rules.has("unknown-flags") && !rules.has("missing-values") && parameters.some(isArgument));

interface CommandReading {
  /** The words that hold a flag which the command does not have. */
  readonly unknown: readonly string[];
  /** The subcommand that was named, if one was, and the words after its name. */
  readonly subcommand?: { readonly help: Help; readonly words: readonly string[] };
}

/** Reads the words that belong to one command: up to a subcommand's name, or to where its parser stops reading flags. */
function readOwnWords(words: readonly string[], command: CommandInterface): CommandReading {
  const unknown: string[] = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined && word !== "--"; word = rest.shift()) {
    if (FLAG.test(word)) {
      const { isKnown, takesNext } = readFlag(word, rest[0] ?? "", command);
      if (!isKnown) unknown.push(word);
      if (takesNext) rest.shift();
      continue;
    }
    const help = commandFor(command.help, word);
    if (help) return { unknown, subcommand: { help, words: rest } };
    if (command.rules.has("stops-at-word")) break;
  }
  return { unknown };
}

/** The unknown flags in the words after a command's name. `earlier` holds those that the commands above did not know. */
function unknownFlagsAfter(
  command: CommandInterface,
  words: readonly string[],
  earlier: readonly string[] = [],
): UnknownFlag[] {
  const { rules } = command;
  // Some parsers let a command's flag come before its name: `kiln --shelf top load`.
  const takesEarlyFlags = rules.has("flags-anywhere") || rules.has("named-arguments");
  const stillUnknown = takesEarlyFlags
    ? earlier.filter((word) => !readFlag(word, "", command).isKnown)
    : earlier;
  const own = readOwnWords(words, command);
  const unknown = [...stillUnknown, ...own.unknown];
  if (own.subcommand)
    return unknownFlagsAfter(interfaceOf(own.subcommand.help, command), own.subcommand.words, unknown);
  if (takesAnyFlag(command)) return [];
  return unknown.map((word) => ({ flag: withoutValue(word), isLetThrough: rules.has("unknown-flags") }));
}

/** The flags that an example gives the program `root`, and that `root` lacks. In `kiln -x | grep -v a`, grep's are skipped. */
export function unknownFlagsIn(example: string, root: Help): UnknownFlag[] {
  const calls: string[][] = [[]];
  for (const word of example.replaceAll("\\\n", " ").match(SHELL_WORD) ?? []) {
    if (OPERATOR.test(word)) calls.push([]);
    else calls.at(-1)?.push(word);
  }
  return calls.flatMap((call) => {
    const comment = call.findIndex((word) => word.startsWith("#"));
    const words = comment < 0 ? call : call.slice(0, comment);
    const start = words.findIndex((word) => word.replace(/^.*\//, "") === root.name);
    return start < 0 ? [] : unknownFlagsAfter(interfaceOf(root), words.slice(start + 1));
  });
}
