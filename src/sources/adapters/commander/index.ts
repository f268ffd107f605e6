// The adapter for commander: the reader `fromCommander`, and the hook `withHelp`. Every run of a program
// loads this file, so all that only help needs is in commander-help.ts.

import type { Command, Help as Helper } from "commander";
import type { Help } from "../../../core/index.ts";
import { attachOptions, type HookOptions, type ReaderOptions } from "../adapter-options.ts";
import type { OutputContext } from "./commander-help.ts";
import { checkVersion, REPLACED_FORMAT_HELP, REPLACED_HELP_INFORMATION } from "./internals.ts";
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

/**
 * The options of the latest `withHelp` that reached each command. A command in this map has its methods
 * wrapped.
 */
const optionsOf = new WeakMap<Command, HookOptions>();

/**
 * Makes a command's help come from helpwright. `createHelp` is wrapped, and `configureHelp` is not used,
 * so that the program can still call `configureHelp` itself, before or after.
 */
function replaceFormatHelp(command: Command): void {
  const { createHelp, helpInformation } = command;
  let isError = false;
  // Before commander 13 there is no `prepareContext`, and only `helpInformation` is told which stream help is
  // for.
  command.helpInformation = function (...given): string {
    isError = given[0]?.error ?? false;
    return helpInformation.apply(this, given);
  };
  Reflect.set(command, REPLACED_HELP_INFORMATION, helpInformation);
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
        optionsOf.get(command) ?? {},
      );
    return Object.assign(helper, { [REPLACED_FORMAT_HELP]: formatHelp });
  };
}

/** Lets `drawNextError` see each of a command's errors before commander prints it. */
function watchErrors(command: Command): void {
  // `_displayError` became the public `error` in commander 9.
  const method = "_displayError" in command ? "_displayError" : "error";
  const original = Reflect.get(command, method) as (...given: unknown[]) => never;
  Reflect.set(command, method, (...given: unknown[]): never => {
    loadCommanderHelp().drawNextError(command, given[1], optionsOf.get(command) ?? {});
    return original.apply(command, given);
  });
}

/**
 * Hooks each subcommand that is added to a command from now on, unless `withHelp` has already reached that
 * subcommand.
 */
function hookLaterCommands(command: Command): void {
  for (const method of ["command", "addCommand"] as const) {
    const add = command[method] as (...parameters: unknown[]) => never;
    command[method] = (...parameters: unknown[]): never => {
      const result = add.apply(command, parameters);
      const added = command.commands.at(-1);
      if (added && !optionsOf.has(added)) hookTree(added, optionsOf.get(command) ?? {});
      return result;
    };
  }
}

/** Makes helpwright draw the help of a command and all below it. A second call only changes the options. */
function hookTree(command: Command, options: HookOptions): void {
  if (!optionsOf.has(command)) {
    replaceFormatHelp(command);
    hookLaterCommands(command);
  }
  if (options.errors && !optionsOf.get(command)?.errors) watchErrors(command);
  optionsOf.set(command, options);
  for (const child of command.commands) hookTree(child, options);
}

/**
 * Makes helpwright draw the help of a program and of all its commands, present and future.
 *
 * @example
 * withHelp(program, { renderer }).parse();
 */
export function withHelp<Program extends Command>(program: Program, options: HookOptions = {}): Program {
  checkVersion(program);
  attachOptions(program, options);
  hookTree(program, options);
  return program;
}
