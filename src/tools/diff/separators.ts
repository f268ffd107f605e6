import type { Help } from "../../core/index.ts";
import type { Pair } from "./change.ts";
import { argumentFor, commandFor, namesOf } from "./commands.ts";
import type { Finding } from "./findings.ts";
import { surfaceOf } from "./surface.ts";

// oclif lists `db:migrate` under the program or, with a space as its separator, `migrate` under `db`.
// The colon works in both, so two versions that differ in this are compared in that form.

const isNested = ({ commands = [] }: Help): boolean => commands.some((each) => each.commands?.length);
const isFlat = (help: Help): boolean =>
  !isNested(help) && Boolean(help.commands?.some(({ name }) => name?.includes(":")));
const takesColons = ({ parsing }: Help): boolean => Boolean(parsing?.includes("colon-paths"));
const spaced = (id: string): string => id.replaceAll(":", " ");

/** The nested program, with its commands named and grouped as the flat one's are. */
function flattened(nested: Help, flat: Help): Help {
  const below = (parent: Help, prefix: string): Help[] =>
    (parent.commands ?? []).flatMap(({ commands, commandOptional, ...command }) => {
      const name = prefix + command.name;
      const twin = commandFor(flat, name);
      // An alias in another topic is written in full, so a single word may be a sibling or at the top.
      const idOf = (alias: string): string =>
        alias.includes(" ") || (commandFor(nested, alias) && !namesOf(twin ?? {}).includes(prefix + alias))
          ? alias.replaceAll(" ", ":")
          : prefix + alias;
      const own = {
        ...command,
        name,
        aliases: command.aliases?.map(idOf),
        unlistedAliases: command.unlistedAliases?.map(idOf),
        group: twin?.group,
        hidden: command.hidden || parent.hidden,
      };
      const isTopic = commands?.length && !commandOptional;
      return [...(isTopic ? [] : [own]), ...below({ ...own, commands }, `${name}:`)];
    });
  return { ...nested, commands: below(nested, "") };
}

/** `db migrate` is now a command, where it may have been `db` with an argument. */
function spacesGained(before: Help, after: Help): Finding[] {
  const ids = (after.commands ?? []).flatMap(namesOf).filter((id) => id.includes(":"));
  const captured = (before.commands ?? []).flatMap((command) => {
    const { name = "" } = command;
    const words = ids.flatMap(
      (id) => (id.startsWith(`${name}:`) && id.slice(name.length + 1).split(":")[0]) || [],
    );
    return [...new Set(words)].flatMap((word): Finding[] => {
      const argument = argumentFor(word, surfaceOf(command, surfaceOf(before)));
      return argument ? [{ kind: "wordCaptured", facts: [word, argument], path: [name] }] : [];
    });
  });
  const example = after.commands?.find(({ name, hidden }) => name?.includes(":") && !hidden)?.name ?? ids[0];
  return [...captured, { kind: "spacedCommands", facts: [spaced(example ?? "")], path: [] }];
}

function spacesLost({ commands = [] }: Help, after: Help): Finding[] {
  return commands.flatMap(({ name = "" }): Finding[] =>
    name.includes(":") && commandFor(after, name)
      ? [{ kind: "aliasLost", facts: [spaced(name), name], path: [] }]
      : [],
  );
}

/** Two versions in one form, and what the change of form itself does. */
export function alignSeparators([before, after]: Pair<Help>): { programs: Pair<Help>; findings: Finding[] } {
  if (takesColons(after) && !before.printed) {
    if (isFlat(before) && isNested(after)) {
      const flat = flattened(after, before);
      return { programs: [before, flat], findings: spacesGained(before, flat) };
    }
    if (isNested(before) && isFlat(after) && (takesColons(before) || !before.parsing)) {
      const flat = flattened(before, after);
      return { programs: [flat, after], findings: spacesLost(flat, after) };
    }
  }
  return { programs: [before, after], findings: [] };
}
