import type { CAC, Command } from "cac";
import type { Help, Option } from "../index.ts";
import type { RendererOption } from "../internal.ts";
import { combine, detectTerminal, tidy } from "../internal.ts";
import { renderLazily } from "./render.ts";
import { describedBy, parseFlags } from "./shared.ts";

type HelpCallback = NonNullable<Command["helpCallback"]>;
type Sections = Parameters<HelpCallback>[0];

const STOCK_USAGE = "<command> [options]";

function readCommand(command: Command, cli: CAC): Help {
  const isGlobal = command === cli.globalCommand;
  // Each call of `cli.help()` adds its option again.
  const options = new Map(command.options.map((option) => [option.rawName, option]));
  const hasOwnUsage = command.usageText && !(isGlobal && command.usageText === STOCK_USAGE);
  return tidy({
    ...describedBy(command.description),
    usage: hasOwnUsage ? [`${cli.name} ${command.usageText}`] : undefined,
    options: [
      ...command.args.map(
        ({ value, required, variadic }): Option => tidy({ metavar: value, required, repeatable: variadic }),
      ),
      ...Array.from(
        options.values(),
        ({ rawName, description, config, negated, name }): Option =>
          tidy({
            ...parseFlags(rawName),
            description,
            default: negated && config.default === true ? undefined : config.default,
            global: isGlobal && name !== "version",
          }),
      ),
    ],
    examples: command.examples.map((example) => ({
      command: typeof example === "function" ? example(cli.name) : example,
    })),
  });
}

function readProgram(cli: CAC, standIn: Command | undefined): Help {
  if (!cli?.globalCommand)
    throw new TypeError("helpwright/cac supports cac 6 and 7, and this is not a program from either.");
  const commands = cli.commands
    .filter(({ name }) => name)
    .map((command) =>
      tidy({
        name: command.name,
        aliases: command.aliasNames.filter((alias) => alias !== "!"),
        ...readCommand(command, cli),
        // cac lists a command with its whole description.
        summary: command.description,
        description: undefined,
        isDefault: command.isDefaultCommand,
      }),
    );
  const root = tidy({ name: cli.name, version: cli.globalCommand.versionNumber, commands });
  return combine(root, standIn ? readCommand(standIn, cli) : {}, readCommand(cli.globalCommand, cli));
}

const namelessIn = (cli: CAC): Command | undefined => cli?.commands?.find(({ name }) => !name);

/** The whole of a cac program. A command without a name is the program itself. */
export function fromCac(cli: CAC): Help {
  return readProgram(cli, namelessIn(cli));
}

/** The sections that the program's own callback adds or rewrites. */
function addedBy(callback: HelpCallback | undefined, stock: Sections): Help {
  const known = new Set(stock.map(({ body }) => body));
  const sections = callback?.(stock) || stock;
  const firstStock = sections.findIndex(({ body }) => known.has(body));
  const added = sections
    .map((section, index) => ({ ...section, isFirst: index < firstStock }))
    .filter(({ body }) => !known.has(body));
  const untitled = (isFirst: boolean): string[] =>
    added.filter((each) => !each.title && each.isFirst === isFirst).map(({ body }) => body);
  return {
    header: untitled(true),
    sections: added.flatMap(({ title, body }) =>
      title ? [{ title, blocks: [body.replace(/^ {2}/gm, "")] }] : [],
    ),
    footer: untitled(false),
  };
}

/** Makes helpwright draw the help that `cli.help()` turns on, whichever is called first. */
export function withHelp<Cli extends CAC>(cli: Cli, options: RendererOption = {}): Cli {
  let own = cli.globalCommand.helpCallback;
  const draw: HelpCallback = (stock) => {
    const named = cli.matchedCommandName ? cli.matchedCommand : undefined;
    const program = readProgram(cli, named ? undefined : (cli.matchedCommand ?? namelessIn(cli)));
    const added = addedBy(own, stock);
    const help = named?.name
      ? { ...program, commands: program.commands?.map((command) => combine(command, added)) }
      : combine(program, added);
    return [
      {
        body: renderLazily(
          help,
          { ...detectTerminal("stdout"), path: named?.name ? [named.name] : [] },
          options,
        ),
      },
    ];
  };
  const set = (callback: HelpCallback | undefined): void => {
    own = callback;
  };
  Object.defineProperty(cli.globalCommand, "helpCallback", { configurable: true, get: () => draw, set });
  return cli;
}
