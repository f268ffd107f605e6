import type { Condition, Help, Option } from "../../core/index.ts";
import {
  conditionalOptions,
  isPositional,
  namesOf,
  preferredFlag,
  spellings,
  toList,
  withoutFlags,
} from "../../core/internal.ts";
import type { Actual } from "../../sources/adapters/shared.ts";
import type { When } from "./conditions.ts";
import { type Rules, typedAs } from "./spellings.ts";
import type { Wording } from "./wording.ts";

/** An option or argument that a command accepts. */
export interface Accepted {
  /** As the parser reads it. */
  readonly option: Option;
  /** As its row shows it. */
  readonly row: Option;
  /** What only the parser knows of it, if the other version can say as much. */
  readonly actual: Actual;
  /** The conditions of the branches that it is in. */
  readonly when: readonly When[];
  readonly isInherited: boolean;
  /** Where it is declared. */
  readonly wording: Wording;
}

/** How much is known of a command: its own rules or its parent's, and whether it was only printed. */
export interface Knowledge {
  readonly parsing: Help["parsing"];
  readonly isPrinted: boolean;
}

/** All that can be typed after one command, hidden or not. */
export interface Surface extends Knowledge {
  readonly help: Help;
  readonly above: Surface | undefined;
  readonly wording: Wording;
  /** Where this version's are unknown, they are taken to be the other's. */
  readonly rules: Rules;
  readonly accepted: readonly Accepted[];
  /** By every spelling and metavar. */
  readonly byName: ReadonlyMap<string, readonly Accepted[]>;
  readonly exclusive: readonly (readonly string[])[];
  /** The flags that a command above reads first, with that command's name. */
  readonly seized: ReadonlyMap<string, string>;
}

export const nameOf = (option: Option): string =>
  preferredFlag(option.flags) ?? `<${toList(option.metavar).join(" ") || "ARG"}>`;

export const isArgument = ({ option }: Accepted): boolean => isPositional(option);

export const knowledgeOf = (help: Help, above: Knowledge | undefined): Knowledge => ({
  parsing: help.parsing ?? above?.parsing,
  isPrinted: help.printed ?? (!help.parsing && Boolean(above?.isPrinted)),
});

/** A file from an earlier release has rows alone, so against one only further spellings are added to a row. */
function asParsed(
  row: Option,
  rules: Rules,
  isComparable: boolean,
): Pick<Accepted, "option" | "row" | "actual"> {
  const actual = isComparable ? (row.actual ?? {}) : {};
  const { env: _, ...replaced } = actual;
  const mayLackValue = rules.has("missing-values") && Boolean(row.metavar) && !isPositional(row);
  const flags = row.actual?.flags;
  const option = {
    ...row,
    ...(mayLackValue && { optionalValue: true }),
    ...replaced,
    ...(flags && { flags: isComparable ? flags : [...new Set([...(row.flags ?? []), ...flags])] }),
  };
  return { option, row, actual };
}

/** A flag that is spelt out wins over one that the parser derives. */
function indexByName(accepted: readonly Accepted[], rules: Rules): Map<string, Accepted[]> {
  const byName = new Map<string, Accepted[]>();
  for (const each of accepted) {
    for (const name of isArgument(each) ? namesOf(each.option) : spellings(each.option))
      byName.set(name, [...(byName.get(name) ?? []), each]);
  }
  for (const each of accepted)
    for (const flag of typedAs(each.option, rules)) if (!byName.has(flag)) byName.set(flag, [each]);
  return byName;
}

/** The options, less the flags that are taken. */
function without(accepted: readonly Accepted[], flags: readonly string[]): Accepted[] {
  return accepted.flatMap((each) =>
    withoutFlags([each.option], flags).map((option) => ({ ...each, option })),
  );
}

function offeredBy(above: Surface | undefined): Accepted[] {
  const handsDown = !above?.rules.has("stops-at-word");
  return (above?.accepted ?? [])
    .filter((each) => (each.option.global && handsDown) || each.isInherited)
    .filter((each) => each.when.length === 0 && !isArgument(each))
    .map((each) => ({ ...each, isInherited: true }));
}

