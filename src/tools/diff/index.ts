import type { Help } from "../../core/index.ts";
import { bigintAsText, checkTree, isComplete, toList } from "../../core/internal.ts";
import { withPlainDefaults } from "../../sources/adapters/plain-defaults.ts";
import { type Change, LEVELS } from "./change.ts";
import { isStandAlone } from "./command-interface.ts";
import { compareCommandLists, matchCommands } from "./commands.ts";
import { type OldProgram, prepareVersions, type Versions } from "./comparable/index.ts";
import { alignRevisions, revisionOf } from "./comparable/revision.ts";
import { alignSeparators } from "./comparable/separators.ts";
import type { Comparison } from "./comparison.ts";
import { compareConstraints } from "./constraints.ts";
import { type Finding, type Kind, type Report, toChange } from "./findings.ts";
import { mergeHeadingChanges } from "./headings.ts";
import { moveFlagOrderToOwners } from "./lost-options.ts";
import { compareOptions } from "./options.ts";
import { both } from "./pair.ts";
import { compareParsing } from "./parsing.ts";
import { allNames } from "./positional-words.ts";
import { compareUnreadOfCommand } from "./unread.ts";
import { compareWording } from "./wording.ts";

const TEXTS = [
  "summary",
  "description",
  "usage",
  "header",
  "footer",
  "examples",
  "sections",
  "group",
] as const;

/** Where the comparison of two programs has got to. */
interface Place {
  /** The old names of the commands that lead here. */
  readonly path: readonly string[];
  /** The keys of the findings about options and rules that the commands above have reported. */
  readonly reportedAbove: ReadonlySet<string>;
  readonly oldProgram: OldProgram;
}

/** Whether a finding, given by its facts, names only options that come from a command above. */
function isAboutInherited([subject]: Finding["facts"], { before, after }: Versions): boolean {
  return toList(subject).every(
    (name) => (before.byName.get(String(name)) ?? after.byName.get(String(name)))?.[0]?.isInherited,
  );
}

function compareTexts(
  fields: readonly (keyof Help)[],
  { before, after, comparable, report }: Comparison,
): void {
  if (!comparable.wording) return;
  compareWording(
    before.parent ? "the command" : "the program",
    [before.help, after.help],
    fields,
    [before.textContext, after.textContext],
    report,
  );
}

/** Compares a command that is an executable of its own in either version, so that what it accepts is unknown. */
function compareStandAlone(comparison: Comparison): void {
  const { before, after, comparable, report } = comparison;
  const hasChanged = isStandAlone(before) !== isStandAlone(after);
  if (hasChanged && comparable.standAlone) report("standAlone", isStandAlone(after));
  if (!hasChanged) compareUnreadOfCommand(comparison);
  // The arguments that are declared for an executable are shown and never checked, so they are only wording.
  compareTexts(hasChanged ? TEXTS : [...TEXTS, "options"], comparison);
}

/** The findings about one command and every command below it. */
function compareCommand(versions: Versions, { path, reportedAbove, oldProgram }: Place): Finding[] {
  const { before, after, comparable } = versions;
  if (!comparable.contents) return [];
  const findings: Finding[] = [];
  const comparison: Comparison = {
    ...versions,
    report: (kind, ...facts) => void findings.push({ kind, facts, path }),
    successors: new Map(),
  };
  if (isStandAlone(before) || isStandAlone(after)) {
    compareStandAlone(comparison);
    return findings;
  }

  // A change to a global option or to a parser's rule shows in every command below, and is reported only at the top.
  const reportedHere = new Set<string>();
  const reportOnce =
    (isInherited: (facts: Finding["facts"]) => boolean): Report =>
    (kind: Kind, ...facts: unknown[]) => {
      const key = JSON.stringify([kind, facts], bigintAsText);
      const isRepeat = reportedHere.has(key) || (reportedAbove.has(key) && isInherited(facts));
      if (!isRepeat) findings.push({ kind, facts, path });
      reportedHere.add(key);
    };
  const ofOptions = { ...comparison, report: reportOnce((facts) => isAboutInherited(facts, versions)) };
  compareOptions(ofOptions);
  compareConstraints(ofOptions);
  compareParsing({ ...comparison, report: reportOnce(() => true) });
  const subcommands = matchCommands(comparison);
  compareCommandLists(subcommands, comparison);
  compareTexts(TEXTS, comparison);

  const reported = new Set([...reportedAbove, ...reportedHere]);
  const below = [...subcommands].flatMap(([old, found]) =>
    compareCommand(prepareVersions([old, found], oldProgram, versions), {
      path: [...path, old.name ?? ""],
      reportedAbove: reported,
      oldProgram,
    }),
  );
  const all = [...findings, ...below];
  return comparable.headingOfEachRow
    ? all
    : mergeHeadingChanges(all, path, comparison.successors, subcommands);
}

function compareProgramNames({ before, after, comparable }: Versions): Finding[] {
  const [was, is] = [before.help.name, after.help.name];
  const isRenamed = comparable.programName && was && is && !allNames(after.help).includes(was);
  return isRenamed ? [{ kind: "programRenamed", facts: [was, is], path: [] }] : [];
}

/**
 * What changed between two versions of a program's help, with what breaks a command line first.
 *
 * @example
 * const changes = diffHelp(await readProgram("node_modules/released"), await readProgram("."));
 * const breaks = changes.filter(({ level }) => level === "breaking");
 */
export function diffHelp(before: Help, after: Help): Change[] {
  checkTree(before);
  checkTree(after);
  const aligned = alignSeparators(alignRevisions(both([before, after], withPlainDefaults)));
  const oldProgram = {
    hasAllHidden: isComplete(before),
    isSameRevision: revisionOf(before) === revisionOf(after),
  };
  const versions = prepareVersions(aligned.programs, oldProgram);
  const changes = moveFlagOrderToOwners([
    ...compareProgramNames(versions),
    ...aligned.findings,
    ...compareCommand(versions, { path: [], reportedAbove: new Set(), oldProgram }),
  ]).map(toChange);
  return LEVELS.flatMap((level) => changes.filter((change) => change.level === level));
}
