import type { Command, Help as Helper } from "commander";
import type { Help } from "../../index.ts";
import { detectTerminal, withoutPlainInherited } from "../../internal.ts";
import { type AdapterOptions, amended, type ReaderOptions, remember } from "../amending.ts";
import { renderLazily } from "../render.ts";
import { checkVersion, lineage, OWN_FORMAT } from "./internals.ts";
import { readTree } from "./read.ts";

type OutputContext = Parameters<Helper["prepareContext"]>[0];

/** `addHelpText` leaves only listeners, so they are called with a writer that collects. */
function addedText(command: Command, position: "before" | "after"): string[] {
  const texts: string[] = [];
  const context = { error: false, command, write: (text: string): number => texts.push(text) };
  const listeners = (owner: Command, event: string): ((context: unknown) => void)[] =>
    (owner as unknown as NodeJS.EventEmitter).listeners(event) as never;
  const above = lineage(command);
  const shared = (position === "before" ? above : above.reverse()).flatMap((owner) =>
    listeners(owner, `${position}AllHelp`),
  );
  const own = listeners(command, `${position}Help`);
  for (const listener of position === "before" ? [...shared, ...own] : [...own, ...shared]) listener(context);
  return texts;
}

/**
 * The whole tree of a commander program. It runs no action and changes nothing.
 *
 * @example
 * renderHelp(fromCommander(program), { format: man });
 */
export function fromCommander(program: Command, options: ReaderOptions = {}): Help {
  checkVersion(program);
  const adjust = (help: Help, command: Command): Help => ({
    ...help,
    header: addedText(command, "before"),
    footer: addedText(command, "after"),
  });
  return amended(withoutPlainInherited(readTree(program, { adjust })), options, program);
}

function renderPage(
  command: Command,
  context: OutputContext,
  fixedWidth: number | undefined,
  options: AdapterOptions,
): string {
  const [program = command, ...way] = lineage(command);
  const tree = readTree(program, {
    // commander lists a subcommand with its whole description. It writes the added text itself.
    adjust: (help, each) =>
      each === command || help.summary ? help : { ...help, summary: help.description },
    // Amendments are checked against the whole tree. commander's own help command has no parent.
    includes: (each) =>
      Boolean(options.amend) || way.includes(each) || lineage(each).includes(command) || !each.parent,
    defers: (each) => !way.includes(each),
  });
  const terminal = detectTerminal(context.error ? "stderr" : "stdout");
  const width = fixedWidth ?? (context.helpWidth === terminal.columns ? undefined : context.helpWidth);
  const fit = {
    ...terminal,
    width: width || terminal.width,
    color: context.outputHasColors ?? terminal.color,
  };
  return `${renderLazily(amended(tree, options), { ...fit, path: way.map((each) => each.name()) }, options)}\n`;
}

const optionsOf = new WeakMap<Command, AdapterOptions>();

/** Wraps methods and leaves `configureHelp` alone, so that the program can still call it, before or after. */
function adopt(command: Command, options: AdapterOptions): void {
  const isNew = !optionsOf.has(command);
  optionsOf.set(command, options);
  for (const child of command.commands) adopt(child, options);
  if (!isNew) return;
  const { createHelp, helpInformation } = command;
  let isError = false;
  // Before commander 13, this alone knows which stream help is for.
  command.helpInformation = function (...given): string {
    isError = given[0]?.error ?? false;
    return helpInformation.apply(this, given);
  };
  command.createHelp = function (): Helper {
    const helper = createHelp.call(this);
    const { helpWidth, prepareContext, formatHelp } = helper;
    let context: OutputContext | undefined;
    helper.prepareContext = (given): void => {
      context = given;
      prepareContext.call(helper, given);
    };
    helper.formatHelp = (shown): string =>
      renderPage(
        shown,
        context ?? { error: isError, helpWidth: helper.helpWidth ?? 0 },
        helpWidth,
        optionsOf.get(command) ?? options,
      );
    return Object.assign(helper, { [OWN_FORMAT]: formatHelp });
  };
  for (const method of ["command", "addCommand"] as const) {
    const add = command[method] as (...parameters: unknown[]) => never;
    command[method] = (...parameters: unknown[]): never => {
      const result = add.apply(command, parameters);
      const added = command.commands.at(-1);
      if (added && !optionsOf.has(added)) adopt(added, optionsOf.get(command) ?? options);
      return result;
    };
  }
}

/**
 * Makes helpwright draw the help of a program and of all its commands, present and future.
 *
 * @example
 * withHelp(program, { renderer }).parse();
 */
export function withHelp<Program extends Command>(program: Program, options: AdapterOptions = {}): Program {
  checkVersion(program);
  remember(program, options);
  adopt(program, options);
  return program;
}
