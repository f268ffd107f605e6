import type { Help } from "../../core/index.ts";
import { groupTitle } from "../../core/internal.ts";
import { type Finding, toChange } from "./findings.ts";
import { nameOf, type Parameter } from "./parameter.ts";

/** If fewer rows than this are under a changed heading, each row is reported apart. */
const FEWEST_TO_MERGE = 3;

/** An option or command that both versions list: its old and new heading, and the finding about its `group`, if any. */
interface Member {
  readonly was: string | undefined;
  readonly is: string | undefined;
  readonly finding: Finding | undefined;
}

/** The members of each old heading, for those headings whose members have all gone to one new or reworded heading. */
function changedWhole(members: readonly Member[]): Member[][] {
  const groups = new Map<string | undefined, Member[]>();
  for (const member of members) {
    if (!groups.has(member.was)) groups.set(member.was, []);
    groups.get(member.was)?.push(member);
  }
  return [...groups.values()].filter(
    (group) =>
      group.length >= FEWEST_TO_MERGE && group.every(({ is, finding }) => finding && is === group[0]?.is),
  );
}

/** The fields that a `reworded` finding lists. */
const fieldsOf = ({ facts }: Finding): readonly string[] => facts[1] as readonly string[];

/** Makes one finding of a changed heading, in place of one for each option or command under it. */
export function mergeHeadingChanges(
  findings: Finding[],
  path: readonly string[],
  options: ReadonlyMap<Parameter, Parameter>,
  commands: ReadonlyMap<Help, Help>,
): Finding[] {
  const regrouped = new Map(
    findings
      .filter((each) => each.kind === "reworded" && fieldsOf(each).includes("group"))
      .map((each) => [JSON.stringify([each.path, each.facts[0]]), each]),
  );
  const member = (
    old: Pick<Help, "group">,
    found: Pick<Help, "group">,
    at: readonly string[],
    subject: string,
  ): Member => ({
    was: groupTitle(old),
    is: groupTitle(found),
    finding: regrouped.get(JSON.stringify([at, subject])),
  });
  const members = {
    options: [...options]
      .filter(([{ isInherited, row }]) => !isInherited && row.flags && !row.hidden)
      .map(([old, found]) => member(old.row, found.row, path, nameOf(old.option))),
    commands: [...commands]
      .filter(([{ hidden }]) => !hidden)
      .map(([old, found]) => member(old, found, [...path, old.name ?? ""], "the command")),
  };
  const merged = new Set<Finding | undefined>();
  const headings = Object.entries(members).flatMap(([what, all]) =>
    changedWhole(all).map((group): Finding => {
      for (const { finding } of group) merged.add(finding);
      return { kind: "heading", facts: [group.length, what, group[0]?.was, group[0]?.is], path };
    }),
  );
  const rest = findings.flatMap((each) => {
    if (!merged.has(each)) return each;
    const fields = fieldsOf(each).filter((field) => field !== "group");
    return fields.length > 0 ? { ...each, facts: [each.facts[0], fields] } : [];
  });
  // Options and commands can share a heading.
  const distinct = new Map(headings.map((each) => [toChange(each).message, each]));
  return [...distinct.values(), ...rest];
}
