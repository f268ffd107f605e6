import type { Command, Help as Helper } from "commander";
import type { Help } from "../../index.ts";
import type { RendererOption } from "../../internal.ts";
import { detectTerminal } from "../../internal.ts";
import { renderLazily } from "../render.ts";
import { nest } from "../shared.ts";
import { checkVersion, lineage, readLevel, readTree } from "./read.ts";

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

/** The whole tree of a commander program. It runs no action and changes nothing. */
export function fromCommander(program: Command): Help {
  checkVersion(program);
  return readTree(program, (help, command) => ({
    ...help,
    header: addedText(command, "before"),
    footer: addedText(command, "after"),
  }));
}

function renderPage(
  command: Command,
  context: OutputContext,
  fixedWidth: number | undefined,
  options: RendererOption,
): string {
  // commander lists a subcommand with its whole description. It writes the added text itself.
  const page = readTree(command, (help, each) =>
    each === command ? help : { ...help, summary: help.summary ?? help.description },
  );
  const { help, path } = nest([...lineage(command).slice(0, -1).map(readLevel), page]);
  const isError = context.error ?? false;
  const terminal = detectTerminal(isError ? "stderr" : "stdout");
  const width = fixedWidth ?? (context.helpWidth === terminal.columns ? undefined : context.helpWidth);
  return `${renderLazily(help, { ...terminal, path, width: width || terminal.width, color: context.outputHasColors }, options)}\n`;
}

const optionsOf = new WeakMap<Command, RendererOption>();

/** Wraps methods and leaves `configureHelp` alone, so that the program can still call it, before or after. */
function adopt(command: Command, options: RendererOption): void {
  const isNew = !optionsOf.has(command);
  optionsOf.set(command, options);
  for (const child of command.commands) adopt(child, options);
  if (!isNew) return;
  const { createHelp } = command;
  command.createHelp = function (): Helper {
    const helper = createHelp.call(this);
    const { helpWidth, prepareContext } = helper;
    let context: OutputContext = {};
    helper.prepareContext = (given): void => {
      context = given;
      prepareContext.call(helper, given);
    };
    helper.formatHelp = (shown): string =>
      renderPage(shown, context, helpWidth, optionsOf.get(command) ?? options);
    return helper;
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

/** Makes helpwright draw the help of a program and of all its commands, present and future. */
export function withHelp<Program extends Command>(program: Program, options: RendererOption = {}): Program {
  checkVersion(program);
  adopt(program, options);
  return program;
}
