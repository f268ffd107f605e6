import { oppositeOf } from "../../core/internal.ts";
import type { Context } from "./context.ts";
import type { Finding } from "./findings.ts";
import { listedOpposite } from "./printed.ts";
import { type Accepted, nameOf, type Surface } from "./surface.ts";

/** How far up the command is that takes a flag before its commands. */
function levelsToOwner(flag: string, { above }: Surface): number | undefined {
  if (!above) return undefined;
  const isOwner = above.byName.get(flag)?.some(({ isInherited }) => !isInherited);
  if (isOwner && above.rules.has("flags-first")) return 1;
  const levels = levelsToOwner(flag, above);
  return levels && levels + 1;
}

/** Says what has become of an option that a command no longer has. */
export function reportLost(
  { option, isInherited }: Accepted,
  { surfaces: [before, after], report }: Context,
): void {
  const name = nameOf(option);
  const levels = isInherited ? levelsToOwner(name, after) : undefined;
  const opposite = listedOpposite(option, after, before);
  if (levels) report("flagsBeforeCommand", levels);
  else if (!opposite) report("removed", name);
  else {
    const flag = oppositeOf(opposite) ?? name;
    report("opposite", flag, opposite);
    for (const other of option.flags ?? []) {
      if (other === flag || after.byName.has(oppositeOf(other) ?? "")) continue;
      if (after.byName.has(other)) report("spellingMoved", other, flag);
      else report("removed", other);
    }
  }
}

/** Every command finds that the flags above it must now come first. That is said once, of their owner. */
export function hoistEarlyFlags(findings: readonly Finding[]): Finding[] {
  const owners = new Set<string>();
  return findings.flatMap((finding) => {
    if (finding.kind !== "flagsBeforeCommand") return finding;
    const path = finding.path.slice(0, finding.path.length - Number(finding.facts[0] ?? 0));
    const key = JSON.stringify(path);
    if (owners.has(key)) return [];
    owners.add(key);
    return { ...finding, path };
  });
}
