// All that the adapter needs only when help is asked for. It is built as one file, which `loadCommanderHelp`
// loads.
import type { Command, Help as Helper } from "commander";
import type { Help } from "../../../core/index.ts";
import { detectTerminal, withoutRedundantInherited } from "../../../core/internal.ts";
import { type AdapterOptions, amended, type ReaderOptions, renderLongHelp } from "../adapter-options.ts";
import { commandsDownTo } from "./internals.ts";
import { readTree } from "./read.ts";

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
  return amended(withoutRedundantInherited(readTree(program, { adjust })), options, program);
}

/**
 * The text of one command's help, for commander to print. `fixedWidth` is the `helpWidth` that the author
 * configured.
 */
export function renderPage(
  command: Command,
  context: OutputContext,
  fixedWidth: number | undefined,
  options: AdapterOptions,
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
  return `${renderLongHelp(amended(tree, options), { ...output, path: commandsOnPath.map((each) => each.name()) }, options)}\n`;
}
