// The step before comparing. A version of a program says less than all if it was read from printed help, stored
// without `parsing`, `actual` and `type`, or written by hand. What it leaves out must not be reported as a change.
// Only this folder asks where a version came from. The files that compare ask `Comparable`.

import type { Help, Option } from "../../../core/index.ts";
import { type CommandInterface, interfaceOf, type Origin, originOf } from "../command-interface.ts";
import type { Pair } from "../pair.ts";
import type { Parameter } from "../parameter.ts";
import { defaultCommandOf } from "../positional-words.ts";
import * as printed from "./printed.ts";
import * as ruleless from "./ruleless.ts";

/** The two versions of one command, made ready to compare. */
export interface Versions {
  readonly before: CommandInterface;
  readonly after: CommandInterface;
  readonly comparable: Comparable;
}

/** What two versions of a command both say enough about. Where a field is `false`, a difference is not reported. */
export interface Comparable {
  /** Anything at all about a subcommand. `false` if a version has only its row in a printed list of commands. */
  readonly contents: boolean;
  /** The program's name. Printed help gives whatever name the program was started by. */
  readonly programName: boolean;
  /** Descriptions, hiding and the order of rows. A printed page and a definition differ in these by themselves. */
  readonly wording: boolean;
  /** Whether to report the heading of each row apart. On a printed page, rows share the heading that they stand under. */
  readonly headingOfEachRow: boolean;
  /** The parser's rules, and what takes the words after `--`. Both versions must state their rules. */
  readonly parserRules: boolean;
  /** Whether a command is an executable of its own. */
  readonly standAlone: boolean;

  /** Positional arguments. A printed page names them otherwise than a definition does, or not at all. */
  readonly arguments: boolean;
  /** Whether a new command's name used to be an argument's value. A printed page may show its commands as an argument. */
  readonly capturedWords: boolean;
  /** What happens when no subcommand is named. A printed page says so only by marking a default command. */
  readonly runningAlone: boolean;
  /** That a subcommand is no longer required. Help without rules may not say that a command already ran alone. */
  readonly commandNowOptional: boolean;
  /** The conditions under which an option applies, and whether it is global. */
  readonly optionScope: boolean;

  /** Flags and aliases that only the old version has. A printed page need not list all that a definition has. */
  readonly lostSpellings: boolean;
  /** Flags and aliases that only the new version has, and those that it has stopped listing. */
  readonly gainedSpellings: boolean;
  /** Flags and aliases that work and that no page lists. Help without rules does not record them. */
  readonly unlistedSpellings: boolean;
  /** Which option a flag belongs to. A printed page may give `--no-color` a row of its own, apart from `--color`. */
  readonly flagOwners: boolean;
  /** Whether two options have one flag. A printed page may give one option a row for each of its forms. */
  readonly sharedFlags: boolean;

  /** Hidden things that only the new version has. Printed help and JSON output leave out all that is hidden. */
  readonly gainedHidden: boolean;
  /** Hidden options, and a hidden default command, that only the new version has. Help without rules may lack these too. */
  readonly gainedHiddenOptions: boolean;
  /** Conflicts between options that only the new version has. A printed old version would not have shown them. */
  readonly gainedConflicts: boolean;
  /** Conflicts between options that only the old version has. A printed new version would not show them. */
  readonly lostConflicts: boolean;
  /** That an option or argument is no longer required. A printed page need not say what is required. */
  readonly lostRequirements: boolean;
  /**
   * Whether one of some required options that exclude each other is enough. It is in our parser and in written help.
   * commander, yargs and oclif demand them all, unless the author only amended the help to say so.
   */
  readonly alternatives: boolean;

  /** Whether `--tag NAME...` counts as taking every word that follows. If both versions have rules, only `attached` tells. */
  readonly listsByMetavar: boolean;
  /** Whether a flag's optional value may be the next word. Only an old version with rules shows what that would break. */
  readonly detachedOptionalValues: boolean;

  /** The two versions of an option or argument, without the fields that one of them could not have stated. */
  statedByBoth(pair: Pair<Parameter>): Pair<Parameter>;
  /** Whether both versions of an option tell if its flag takes a value. */
  knowsValueCount(options: Pair<Option>): boolean;
  /** Whether both versions of an option tell if its flag takes several words at once, as in `--tag a b`. */
  knowsListSyntax(options: Pair<Option>): boolean;
  /** Whether an old default is only what JSON made of the new one, such as `null` of `Infinity`. */
  isStoredFormOf(stored: unknown, value: unknown): boolean;
  /** Whether `version` could have a subcommand that only the other version lists. */
  mayHaveCommand(version: CommandInterface, command: Help): boolean;
  /** Whether `version` could have an option or argument that only the other version lists. */
  mayHaveParameter(version: CommandInterface, parameter: Parameter): boolean;
  /** Whether the old version could have required, without saying so, a parameter of the new version. */
  mayHaveBeenRequired(parameter: Parameter, status: { readonly isNew: boolean }): boolean;
  /** The flag that a printed new version lists in place of an old option: `--no-color`, for `--color`. */
  oppositeListedNow(old: Option): string | undefined;
  /** Whether a new option, such as `--no-color`, is one printed page's way to list the `--color` of the other. */
  wasListedAsOpposite(option: Option): boolean;
}

