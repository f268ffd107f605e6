import type { Branch, Condition, Help, Option } from "../index.ts";
import { isPositional, namesOf, preferredFlag, spellings, toList, withoutShadowed } from "../internal.ts";
import type { Wording } from "./change.ts";

/** An option or argument that a command accepts. */
export interface Accepted {
  readonly option: Option;
  /** The conditions of the branches that it is in. */
  readonly when: readonly Condition[];
  readonly isInherited: boolean;
  /** Where it is declared. */
  readonly wording: Wording;
}

/** All that can be typed after one command, hidden or not. */
export interface Surface {
  readonly help: Help;
  readonly wording: Wording;
  readonly accepted: readonly Accepted[];
  /** By every spelling and metavar. */
  readonly byName: ReadonlyMap<string, readonly Accepted[]>;
  readonly exclusive: readonly (readonly string[])[];
}

export const nameOf = (option: Option): string =>
  preferredFlag(option.flags) ?? `<${toList(option.metavar).join(" ") || "ARG"}>`;

function ownIn(
  { options = [], branches = [] }: Help | Branch,
  when: readonly Condition[],
  wording: Wording,
): Accepted[] {
  return [
    ...options.map((option) => ({ option, when, isInherited: false, wording })),
    ...branches.flatMap((branch) => ownIn(branch, [...when, branch.when], wording)),
  ];
}

function indexByName(accepted: readonly Accepted[]): Map<string, Accepted[]> {
  const byName = new Map<string, Accepted[]>();
  for (const each of accepted) {
    for (const name of isPositional(each.option) ? namesOf(each.option) : spellings(each.option))
      byName.set(name, [...(byName.get(name) ?? []), each]);
  }
  return byName;
}

export function surfaceOf(help: Help, above?: Surface): Surface {
  const wording = {
    names: { mname: above?.wording.names.mname ?? help.name ?? "", tname: help.name ?? "" },
    version: above?.wording.version ?? help.version,
  };
  const declared = ownIn(help, [], wording);
  const hidden = new Set(declared.flatMap(({ option }) => (option.hidden ? namesOf(option) : [])));
  // What hangs on a hidden option is hidden with it.
  const own = declared.map((each) =>
    each.when.some(({ subject }) => hidden.has(subject))
      ? { ...each, option: { ...each.option, hidden: true } }
      : each,
  );
  const listed = (help.inherited ?? []).map((option) => ({ option, when: [], isInherited: true, wording }));
  // A global option still parses on a page that does not list it.
  const taken = { options: [...(help.options ?? []), ...(help.inherited ?? [])] };
  const offered = (above?.accepted ?? [])
    .filter(
      ({ option, isInherited, when }) =>
        (option.global || isInherited) && when.length === 0 && !isPositional(option),
    )
    .flatMap((each) =>
      withoutShadowed([each.option], taken).map((option) => ({ ...each, option, isInherited: true })),
    );
  const accepted = [...own, ...listed, ...offered];
  return {
    help,
    wording,
    accepted,
    byName: indexByName(accepted),
    exclusive: [...(above?.exclusive ?? []), ...(help.exclusive ?? [])],
  };
}

/** Whether a command line that meets the first conditions meets the second. */
export function implies(met: readonly Condition[], needed: readonly Condition[]): boolean {
  return needed.every(({ subject, values = [true] }) =>
    met.some(
      (each) => each.subject === subject && (each.values ?? [true]).every((value) => values.includes(value)),
    ),
  );
}
