import type { Option } from "../../core/index.ts";
import { oppositeOf, ownOptions } from "../../core/internal.ts";
import type { CommandInterface } from "./command-interface.ts";
import type { Comparison } from "./comparison.ts";
import type { Finding } from "./findings.ts";
import { nameOf, type Parameter } from "./parameter.ts";
import { defaultCommandOf, runsItself } from "./positional-words.ts";

/** How many levels above a command is the one that declares `flag` and takes it only before a subcommand. 1 is the parent. */
function levelsToOwner(flag: string, { parent }: CommandInterface): number | undefined {
  if (!parent) return undefined;
  const isOwner = parent.byName.get(flag)?.some(({ isInherited }) => !isInherited);
  if (isOwner && parent.rules.has("flags-first")) return 1;
  const levels = levelsToOwner(flag, parent);
  return levels && levels + 1;
}

/** Reports that `--no-color` is listed in place of `-c, --color`, and what has become of `-c`. */
function reportOpposite(old: Option, opposite: string, { after, report }: Comparison): void {
  const flag = oppositeOf(opposite) ?? nameOf(old);
  report("opposite", flag, opposite);
  for (const other of old.flags ?? []) {
    if (after.byName.has(oppositeOf(other) ?? "")) continue;
    if (after.byName.has(other)) report("spellingMoved", other, flag);
    else report("removed", other);
  }
}

/**
 * Reports an option or argument that a command no longer declares. If the command has handed its work to a default
 * command, that one may declare it, and `compareRunningAlone` reports the handing over as the break.
 */
export function reportRemoved(option: Option, { before, after, comparable, report }: Comparison): void {
  const name = nameOf(option);
  const heir = comparable.runningAlone && runsItself(before) && defaultCommandOf(after.help);
  if (heir && !heir.hidden && ownOptions(heir).some((each) => nameOf(each) === name))
    report("movedToDefault", name, heir.name ?? "");
  else report("removed", name);
}

/** Reports an option that a command no longer has: it must now come before the command, its opposite is listed, or it is removed. */
export function reportLostOption({ option, isInherited }: Parameter, comparison: Comparison): void {
  const { after, comparable, report } = comparison;
  const levels = isInherited ? levelsToOwner(nameOf(option), after) : undefined;
  const opposite = comparable.oppositeListedNow(option);
  if (levels) report("flagsBeforeCommand", levels);
  else if (opposite) reportOpposite(option, opposite, comparison);
  else reportRemoved(option, comparison);
}

/**
 * Merges repeats of one finding. When the flags of `kiln` must now come before its subcommands, the comparison
 * of each subcommand reports it, and only one report is kept, at `kiln`.
 */
export function moveFlagOrderToOwners(findings: readonly Finding[]): Finding[] {
  const owners = new Set<string>();
  return findings.flatMap((finding) => {
    if (finding.kind !== "flagsBeforeCommand") return finding;
    const [levels = 0] = finding.facts;
    const path = finding.path.slice(0, finding.path.length - Number(levels));
    const key = JSON.stringify(path);
    if (owners.has(key)) return [];
    owners.add(key);
    return { ...finding, path };
  });
}