/** What the old program as a whole is known to hold. */
export interface OldProgram {
  /** `false` if the old version may be JSON output, which lacks all that is hidden. */
  readonly hasAllHidden: boolean;
  /** `false` if the two versions are of different revisions. The later reads more of the options that no page lists. */
  readonly isSameRevision: boolean;
}

const onlyOneHasRules = (a: Origin, b: Origin): boolean => !a.statedRules !== !b.statedRules;
/** No other parser takes abbreviated flags. */
const isOurParser = ({ rules }: CommandInterface): boolean => rules.has("prefixes");

function whatIsComparable(
  before: CommandInterface,
  after: CommandInterface,
  { hasAllHidden, isSameRevision }: OldProgram,
): Comparable {
  const versions = [before, after] as const;
  const nonePrinted = !before.isPrinted && !after.isPrinted;
  const bothOrNonePrinted = before.isPrinted === after.isPrinted;
  const bothHaveRules = versions.every(({ statedRules }) => statedRules);
  const bothOrNoneHaveRules = !onlyOneHasRules(before, after);
  const oldShowsHidden = hasAllHidden && !before.isPrinted;
  const otherThan = (version: CommandInterface): CommandInterface => (version === before ? after : before);
  return {
    contents: !versions.some(printed.isOnlyARow),
    programName: nonePrinted,
    wording: bothOrNonePrinted,
    headingOfEachRow: nonePrinted,
    parserRules: bothHaveRules,
    standAlone:
      nonePrinted && !ruleless.mayBeStandAlone(before, after) && !ruleless.mayBeStandAlone(after, before),

    arguments: bothOrNonePrinted,
    capturedWords: !before.isPrinted,
    runningAlone: nonePrinted || versions.every(({ help }) => defaultCommandOf(help)),
    commandNowOptional: bothOrNoneHaveRules || Boolean(defaultCommandOf(after.help)),
    optionScope: bothOrNonePrinted,

    lostSpellings: before.isPrinted || !after.isPrinted,
    gainedSpellings: bothOrNonePrinted,
    unlistedSpellings: bothOrNoneHaveRules,
    flagOwners: bothOrNonePrinted,
    sharedFlags: nonePrinted,

    gainedHidden: oldShowsHidden,
    gainedHiddenOptions: oldShowsHidden && bothOrNoneHaveRules && isSameRevision,
    gainedConflicts: !before.isPrinted,
    lostConflicts: !after.isPrinted,
    lostRequirements: nonePrinted,
    alternatives: !bothHaveRules || isOurParser(after),

    listsByMetavar: !bothHaveRules,
    detachedOptionalValues: Boolean(before.statedRules),

    statedByBoth(pair) {
      const stated = nonePrinted ? pair : printed.withoutUnprintedFields(pair, versions);
      return bothOrNoneHaveRules ? stated : ruleless.withVariablesStillRead(stated);
    },
    knowsValueCount: (options) =>
      bothOrNoneHaveRules || !nonePrinted || !ruleless.mayBeStoredAsSwitch(options, versions),
    // Help without rules may not say which repeatable options take several words at once.
    knowsListSyntax: (options) => bothOrNoneHaveRules || !options.every(({ repeatable }) => repeatable),
    isStoredFormOf: (stored, value) => !before.statedRules && ruleless.isStoredFormOf(stored, value, after),
    mayHaveCommand: (version, command) => !bothOrNonePrinted && printed.mayOmitCommand(version, command),
    mayHaveParameter: (version, parameter) =>
      printed.mayListElsewhere(version, parameter.option, otherThan(version)) ||
      (!bothOrNonePrinted && printed.mayOmitParameter(version, parameter)),
    mayHaveBeenRequired: (parameter, status) =>
      (!bothOrNoneHaveRules && ruleless.mayOmitRequirement(parameter, versions)) ||
      printed.mayOmitRequirement(before, parameter, status),
    oppositeListedNow: (old) => printed.listedOpposite(after, old, before),
    wasListedAsOpposite: (option) =>
      after.isPrinted && Boolean(printed.listedOpposite(before, option, after)),
  };
}

/**
 * Makes two versions of a command ready to compare. If only one states its parser's rules, the other is taken to have
 * the same rules, and both are read by their rows alone. `parents` are the versions of the command above.
 */
export function prepareVersions(
  [old, now]: Pair<Help>,
  oldProgram: OldProgram,
  parents?: Versions,
): Versions {
  const [was, is] = [originOf(old, parents?.before), originOf(now, parents?.after)];
  const rowsOnly = onlyOneHasRules(was, is);
  const before = interfaceOf(old, parents?.before, { assumedRules: is.statedRules, rowsOnly });
  const after = interfaceOf(now, parents?.after, { assumedRules: was.statedRules, rowsOnly });
  return { before, after, comparable: whatIsComparable(before, after, oldProgram) };
}
