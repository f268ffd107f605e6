import { hasListMetavar } from "../../core/internal.ts";
import type { Rule } from "../../sources/adapters/shared.ts";
import { lostAndGained } from "./change.ts";
import { type Context, hasWords, isExact, roomForWords, runsItself } from "./context.ts";
import { isWorded } from "./findings.ts";
import { type Accepted, isArgument } from "./surface.ts";
import { valueCount } from "./syntax.ts";

/** These show in the findings about each option. */
const TOLD_WHEN_LOST: readonly Rule[] = ["negation", "camel-case"];

/** These mean nothing to a command with none below it. */
const ABOUT_COMMANDS: readonly Rule[] = ["parent-first", "flags-anywhere", "commands-first", "colon-paths"];

/** Compares the rules by which two versions of a command read a command line. */
export function compareParsing(context: Context): void {
  const {
    surfaces: [before, after],
    report,
  } = context;
  if (!isExact(context)) return;
  const [lost, gained] = lostAndGained([[...before.rules], [...after.rules]]);
  const flags = before.accepted.filter((each) => !isArgument(each));
  const some = (test: (option: Accepted["option"]) => unknown): boolean =>
    flags.some(({ option }) => test(option));
  const hadList = before.accepted.some((each) => isArgument(each) && each.option.repeatable);
  const hasCommands = Boolean(before.help.commands?.length);
  if (runsItself(before) && runsItself(after)) {
    if (lost.includes("unknown-flags")) report("unknownFlagsRefused");
    if (gained.includes("unknown-flags")) report("unknownFlagsPass");
    if (lost.includes("extra-words") && !hadList && roomForWords(after) < Infinity)
      report("extraWordsRefused");
    if (gained.includes("extra-words")) report("extraWordsPass");
  }
  const later = before.accepted
    .filter(isArgument)
    .filter(({ option }, index) => index > 0 || option.repeatable);
  const tookDashedWords =
    later.some(({ option }) => !option.choices) || (before.rules.has("extra-words") && !hadList);
  const hadGlobals = flags.some(({ option, isInherited }) => option.global && !isInherited);
  const breaks = [
    ["wordNeeded", gained.includes("needs-word")],
    [
      "flagsBeforeCommand",
      lost.includes("parent-first") &&
        hadGlobals &&
        (after.rules.has("stops-at-word") ||
          !after.accepted.some(({ option, isInherited }) => option.global && !isInherited)),
    ],
    [
      "commandBeforeFlags",
      (lost.includes("flags-anywhere") || gained.includes("commands-first")) && hasCommands,
    ],
    [
      "flagsEndAtWord",
      gained.includes("stops-at-word") &&
        (after.rules.has("missing-values")
          ? hasWords(before)
          : runsItself(before) && roomForWords(before) > 0),
    ],
    ["flagsAfterWord", lost.includes("stops-at-word") && runsItself(before) && tookDashedWords],
    ["dotsLost", lost.includes("dotted") && flags.length > 0],
    ["prefixesLost", lost.includes("prefixes") && flags.length > 0],
    [
      "clustersLost",
      gained.includes("no-clusters") && some(({ flags }) => flags?.some((flag) => flag.length === 2)),
    ],
    [
      "dashedValuesLost",
      lost.includes("dashed-values") && some((option) => valueCount(option) > 0 && !option.optionalValue),
    ],
    ["lastWins", gained.includes("last-wins") && (hadList || some(hasListMetavar))],
  ] as const;
  const found = breaks.filter(([, holds]) => holds);
  for (const [kind] of found) report(kind);
  if (found.length > 0) return;
  for (const rule of [...gained, ...lost.filter((each) => !TOLD_WHEN_LOST.includes(each))])
    if (isWorded(rule) && (hasCommands || !ABOUT_COMMANDS.includes(rule)))
      report("otherRule", rule, gained.includes(rule));
}
