// Compares how many words a command needs and takes that are neither a subcommand nor a declared argument.

import type { CommandInterface } from "./command-interface.ts";
import type { Comparison } from "./comparison.ts";
import { both } from "./pair.ts";

function limitsOf({ help }: CommandInterface): { least: number; most: number } {
  return { least: help.actual?.minWords ?? 0, most: help.actual?.maxWords ?? Infinity };
}

export function compareWordLimits({ before, after, report }: Comparison): void {
  // A version that refuses all such words has no use for a limit, and `compareStrictness` reports the refusal.
  if (!before.rules.has("extra-words") || !after.rules.has("extra-words")) return;
  const [was, is] = both([before, after], limitsOf);
  // The first word is reported as a required argument or command.
  const needsMore = is.least > Math.max(was.least, 1);
  const needsFewer = was.least > Math.max(is.least, 1);
  if (needsMore) report("moreWordsNeeded", is.least);
  if (is.most === 0 && was.most > 0) report("extraWordsRefused");
  else if (was.most === 0 && is.most === Infinity) report("extraWordsPass");
  else if (is.most < was.most) report("fewerWordsTaken", is.most);
  else if (!needsMore && (needsFewer || is.most > was.most)) report("wordLimits", is.least, is.most);
}
