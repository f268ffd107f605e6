import type { PlannedFile } from "./plan.ts";
import type { MatcherCall } from "./runner.ts";

/**
 * A summary of the words or lines, as `separator` cuts them, that a file lost and gained. Their order makes no
 * difference to it.
 */
function lostAndGained({ stored = "", text }: PlannedFile, separator: RegExp): string {
  const counts = new Map<string, number>();
  for (const part of stored.split(separator)) counts.set(part, (counts.get(part) ?? 0) - 1);
  for (const part of text.split(separator)) counts.set(part, (counts.get(part) ?? 0) + 1);
  return [...counts]
    .flatMap(([part, count]) => (count === 0 ? [] : `${Math.sign(count)} ${part}`))
    .sort()
    .join("\n");
}

/**
 * A diff for each distinct change. Files that lost and gained the same words share one, since a change to a
 * global option shows on every page, wrapped differently on each.
 */
export function describeDifferences(files: readonly PlannedFile[], diff: MatcherCall["diff"]): string[] {
  const groups = new Map<string, [PlannedFile, ...PlannedFile[]]>();
  for (const file of files.filter(({ action }) => action === "differs")) {
    const change = lostAndGained(file, /[\s│]+/) || lostAndGained(file, /\n/) || file.name;
    groups.set(change, [...(groups.get(change) ?? []), file] as [PlannedFile]);
  }
  return Array.from(groups.values(), ([first, ...others]) => {
    const alike =
      others.length > 0 ? `\n\nThe same words differ in ${others.map(({ name }) => name).join(", ")}` : "";
    return `${first.name} differs\n${diff(first.stored ?? "", first.text)}${alike}`;
  });
}
