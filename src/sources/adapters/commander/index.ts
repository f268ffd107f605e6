import type { Command, Help as Helper } from "commander";
import type { Help } from "../../../core/index.ts";
import { type AdapterOptions, type ReaderOptions, remember } from "../amending.ts";
import type { OutputContext } from "./commander-help.ts";
import { checkVersion, OWN_FORMAT } from "./internals.ts";
import { loadCommanderHelp } from "./load-commander-help.ts";

/**
 * The whole tree of a commander program. It runs no action and changes nothing.
 *
 * @example
 * renderHelp(fromCommander(program), { format: man });
 */
export function fromCommander(program: Command, options: ReaderOptions = {}): Help {
  checkVersion(program);
  return loadCommanderHelp().readProgram(program, options);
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
      loadCommanderHelp().renderPage(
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
