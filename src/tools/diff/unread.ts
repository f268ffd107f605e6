// Compares the settings that an adapter could not read. All that is known of one is whether it has changed.

import { IN_USE, UNSEEN, type Unread } from "../../sources/adapters/unread.ts";
import { hasOwnCheck } from "./allowed-values.ts";
import type { Comparison } from "./comparison.ts";
import type { SettingChange } from "./findings.ts";
import { both, type Pair } from "./pair.ts";
import type { Parameter } from "./parameter.ts";

function changedSettings([before = {}, after = {}]: Pair<Unread | undefined>): [string, SettingChange][] {
  return Object.keys({ ...before, ...after }).flatMap((setting): [string, SettingChange][] => {
    const [was, is] = [before[setting], after[setting]];
    if (was === is || was === UNSEEN || is === UNSEEN) return [];
    if (was === undefined) return [[setting, "is new"]];
    if (is === undefined) return [[setting, "is gone"]];
    return was === IN_USE || is === IN_USE ? [] : [[setting, "has changed"]];
  });
}

export function compareUnreadOfCommand({ before, after, report }: Comparison): void {
  for (const [setting, change] of changedSettings(both([before, after], ({ help }) => help.actual?.unread)))
    report("commandSetting", setting, change);
}

export function compareUnreadOfOption(name: string, pair: Pair<Parameter>, { report }: Comparison): void {
  // `compareChecks` has said that this option is not compared.
  if (hasOwnCheck(pair[0]) !== hasOwnCheck(pair[1])) return;
  for (const [setting, change] of changedSettings(both(pair, ({ actual }) => actual.unread)))
    report("optionSetting", name, setting, change);
}
