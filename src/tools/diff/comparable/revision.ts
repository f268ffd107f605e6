// Adapters have come to record more than the first files that have `parsing` do. Those files are of revision 1. When
// one is compared with a later reading, both are reduced to what revision 1 says, and says rightly.

import type { Help, Option } from "../../../core/index.ts";
import { UNNAMED } from "../../../sources/adapters/program-name.ts";
import type { Rule } from "../../../sources/adapters/shared.ts";
import { both, type Pair } from "../pair.ts";
import { alignAliases } from "./oclif-aliases.ts";
import { takesColons } from "./separators.ts";

const LATER_RULES: readonly Rule[] = ["defaults-unused", "negative-numbers", "optional-clusters"];

export const revisionOf = ({ actual }: Help): number => actual?.revision ?? 1;

/** Only yargs takes arguments that are typed as flags, and only yargs and cac have dotted flags. */
const isYargs = ({ parsing = [] }: Help): boolean => parsing.includes("named-arguments");
const isCac = (program: Help): boolean => Boolean(program.parsing?.includes("dotted")) && !isYargs(program);

function earlierOption(option: Option, program: Help): Option {
  if (!option.actual) return option;
  // Revision 1 recorded nothing beyond the rows of cac's options.
  if (isCac(program)) return { ...option, actual: undefined };
  const { takesFlags: _, unread: __, ...actual } = option.actual;
  // It also took a yargs counter to have a `--no-` form.
  const { negatable: ___, ...ofYargs } = actual;
  return { ...option, actual: isYargs(program) ? ofYargs : actual };
}

function earlierCommand(command: Help, program: Help): Help {
  const isLater = (rule: Rule): boolean =>
    LATER_RULES.includes(rule) || (rule === "flags-anywhere" && isCac(program));
  return {
    ...command,
    parsing: command.parsing?.filter((rule) => !isLater(rule)),
    actual: undefined,
    options: command.options?.map((option) => earlierOption(option, program)),
    inherited: command.inherited?.map((option) => earlierOption(option, program)),
    commands: command.commands?.map((each) => earlierCommand(each, program)),
  };
}

/** Revision 1 called a program with no name after the test runner's script, such as `forks.js` or `jest`. */
const wasNamedAfterRunner = ([before, after]: Pair<Help>): boolean =>
  after.name === UNNAMED && /\.[cm]?[jt]s$|^jest$/.test(before.name ?? "");

/** Two versions of a program, with nothing in either that the other's revision could not have said. */
export function alignRevisions(programs: Pair<Help>): Pair<Help> {
  if (revisionOf(programs[0]) === revisionOf(programs[1])) return programs;
  const isOclifUpgrade = takesColons(programs[1]) && revisionOf(programs[0]) === 1;
  const placed = isOclifUpgrade ? alignAliases(programs, programs[0]) : programs;
  const [before, after] = both(placed, (program) => earlierCommand(program, program));
  return [wasNamedAfterRunner(programs) ? { ...before, name: UNNAMED } : before, after];
}
