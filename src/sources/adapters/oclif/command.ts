import type { Command, CommandHelp, Interfaces, Help as StockHelp } from "@oclif/core";
import type { Example, Help, Option } from "../../../core/index.ts";
import { omitUnset, toList } from "../../../core/internal.ts";
import { dashed, shortFirst, toExclusive } from "../shared.ts";
import { type Arg, type Flag, readRules, withSource } from "./parsing.ts";

/** The classes of the program's own copy of oclif, which fill in its templates. */
export interface Core {
  readonly CommandHelp: typeof CommandHelp;
  readonly Help: typeof StockHelp;
}

type Expand = (template: string | undefined) => string | undefined;

/** An id as users type it. */
export const typedId = (id: string, config: Interfaces.Config): string =>
  id.replaceAll(":", config.topicSeparator ?? ":");

/** oclif's rule for text with no summary: its first line is one. */
export function splitDescription(text: string | undefined): Pick<Help, "summary" | "description"> {
  const [summary, ...rest] = text?.trim().split("\n") ?? [];
  return { summary, description: rest.join("\n") };
}

function deprecationOf(notice: true | Interfaces.Deprecation | undefined): boolean | string {
  if (typeof notice !== "object") return true;
  const parts = [notice.version && `to be removed in ${notice.version}`, notice.to && `use ${notice.to}`];
  return notice.message ?? (parts.filter(Boolean).join("; ") || true);
}

/** The flags that a relationship names without a condition. */
function related(flag: Flag, type: "all" | "none" | "some" | "only"): string[] {
  const names = flag.relationships?.filter((each) => each.type === type).flatMap((each) => each.flags) ?? [];
  return names.filter((name) => typeof name === "string");
}

/** Pages show the `exactlyOne` of a command's own flags. That of a base flag is for the diff alone. */
const shownGroup = ({ source, isBase }: Flag): readonly string[] => (!isBase && source?.exactlyOne) || [];

const long = (name: string): string => `--${name}`;

/** `others` are the names of all the command's flags. */
function readFlag(name: string, flag: Flag, others: readonly string[], expand: Expand): Option {
  const aliases = [...(flag.charAliases ?? []), ...(flag.aliases ?? [])].map(dashed);
  const own = flag.char ? [`-${flag.char}`, long(name)] : [long(name)];
  const valued = flag.type === "option" ? flag : undefined;
  const { exactlyOne, atLeastOne, multipleNonGreedy } = flag.source ?? {};
  const row = {
    flags: flag.helpLabel
      ? flag.helpLabel.trim().split(/,\s*/)
      : shortFirst(flag.deprecateAliases ? own : [...own, ...aliases]),
    metavar: valued && (valued.helpValue ?? "value"),
    description: expand(flag.summary || flag.description),
    details: flag.summary && expand(flag.description),
    required: flag.required || shownGroup(flag).length > 0,
    repeatable: valued?.multiple,
    negatable: flag.type === "boolean" && flag.allowNo,
    attached: valued?.multiple && !multipleNonGreedy ? false : undefined,
    default: flag.noCacheDefault ? undefined : valued?.default,
    choices: valued?.options,
    env: flag.env,
    requires: [...(flag.dependsOn ?? []), ...related(flag, "all")].map(long),
    group: flag.helpGroup,
    hidden: flag.hidden,
    deprecated: flag.deprecated && deprecationOf(flag.deprecated),
  };
  const oneOf = exactlyOne ?? atLeastOne;
  const isLimited = flag.combinable ?? flag.relationships?.some(({ type }) => type === "only");
  const allowed = [name, ...(flag.combinable ?? []), ...related(flag, "only")];
  const isExcluded = (other: string): unknown =>
    (isLimited && !allowed.includes(other)) || (flag.isBase && other !== name && exactlyOne?.includes(other));
  const some = related(flag, "some").map(long);
  return withSource(row, flag, {
    flags: shortFirst([...own, ...aliases]),
    metavar: Array.isArray(row.metavar) ? "value" : undefined,
    ...(oneOf?.length &&
      !flag.required && { required: false, oneOf: [...new Set([name, ...oneOf])].map(long) }),
    conflicts: others.filter(isExcluded).map(long),
    checks: [
      ...(valued?.multiple && valued.delimiter ? [`a list split at ${valued.delimiter}`] : []),
      ...(some.length > 0 ? [`given with one of ${some.join(", ")}`] : []),
    ],
  });
}

/** In a string, a first line that is not a command describes the commands after it. */
function readExample(example: Command.Example, bin: string, expand: Expand): Example {
  if (typeof example !== "string")
    return { command: expand(example.command) ?? "", description: expand(example.description) };
  const text = expand(example) ?? "";
  const [first = "", ...rest] = text.split(/\r?\n/).filter(Boolean);
  const isCommand = (line: string): boolean => line.replace(/^\$ /, "").startsWith(bin);
  return rest.length > 0 && !isCommand(first) && rest.every(isCommand)
    ? { command: rest.join("\n"), description: first }
    : { command: text };
}

/** One command, without its name or subcommands. */
export function readCommand(
  command: Command.Loadable,
  config: Interfaces.Config,
  id: string,
  core: Core,
): Help {
  const typed = typedId(id, config);
  const { render } = new core.CommandHelp({ ...command, id: typed }, config, { maxWidth: Infinity });
  const expand: Expand = (template) => template && render(template);
  const flags = Object.entries<Flag>(command.flags ?? {});
  const conflicts = flags.flatMap(([name, flag]) =>
    [...(flag.exclusive ?? []), ...shownGroup(flag), ...related(flag, "none")].map(
      (other) => [`--${name}`, `--${other}`] as const,
    ),
  );
  const args = Object.entries<Arg>(command.args ?? {}).map(([name, arg]): Option => {
    const row = {
      metavar: (arg.name ?? name).toUpperCase(),
      description: expand(arg.description),
      required: arg.required,
      repeatable: arg.multiple || command.strict === false,
      default: arg.noCacheDefault ? undefined : arg.default,
      choices: arg.options,
      hidden: arg.hidden,
    };
    return withSource(row, arg, { repeatable: Boolean(arg.multiple) });
  });
  const names = flags.map(([name]) => name);
  const withoutId = (line: string): string =>
    [id, typed].reduce((rest, name) => (rest.startsWith(name) ? rest.slice(name.length) : rest), line);
  const state = command.state ?? config.pjson.oclif?.state;
  return omitUnset({
    ...(command.summary
      ? { summary: expand(command.summary), description: expand(command.description) }
      : splitDescription(expand(command.description))),
    header: state && state !== "deprecated" ? [`This command is in ${state}.`] : undefined,
    usage: toList(command.usage).map((line) =>
      [config.bin, typed, withoutId(expand(line) ?? "").trim()].filter(Boolean).join(" "),
    ),
    options: [...args, ...flags.map(([name, flag]) => readFlag(name, flag, names, expand))],
    parsing: readRules(command),
    exclusive: toExclusive(conflicts),
    examples: toList(command.examples).map((example) => readExample(example, config.bin, expand)),
    deprecated: state === "deprecated" && deprecationOf(command.deprecationOptions),
  });
}
