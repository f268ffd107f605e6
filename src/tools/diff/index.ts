import type { Help } from "../../core/index.ts";
import { bigintAsText, isComplete, toList } from "../../core/internal.ts";
import { withPlainDefaults } from "../../sources/adapters/plain-defaults.ts";
import { both, type Change, type Pair } from "./change.ts";
import { check } from "./check.ts";
import { compareWithoutCommand, matchCommands, namesOf } from "./commands.ts";
import { type Context, isMixed } from "./context.ts";
import { type Finding, type Kind, type Report, toChange } from "./findings.ts";
import { foldHeadings } from "./headings.ts";
import { hoistEarlyFlags } from "./lost.ts";
import { compareOptions } from "./options.ts";
import { compareParsing } from "./parsing.ts";
import { lacksPage } from "./printed.ts";
import { compareRules } from "./rules.ts";
import { alignSeparators } from "./separators.ts";
import { compareStandAlone, isStandAlone } from "./stand-alone.ts";
import { knowledgeOf, type Surface, surfaceOf } from "./surface.ts";
import { compareWords } from "./wording.ts";

export const LEVELS: readonly Change["level"][] = ["breaking", "compatible", "wording"];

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

function surfacesOf([before, after]: Pair<Help>, above?: Pair<Surface>): Pair<Surface> {
  return [
    surfaceOf(before, above?.[0], knowledgeOf(after, above?.[1])),
    surfaceOf(after, above?.[1], knowledgeOf(before, above?.[0])),
  ];
}

/** Whether a finding names only options that come from a command above. */
function isInherited([subject]: readonly unknown[], surfaces: Pair<Surface>): boolean {
  return toList(subject).every(
    (name) => surfaces.flatMap(({ byName }) => byName.get(String(name)) ?? [])[0]?.isInherited,
  );
}

function compareTexts(path: readonly string[], fields: readonly (keyof Help)[], context: Context): void {
  if (isMixed(context)) return;
  const { surfaces, report } = context;
  compareWords(
    path.length > 0 ? "the command" : "the program",
    both(surfaces, ({ help }) => help),
    fields,
    both(surfaces, ({ wording }) => wording),
    report,
  );
}

/** `said` holds the findings of the commands above, which a global option or rule would repeat on every page. */
function compareCommand(
  surfaces: Pair<Surface>,
  path: readonly string[],
  lacksHidden: boolean,
  said: ReadonlySet<string>,
): Finding[] {
  const findings: Finding[] = [];
  const own = new Set<string>();
  const always: Report = (kind, ...facts) => void findings.push({ kind, facts, path });
  const once =
    (isRepeat: (facts: readonly unknown[]) => boolean): Report =>
    (kind: Kind, ...facts: unknown[]) => {
      const key = JSON.stringify([kind, facts], bigintAsText);
      if (!own.has(key) && !(said.has(key) && isRepeat(facts))) findings.push({ kind, facts, path });
      own.add(key);
    };
  const mayLackHidden = lacksHidden || surfaces[0].isPrinted;
  const context: Context = { surfaces, report: always, mayLackHidden, successors: new Map() };
  if (path.length > 0 && surfaces.some(lacksPage)) return [];
  if (surfaces.some(isStandAlone)) {
    compareStandAlone(context);
    // The arguments that it declares are only shown, never checked.
    compareTexts(path, surfaces.every(isStandAlone) ? [...TEXTS, "options"] : TEXTS, context);
    return findings;
  }
  const forOptions = { ...context, report: once((facts) => isInherited(facts, surfaces)) };
  compareOptions(forOptions);
  compareRules(forOptions);
  compareParsing({ ...context, report: once(() => true) });
  const successors = matchCommands(context);
  compareWithoutCommand(successors, context);
  compareTexts(path, TEXTS, context);
  const saidHere = new Set([...said, ...own]);
  const below = Array.from(successors, (pair) =>
    compareCommand(surfacesOf(pair, surfaces), [...path, pair[0].name ?? ""], lacksHidden, saidHere),
  );
  const all = findings.concat(...below);
  // On a printed page, nearly every option has a heading that nobody chose for it alone.
  return surfaces.some(({ isPrinted }) => isPrinted)
    ? foldHeadings(all, path, context.successors, successors)
    : all;
}

/**
 * What changed between two versions of a program's help, with what breaks a command line first.
 *
 * @example
 * const changes = diffHelp(await readProgram("node_modules/released"), await readProgram("."));
 * const breaks = changes.filter(({ level }) => level === "breaking");
 */
export function diffHelp(before: Help, after: Help): Change[] {
  check(before);
  check(after);
  const aligned = alignSeparators(both([before, after], withPlainDefaults));
  const findings = hoistEarlyFlags([
    ...aligned.findings,
    ...compareCommand(surfacesOf(aligned.programs), [], !isComplete(before), new Set()),
  ]);
  // A printed program goes by whatever it was called.
  if (before.name && after.name && !namesOf(after).includes(before.name) && !before.printed && !after.printed)
    findings.unshift({ kind: "programRenamed", facts: [before.name, after.name], path: [] });
  const changes = findings.map(toChange);
  return LEVELS.flatMap((level) => changes.filter((change) => change.level === level));
}
