import type { Condition, Help, Option } from "../../core/index.ts";
import {
  type ConditionalOption,
  conditionalOptions,
  isPositional,
  namesOf,
  spellings,
  withoutFlags,
} from "../../core/internal.ts";
import type { Rule } from "../../sources/adapters/shared.ts";
import { acceptedFlags, isArgument, nameOf, type Parameter } from "./parameter.ts";
import type { TextContext } from "./wording.ts";

/** How a command's help was obtained, which decides what it can be trusted to mention. */
export interface Origin {
  /** The `parsing` of the command, or else of the nearest command above. Help that no adapter read usually has none. */
  readonly statedRules: Help["parsing"];
  /** Whether the help was read from the text that `--help` prints. */
  readonly isPrinted: boolean;
}

/** All that can be typed after one command, in one version of a program, hidden or not. */
export interface CommandInterface extends Origin {
  readonly help: Help;
  readonly parent: CommandInterface | undefined;
  readonly textContext: TextContext;
  /** The parser's rules: `statedRules`, or where there are none, the rules that the caller said to assume. */
  readonly rules: ReadonlySet<Rule>;
  /** The command's own options and arguments, then the options that it inherits. */
  readonly parameters: readonly Parameter[];
  /** The parameters by every flag and every argument's metavar. Branches may each declare a flag of one name. */
  readonly byName: ReadonlyMap<string, readonly Parameter[]>;
  /** The groups of flags that exclude each other, of this command and of those above. */
  readonly exclusive: readonly (readonly string[])[];
  /**
   * The flags that never reach this command because a command above reads them first, each with that command's name.
   * In commander, the `-v` of `kiln fire -v` goes to `kiln` if both declare it.
   */
  readonly interceptedFlags: ReadonlyMap<string, string>;
}

/** How to read a command's help so that it says no more and no less than another version can. */
export interface Levelling {
  /** The parser's rules, for help that states none. */
  readonly assumedRules?: Help["parsing"];
  /** Take each option as its row shows it. Of its `actual`, only further flags are used. */
  readonly rowsOnly?: boolean;
}

export const originOf = (help: Help, parent: Origin | undefined): Origin => ({
  statedRules: help.parsing ?? parent?.statedRules,
  isPrinted: help.printed ?? (!help.parsing && Boolean(parent?.isPrinted)),
});

/** An option as its parser reads it, worked out from its row, its `actual` and the parser's rules. */
function asParsed(
  row: Option,
  rules: ReadonlySet<Rule>,
  { rowsOnly }: Levelling,
): Pick<Parameter, "option" | "row" | "actual"> {
  const actual = rowsOnly ? {} : (row.actual ?? {});
  const { env: _, ...replaced } = actual;
  const mayLackValue = rules.has("missing-values") && Boolean(row.metavar) && !isPositional(row);
  const flags = row.actual?.flags;
  const option = {
    ...row,
    ...(mayLackValue && { optionalValue: true }),
    ...replaced,
    ...(flags && { flags: rowsOnly ? [...new Set([...(row.flags ?? []), ...flags])] : flags }),
  };
  return { option, row, actual };
}

/** Whether a row is an argument of the parent. yargs lists those again, with no type, for commands that do not take them. */
function isParentsArgument({ flags, type, metavar }: Option, parent: CommandInterface | undefined): boolean {
  return (
    !flags && !type && Boolean(parent?.help.options?.some((each) => !each.flags && each.metavar === metavar))
  );
}

/** Marks as hidden each option that applies only under a condition on a hidden option. */
function hideDependents(rows: readonly ConditionalOption[]): ConditionalOption[] {
  const hidden = new Set(rows.flatMap(({ option }) => (option.hidden ? namesOf(option) : [])));
  return rows.map(({ option, when }) => ({
    option: when.some(({ subject }) => hidden.has(subject)) ? { ...option, hidden: true } : option,
    when,
  }));
}

/** Where one option declares a flag that the parser would also derive from another, the declared flag wins. */
function indexByName(parameters: readonly Parameter[], rules: ReadonlySet<Rule>): Map<string, Parameter[]> {
  const byName = new Map<string, Parameter[]>();
  for (const each of parameters) {
    for (const name of isArgument(each) ? namesOf(each.option) : spellings(each.option))
      byName.set(name, [...(byName.get(name) ?? []), each]);
  }
  for (const each of parameters)
    for (const flag of acceptedFlags(each.option, rules)) if (!byName.has(flag)) byName.set(flag, [each]);
  return byName;
}

/** The parameters without some flags. An option with no flag left is dropped. */
function without(parameters: readonly Parameter[], flags: readonly string[]): Parameter[] {
  return parameters.flatMap((each) =>
    withoutFlags([each.option], flags).map((option) => ({ ...each, option })),
  );
}

