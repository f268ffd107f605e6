import type { Step } from "./plan.ts";
import type { Call } from "./runner.ts";

/** The pieces that were lost and gained, wherever they stand. */
function lostAndGained({ stored = "", text }: Step, separator: RegExp): string {
  const counts = new Map<string, number>();
  for (const piece of stored.split(separator)) counts.set(piece, (counts.get(piece) ?? 0) - 1);
  for (const piece of text.split(separator)) counts.set(piece, (counts.get(piece) ?? 0) + 1);
  return [...counts]
    .flatMap(([piece, count]) => (count === 0 ? [] : `${Math.sign(count)} ${piece}`))
    .sort()
    .join("\n");
}

/** One diff for each change. A global option is on every page, and each may align and wrap it in its own way. */
export function describeDifferences(steps: readonly Step[], diff: Call["diff"]): string[] {
  const groups = new Map<string, [Step, ...Step[]]>();
  for (const step of steps.filter(({ action }) => action === "differs")) {
    const change = lostAndGained(step, /[\s│]+/) || lostAndGained(step, /\n/) || step.name;
    groups.set(change, [...(groups.get(change) ?? []), step] as [Step]);
  }
  return Array.from(groups.values(), ([first, ...others]) => {
    const alike =
      others.length > 0 ? `\n\nThe same words differ in ${others.map(({ name }) => name).join(", ")}` : "";
    return `${first.name} differs\n${diff(first.stored ?? "", first.text)}${alike}`;
  });
}
