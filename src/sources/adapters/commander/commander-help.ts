// All that the adapter needs only when help is asked for. It is built as one file, which `loadCommanderHelp`
// loads.

import type { Command, Help as Helper } from "commander";
import type { Help, UsageError } from "../../../core/index.ts";
import { detectTerminal, withoutRedundantInherited } from "../../../core/internal.ts";
import {
  type AdapterOptions,
  amended,
  type HookOptions,
  type ReaderOptions,
  renderLongHelp,
} from "../adapter-options.ts";
import { withRevision } from "../unread.ts";
import { commandsDownTo } from "./internals.ts";
import { readTree } from "./read.ts";
import { toUsageError } from "./usage-error.ts";

/**
 * What commander says of where help is going: to standard error or not, the width, and whether colours show.
 */
export type OutputContext = Parameters<Helper["prepareContext"]>[0];

/**
 * The texts that `addHelpText` puts before or after a command's help, in the order that commander prints
 * them. commander keeps them only inside event listeners, which are called here with a `write` that collects
 * the text.
 */
function addedText(command: Command, position: "before" | "after"): string[] {
  const texts: string[] = [];
  const context = { error: false, command, write: (text: string): number => texts.push(text) };
  const listeners = (owner: Command, event: string): ((context: unknown) => void)[] =>
    (owner as unknown as NodeJS.EventEmitter).listeners(event) as never;
  const above = commandsDownTo(command);
  const shared = (position === "before" ? above : above.reverse()).flatMap((owner) =>
    listeners(owner, `${position}AllHelp`),
  );
  const own = listeners(command, `${position}Help`);
  for (const listener of position === "before" ? [...shared, ...own] : [...own, ...shared]) listener(context);
  return texts;
}

/** The whole tree of a program, with the texts of `addHelpText` as headers and footers. */
export function readProgram(program: Command, options: ReaderOptions): Help {
  const adjust = (help: Help, command: Command): Help => ({
    ...help,
    header: addedText(command, "before"),
    footer: addedText(command, "after"),
  });
  return amended(withRevision(withoutRedundantInherited(readTree(program, { adjust }))), options, program);
}

/**
 * The text of one command's help, or of a usage error in it, for commander to print. `fixedWidth` is the `helpWidth`
 * that the author configured.
 */
export function renderPage(
  command: Command,
  context: OutputContext,
  fixedWidth: number | undefined,
  options: AdapterOptions,
  error?: UsageError,
): string {
  const [program = command, ...commandsOnPath] = commandsDownTo(command);
  const tree = readTree(program, {
    // commander lists a subcommand that has no summary with its whole description. The texts of
    // `addHelpText` are not read, because commander prints them around the page.
    adjust: (help, each) =>
      each === command || help.summary ? help : { ...help, summary: help.description },
    // A page needs the commands above it and below it, and commander's own `help` command, which has no
    // parent. Amendments need every command, since their keys are checked against the whole tree.
    includes: (each) =>
      Boolean(options.amend) ||
      commandsOnPath.includes(each) ||
      commandsDownTo(each).includes(command) ||
      !each.parent,
    defers: (each) => !commandsOnPath.includes(each),
  });
  const terminal = detectTerminal(context.error ? "stderr" : "stdout");
  // When commander only reports the terminal's columns, helpwright's own choice of width for that terminal
  // holds.
  const width = fixedWidth ?? (context.helpWidth === terminal.columns ? undefined : context.helpWidth);
  const output = {
    ...terminal,
    width: width || terminal.width,
    color: context.outputHasColors ?? terminal.color,
  };
  return `${renderLongHelp(amended(tree, options), { ...output, error, path: commandsOnPath.map((each) => each.name()) }, options)}\n`;
}

/**
 * Makes the next error that `command` prints be drawn by the `error` display. commander still decides all else: the
 * author's `outputError` gets the drawn text, and `exitOverride` gets commander's own message. `details` is the
 * error's code or, from commander 9, an object that holds it.
 */
export function drawNextError(command: Command, details: unknown, options: HookOptions): void {
  // An error that the program raises with `error()` has the code `commander.error`, or one of the author's.
  const isFromParser = /^commander\.(?!error$)/.test(Object(details).code ?? details);
  if (!options.errors || !isFromParser) return;
  const configuration = command.configureOutput();
  const outputError: typeof configuration.outputError = (message, write) => {
    Object.assign(command, { _outputConfiguration: configuration });
    const helpWidth = configuration.getErrHelpWidth?.() ?? 0;
    const outputHasColors = configuration.getErrHasColors?.();
    const context = {
      error: true,
      helpWidth,
      ...(configuration.getErrHasColors && { outputHasColors: Boolean(outputHasColors) }),
    };
    const error = toUsageError(message, command);
    const text = renderPage(command, context, command.createHelp().helpWidth, options, error);
    configuration.outputError?.(text, write);
  };
  // Commands share one configuration, which some versions of `configureOutput` would change in place.
  Object.assign(command, { _outputConfiguration: { ...configuration, outputError } });
}
