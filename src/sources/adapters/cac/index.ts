import type { CAC, Command } from "cac";
import type { Help, Option } from "../../../core/index.ts";
import { combine, detectTerminal, omitUnset } from "../../../core/internal.ts";
import { type AdapterOptions, amended, type ReaderOptions, remember } from "../amending.ts";
import { renderLazily } from "../render.ts";
import { describedBy, parseFlags, rulesOf } from "../shared.ts";
import { unsupported } from "../unsupported.ts";
import { type HelpCallback, readEdits } from "./callback.ts";

const STOCK_USAGE = "<command> [options]";

/** cac checks a command line only against the command that it matched, and counts its words only from version 7. */
function readRules(command: Command | undefined): Help["parsing"] {
  return rulesOf({
    "unknown-flags": !command || command.config.allowUnknownOptions,
    "extra-words": !command || !("checkUnusedArgs" in command),
    "camel-case": true,
    negation: true,
    dotted: true,
  });
}

function readCommand(command: Command, cli: CAC): Help {
  const isGlobal = command === cli.globalCommand;
  // Each call of `cli.help()` adds its option again.
  const options = new Map(command.options.map((option) => [option.rawName, option]));
  const hasOwnUsage = command.usageText && !(isGlobal && command.usageText === STOCK_USAGE);
  return omitUnset({
    ...describedBy(command.description),
    usage: hasOwnUsage ? [`${cli.name} ${command.usageText}`] : undefined,
    options: [
      ...command.args.map(
        ({ value, required, variadic }): Option =>
          omitUnset({ metavar: value, type: "string", required, repeatable: variadic }),
      ),
      ...Array.from(
        options.values(),
        ({ rawName, description, config, negated, name, isBoolean }): Option =>
          omitUnset({
            ...parseFlags(rawName),
            type: isBoolean ? undefined : "string",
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
  const commands = cli.commands
    .filter(({ name }) => name)
    .map((command) =>
      omitUnset({
        name: command.name,
        aliases: command.aliasNames.filter((alias) => alias !== "!"),
        ...readCommand(command, cli),
        // cac lists a command with its whole description.
        summary: command.description,
        description: undefined,
        isDefault: command.isDefaultCommand,
        parsing: readRules(command),
      }),
    );
  const root = omitUnset({
    name: cli.name,
    version: cli.globalCommand.versionNumber,
    parsing: readRules(standIn),
    commands,
    commandOptional: commands.length > 0 && Boolean(namelessIn(cli)),
  });
  return combine(root, standIn ? readCommand(standIn, cli) : {}, readCommand(cli.globalCommand, cli));
}

const namelessIn = (cli: CAC): Command | undefined => cli.commands.find(({ name }) => !name);

function checkVersion(cli: CAC): void {
  if (!cli?.globalCommand) throw unsupported("cac");
}

/** The whole of a cac program. A command without a name is the program itself. */
export function fromCac(cli: CAC, options: ReaderOptions = {}): Help {
  checkVersion(cli);
  return amended(readProgram(cli, namelessIn(cli)), options, cli);
}

/** cac does not tell the callback whose help it is. The stock usage line does. */
function findShown(cli: CAC, stock: Parameters<HelpCallback>[0]): Command {
  const usage = stock.find(({ title }) => title === "Usage")?.body;
  const candidates = [cli.matchedCommand ?? cli.globalCommand, ...cli.commands];
  return (
    candidates.find(({ usageText, rawName }) => usage === `  $ ${cli.name} ${usageText || rawName}`) ??
    cli.globalCommand
  );
}

/**
 * Makes helpwright draw the help that `cli.help()` turns on, whichever is called first.
 *
 * @example
 * withHelp(cac("jar"), { renderer }).help().parse();
 */
export function withHelp<Cli extends CAC>(cli: Cli, options: AdapterOptions = {}): Cli {
  checkVersion(cli);
  remember(cli, options);
  let own = cli.globalCommand.helpCallback;
  const draw: HelpCallback = (stock) => {
    const shown = findShown(cli, stock);
    const isGlobal = shown === cli.globalCommand;
    // A default command that was not asked for by name stands in for the program.
    const isRoot = isGlobal || !shown.name || (shown === cli.matchedCommand && !cli.matchedCommandName);
    const program = amended(readProgram(cli, isRoot && !isGlobal ? shown : namelessIn(cli)), options);
    const { edit, added } = readEdits(own, stock);
    const page = (help: Help): Help => combine(edit(help), added);
    const help = isRoot
      ? page(program)
      : {
          ...edit(program),
          commands: program.commands?.map((each) => (each.name === shown.name ? page(each) : each)),
        };
    return [
      {
        body: renderLazily(help, { ...detectTerminal("stdout"), path: isRoot ? [] : [shown.name] }, options),
      },
    ];
  };
  const set = (callback: HelpCallback | undefined): void => {
    own = callback;
  };
  Object.defineProperty(cli.globalCommand, "helpCallback", { configurable: true, get: () => draw, set });
  return cli;
}