function seizedBelow(above: Surface | undefined): Map<string, string> {
  const first = above?.rules.has("parent-first") ? above.accepted.filter(({ option }) => option.global) : [];
  const owner = above?.help.name || "the program";
  return new Map([
    ...first.flatMap(({ option }) => (option.flags ?? []).map((flag) => [flag, owner] as const)),
    ...(above?.seized ?? []),
  ]);
}

/** `other` is what is known of the version that this one will be compared with. */
export function surfaceOf(help: Help, above?: Surface, other?: Knowledge): Surface {
  const knowledge = knowledgeOf(help, above);
  const rules = new Set(knowledge.parsing ?? other?.parsing);
  const isComparable = !other || !other.parsing === !knowledge.parsing;
  const wording = {
    names: { mname: above?.wording.names.mname ?? help.name ?? "", tname: help.name ?? "" },
    version: above?.wording.version ?? help.version,
  };
  // yargs repeats a parent's arguments on the pages below, which do not take them. Only those have no type.
  const isEcho = ({ flags, type, metavar }: Option): boolean =>
    isComparable &&
    rules.has("named-arguments") &&
    !flags &&
    !type &&
    Boolean(above?.help.options?.some((each) => !each.flags && each.metavar === metavar));
  const rows = conditionalOptions(help).filter(({ option }) => !isEcho(option));
  const namesFor = (subject: string): readonly string[] =>
    rows.find(({ option }) => option.flags?.includes(subject))?.option.flags ??
    above?.byName.get(subject)?.[0]?.option.flags ?? [subject];
  const accept = (row: Option, when: readonly Condition[], isInherited: boolean): Accepted => ({
    ...asParsed(row, rules, isComparable),
    when: when.map((each) => ({ ...each, names: namesFor(each.subject) })),
    isInherited,
    wording,
  });
  const hidden = new Set(rows.flatMap(({ option }) => (option.hidden ? namesOf(option) : [])));
  // What hangs on a hidden option is hidden with it.
  const declared = rows.map(({ option: row, when }) =>
    accept(when.some(({ subject }) => hidden.has(subject)) ? { ...row, hidden: true } : row, when, false),
  );
  const seized = seizedBelow(above);
  // A global option still parses on a page that does not list it. And a page may list one that must come earlier.
  const offered = offeredBy(above);
  const offeredFlags = new Set(offered.flatMap(({ option }) => option.flags ?? []));
  const isTyped = ({ flags }: Option): boolean =>
    !above?.rules.size || knowledge.isPrinted || (flags?.some((flag) => offeredFlags.has(flag)) ?? true);
  const listed = (help.inherited ?? []).filter(isTyped).map((row) => accept(row, [], true));
  const own = without([...declared, ...listed], [...seized.keys()]);
  const isOwn = (name: string): boolean =>
    !seized.has(name) || !rows.some(({ option }) => option.flags?.includes(name));
  const taken = own.flatMap(({ option, when }) => (when.length === 0 && option.flags) || []);
  const accepted = [...own, ...without(offered, taken)];
  return {
    ...knowledge,
    help,
    above,
    wording,
    rules,
    accepted,
    byName: indexByName(accepted, rules),
    exclusive: [...(above?.exclusive ?? []), ...(help.exclusive ?? []).map((group) => group.filter(isOwn))],
    seized,
  };
}

/** What a flag means to a command, also as an abbreviation. Branches may each declare a flag of one name. */
export function lookUp({ byName, rules }: Surface, flag: string): readonly Accepted[] {
  const exact = byName.get(flag);
  if (exact || !rules.has("prefixes") || !/^--./.test(flag)) return exact ?? [];
  const longer = [...byName].flatMap(([name, found]) =>
    name.startsWith(flag)
      ? found.filter(({ option }) => !option.hidden && spellings(option).includes(name))
      : [],
  );
  return new Set(longer.map(({ option }) => nameOf(option))).size === 1 ? longer : [];
}