/** The options of `parent` that still parse after the name of a subcommand, whether or not its page lists them. */
export function offeredBy(parent: CommandInterface | undefined): Parameter[] {
  const readsPastCommand = !parent?.rules.has("stops-at-word");
  return (parent?.parameters ?? [])
    .filter((each) => (each.option.global && readsPastCommand) || each.isInherited)
    .filter((each) => each.when.length === 0 && !isArgument(each))
    .map((each) => ({ ...each, isInherited: true }));
}

/** The flags that `parent` and the commands above it read before a subcommand can, each with the reader's name. */
function interceptedBy(parent: CommandInterface | undefined): Map<string, string> {
  if (!parent) return new Map();
  const first = parent.rules.has("parent-first")
    ? parent.parameters.filter(({ option }) => option.global)
    : [];
  const owner = parent.help.name || "the program";
  return new Map([
    ...first.flatMap(({ option }) => (option.flags ?? []).map((flag) => [flag, owner] as const)),
    ...parent.interceptedFlags,
  ]);
}

/** Works out what can be typed after the command `help`, which is a subcommand of `parent`. */
export function interfaceOf(
  help: Help,
  parent?: CommandInterface,
  levelling: Levelling = {},
): CommandInterface {
  const origin = originOf(help, parent);
  const rules = new Set(origin.statedRules ?? levelling.assumedRules);
  const textContext = {
    names: { mname: parent?.textContext.names.mname ?? help.name ?? "", tname: help.name ?? "" },
    version: parent?.textContext.version ?? help.version,
  };
  const mayRepeatArguments = rules.has("named-arguments") && !levelling.rowsOnly;
  const rows = hideDependents(
    conditionalOptions(help).filter(
      ({ option }) => !(mayRepeatArguments && isParentsArgument(option, parent)),
    ),
  );
  const rowWith = (flag: string): Option | undefined =>
    rows.find(({ option }) => option.flags?.includes(flag))?.option;
  const flagsOf = (subject: string): readonly string[] =>
    rowWith(subject)?.flags ?? parent?.byName.get(subject)?.[0]?.option.flags ?? [subject];
  const toParameter = (row: Option, when: readonly Condition[]): Parameter => ({
    ...asParsed(row, rules, levelling),
    when: when.map((each) => ({ ...each, names: flagsOf(each.subject) })),
    isInherited: false,
    textContext,
  });

  const offered = offeredBy(parent);
  const offeredFlags = new Set(offered.flatMap(({ option }) => option.flags ?? []));
  // A page may list as inherited an option that the parser takes only before the command's name.
  const parsesHere = ({ flags }: Option): boolean =>
    !parent?.rules.size || origin.isPrinted || (flags?.some((flag) => offeredFlags.has(flag)) ?? true);
  const interceptedFlags = interceptedBy(parent);
  const listed = without(
    [
      ...rows.map(({ option, when }) => toParameter(option, when)),
      ...(help.inherited ?? [])
        .filter(parsesHere)
        .map((row) => ({ ...toParameter(row, []), isInherited: true })),
    ],
    [...interceptedFlags.keys()],
  );
  const shadowing = listed.flatMap(({ option, when }) => (when.length === 0 && option.flags) || []);
  const parameters = [...listed, ...without(offered, shadowing)];
  const exclusive = (help.exclusive ?? []).map((group) =>
    group.filter((flag) => !(interceptedFlags.has(flag) && rowWith(flag))),
  );
  return {
    ...origin,
    help,
    parent,
    textContext,
    rules,
    parameters,
    byName: indexByName(parameters, rules),
    exclusive: [...(parent?.exclusive ?? []), ...exclusive],
    interceptedFlags,
  };
}

/** The options that a typed flag means to a command. If the parser takes prefixes, `--verb` finds `--verbose`. */
export function lookUp({ byName, rules }: CommandInterface, flag: string): readonly Parameter[] {
  const exact = byName.get(flag);
  if (exact || !rules.has("prefixes") || !/^--./.test(flag)) return exact ?? [];
  const longer = [...byName].flatMap(([name, found]) =>
    name.startsWith(flag)
      ? found.filter(({ option }) => !option.hidden && spellings(option).includes(name))
      : [],
  );
  return new Set(longer.map(({ option }) => nameOf(option))).size === 1 ? longer : [];
}

/** Whether a subcommand is an executable of its own, to which its parent passes the words unchecked. */
export const isStandAlone = ({ help }: CommandInterface): boolean =>
  Boolean(help.parsing?.includes("stand-alone"));
