// Reads one oclif command into `Help`.

import type { Command, CommandHelp, Interfaces } from "@oclif/core";
import type { Example, Help, Option } from "../../../core/index.ts";
import { omitUnset, toList } from "../../../core/internal.ts";
import { deprecationOf, type Expand, readExclusive, readFlags } from "./flags.ts";
import { type Arg, type CachedCommand, readRules, withDeclaredFacts } from "./parsing.ts";

/** From the program's own copy of `@oclif/core`: the class that fills in the templates in an author's text. */
export interface Core {
  readonly CommandHelp: typeof CommandHelp;
}

/**
 * A command's id as users type it: `pot:list` is typed `pot list` if the program's `topicSeparator` is a
 * space.
 */
export const typedId = (id: string, config: Interfaces.Config): string =>
  id.replaceAll(":", config.topicSeparator ?? ":");

/**
 * oclif's rule for a command or topic that has no summary: the first line of its description is the summary.
 */
export function splitDescription(text: string | undefined): Pick<Help, "summary" | "description"> {
  const [summary, ...rest] = text?.trim().split("\n") ?? [];
  return { summary, description: rest.join("\n") };
}

function readArguments(command: CachedCommand, expand: Expand): Option[] {
  return Object.entries<Arg>(command.args ?? {}).map(([name, arg]) => {
    const row = {
      metavar: (arg.name ?? name).toUpperCase(),
      description: expand(arg.description),
      required: arg.required,
      // oclif's own help shows every argument of a command that is not strict as a list.
      repeatable: arg.multiple || command.strict === false,
      default: arg.noCacheDefault ? undefined : arg.default,
      choices: arg.options,
      hidden: arg.hidden,
    };
    return withDeclaredFacts(row, arg, { repeatable: Boolean(arg.multiple) });
  });
}

/**
 * An example. In one written as a string, a first line that is not a command describes the commands after it.
 */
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

/**
 * A whole usage line from the author's, which may or may not start with the command's id:
 * `kiln pot list [--wide]`.
 */
function fullUsage(line: string, id: string, config: Interfaces.Config): string {
  const typed = typedId(id, config);
  const rest = [id, typed].reduce(
    (text, name) => (text.startsWith(name) ? text.slice(name.length) : text),
    line,
  );
  return [config.bin, typed, rest.trim()].filter(Boolean).join(" ");
}

/** Returns the function that fills in the templates in a command's texts. */
export function expanderFor(
  command: CachedCommand,
  config: Interfaces.Config,
  id: string,
  core: Core,
): Expand {
  const { render } = new core.CommandHelp({ ...command, id: typedId(id, config) }, config, {
    maxWidth: Infinity,
  });
  return (template) => template && render(template);
}

/** One command, without its name or subcommands. */
export function readCommand(command: CachedCommand, config: Interfaces.Config, id: string, core: Core): Help {
  const expand = expanderFor(command, config, id, core);
  const flags = command.flags ?? {};
  const state = command.state ?? config.pjson.oclif?.state;
  return omitUnset({
    ...(command.summary
      ? { summary: expand(command.summary), description: expand(command.description) }
      : splitDescription(expand(command.description))),
    header: state && state !== "deprecated" ? [`This command is in ${state}.`] : undefined,
    usage: toList(command.usage).map((line) => fullUsage(expand(line) ?? "", id, config)),
    options: [...readArguments(command, expand), ...readFlags(flags, expand)],
    parsing: readRules(command),
    exclusive: readExclusive(flags),
    examples: toList(command.examples).map((example) => readExample(example, config.bin, expand)),
    deprecated: state === "deprecated" && deprecationOf(command.deprecationOptions),
  });
}
