import type { Command, CommandHelp, Interfaces, Help as StockHelp } from "@oclif/core";
import type { Example, Help, Option } from "../../index.ts";
import { tidy, toList } from "../../internal.ts";
import { dashed, shortFirst, toExclusive } from "../shared.ts";

/** The classes of the program's own copy of oclif, which fill in its templates. */
export interface Core {
  readonly CommandHelp: typeof CommandHelp;
  readonly Help: typeof StockHelp;
}

type Expand = (template: string | undefined) => string | undefined;
type Flag = Command.Flag.Cached & {
  readonly exactlyOne?: readonly string[];
  readonly multipleNonGreedy?: boolean;
};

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
function related(flag: Flag, type: "all" | "none"): string[] {
  const names = flag.relationships?.filter((each) => each.type === type).flatMap((each) => each.flags) ?? [];
  return names.filter((name) => typeof name === "string");
}

function readFlag(name: string, flag: Flag, expand: Expand): Option {
  const aliases = flag.deprecateAliases ? [] : [...(flag.charAliases ?? []), ...(flag.aliases ?? [])];
  const flags = [flag.char && `-${flag.char}`, `--${name}`, ...aliases.map(dashed)];
  const valued = flag.type === "option" ? flag : undefined;
  return tidy({
    flags: flag.helpLabel
      ? flag.helpLabel.trim().split(/,\s*/)
      : shortFirst(flags.filter((each) => each !== undefined)),
    metavar: valued && (valued.helpValue ?? "value"),
    description: expand(flag.summary || flag.description),
    details: flag.summary && expand(flag.description),
    required: flag.required || Boolean(flag.exactlyOne?.length),
    repeatable: valued?.multiple,
    negatable: flag.type === "boolean" && flag.allowNo,
    attached: valued?.multiple && !flag.multipleNonGreedy ? false : undefined,
    default: flag.noCacheDefault ? undefined : valued?.default,
    choices: valued?.options,
    env: flag.env,
    requires: [...(flag.dependsOn ?? []), ...related(flag, "all")].map((other) => `--${other}`),
    group: flag.helpGroup,
    hidden: flag.hidden,
    deprecated: flag.deprecated && deprecationOf(flag.deprecated),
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

/** The cached definition lacks `exactlyOne` and `multipleNonGreedy`, which only the command's own code has. */
export async function loadFlags(command: Command.Loadable): Promise<Command.Loadable> {
  // A command that cannot be loaded can still be described, as oclif itself would.
  const loaded = command.pluginType === "jit" ? undefined : await command.load().catch(() => undefined);
  const flags = Object.entries(command.flags ?? {}).map(([name, flag]) => [
    name,
    {
      ...flag,
      exactlyOne: loaded?.flags?.[name]?.exactlyOne,
      multipleNonGreedy: Reflect.get(loaded?.flags?.[name] ?? {}, "multipleNonGreedy"),
    },
  ]);
  return { ...command, flags: Object.fromEntries(flags) };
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
    [...(flag.exclusive ?? []), ...(flag.exactlyOne ?? []), ...related(flag, "none")].map(
      (other) => [`--${name}`, `--${other}`] as const,
    ),
  );
  const args = Object.entries(command.args ?? {}).map(
    ([name, arg]): Option =>
      tidy({
        metavar: (arg.name ?? name).toUpperCase(),
        description: expand(arg.description),
        required: arg.required,
        repeatable: arg.multiple || command.strict === false,
        default: arg.noCacheDefault ? undefined : arg.default,
        choices: arg.options,
        hidden: arg.hidden,
      }),
  );
  const withoutId = (line: string): string =>
    [id, typed].reduce((rest, name) => (rest.startsWith(name) ? rest.slice(name.length) : rest), line);
  const state = command.state ?? config.pjson.oclif?.state;
  return tidy({
    ...(command.summary
      ? { summary: expand(command.summary), description: expand(command.description) }
      : splitDescription(expand(command.description))),
    header: state && state !== "deprecated" ? [`This command is in ${state}.`] : undefined,
    usage: toList(command.usage).map((line) =>
      [config.bin, typed, withoutId(expand(line) ?? "").trim()].filter(Boolean).join(" "),
    ),
    options: [...args, ...flags.map(([name, flag]) => readFlag(name, flag, expand))],
    exclusive: toExclusive(conflicts),
    examples: toList(command.examples).map((example) => readExample(example, config.bin, expand)),
    deprecated: state === "deprecated" && deprecationOf(command.deprecationOptions),
  });
}
