import { type Branch, type Help, type Option, plainText } from "../../core/index.ts";
import {
  choiceValue,
  didYouMean,
  groupTitle,
  namesOf,
  offeredToSubcommands,
  ownOptions,
  spellings,
  toList,
} from "../../core/internal.ts";
import { type Path, showPath } from "../../sources/read/json/validate.ts";
import { unknownFlagsIn } from "./example.ts";

export interface Finding {
  readonly level: "error" | "warning";
  /** The command, as typed. */
  readonly command: string;
  readonly place: string;
  readonly message: string;
}

type Report = (level: Finding["level"], path: Path, message: string) => void;

const nameOf = ({ flags, metavar }: Option): string =>
  flags?.at(-1) ?? (toList(metavar).join(" ") || "an argument");

/** `taken` holds the flags that apply alongside these. Branches that are alternatives may share flags. */
function lintOptions(owner: Help | Branch, path: Path, taken: Set<string>, report: Report): void {
  for (const [index, option] of (owner.options ?? []).entries()) {
    const here = [...path, "options", index];
    // commander gives its own `help [command]` an argument that the author cannot describe.
    const isParsers = "name" in owner && owner.name === "help" && !option.flags;
    if (!option.hidden && !isParsers && !plainText(option.description).trim())
      report("warning", here, `${nameOf(option)} has no description`);
    for (const flag of spellings(option)) {
      if (taken.has(flag)) report("error", here, `${flag} is declared twice`);
      taken.add(flag);
    }
    const choices = option.choices?.map((choice) => String(choiceValue(choice))) ?? [];
    for (const value of choices.length > 0 ? toList(option.default ?? undefined) : []) {
      if (!choices.includes(String(value)))
        report(
          "error",
          here,
          `the default of ${nameOf(option)}, ${JSON.stringify(value)}, is not among its choices`,
        );
    }
  }
  for (const [index, branch] of (owner.branches ?? []).entries())
    lintOptions(branch, [...path, "branches", index], new Set(taken), report);
}

/** Titles that differ only in case, spacing or accents' encoding look like one group, and make two. */
function lintGroups({ options = [], commands = [] }: Help, path: Path, report: Report): void {
  const spellingOf = new Map<string, string>();
  for (const title of new Set([...options, ...commands].flatMap((member) => groupTitle(member) ?? []))) {
    const key = title
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s.:]/g, "");
    const other = spellingOf.get(key);
    if (other)
      report(
        "warning",
        path,
        `the groups ${JSON.stringify(other)} and ${JSON.stringify(title)} may be meant as one`,
      );
    spellingOf.set(key, title);
  }
}

function lintCommand(help: Help, above: readonly Help[], path: Path, findings: Finding[]): void {
  const lineage = [...above, help];
  const command = lineage
    .map(({ name }) => name ?? "")
    .join(" ")
    .trim();
  const report: Report = (level, at, message) =>
    void findings.push({ level, command, place: showPath(at), message });
  if (!help.hidden && !plainText(help.summary || help.description).trim())
    report("warning", path, "the command has no summary or description");
  lintOptions(help, path, new Set(), report);
  lintGroups(help, path, report);

  const inherited = above.flatMap(({ options }) => offeredToSubcommands({ options }));
  const known = [...ownOptions(help), ...inherited].flatMap(spellings);
  const unlisted = ownOptions(help).flatMap(({ actual }) => actual?.flags ?? []);
  const members = new Set([...known, ...unlisted, ...ownOptions(help).flatMap(namesOf)]);
  for (const [index, group] of (help.exclusive ?? []).entries()) {
    for (const flag of group.filter((each) => !members.has(each))) {
      report(
        "error",
        [...path, "exclusive", index],
        `the exclusive group names ${flag}, which is unknown.${didYouMean(flag, known)}`,
      );
    }
  }
  for (const [index, example] of (help.examples ?? []).entries()) {
    for (const { flag, passes } of unknownFlagsIn(example.command, above[0] ?? help)) {
      report(
        passes ? "warning" : "error",
        [...path, "examples", index],
        `the example uses ${flag}, which is unknown.${didYouMean(flag, known)}`,
      );
    }
  }
  const names = new Set<string>();
  for (const [index, child] of (help.commands ?? []).entries()) {
    const here = [...path, "commands", index];
    for (const name of [...toList(child.name), ...toList(child.aliases)]) {
      if (names.has(name)) report("error", here, `the command ${name} is declared twice`);
      names.add(name);
    }
    lintCommand(child, lineage, here, findings);
  }
}

export function lint(help: Help): Finding[] {
  const findings: Finding[] = [];
  lintCommand(help, [], [], findings);
  return findings;
}
