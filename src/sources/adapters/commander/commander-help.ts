// All that the adapter needs only when help is asked for. It is built as one file, which `loadCommanderHelp` loads.
import type { Command, Help as Helper } from "commander";
import type { Help } from "../../../core/index.ts";
import { detectTerminal, withoutRedundantInherited } from "../../../core/internal.ts";
import { type AdapterOptions, amended, type ReaderOptions } from "../amending.ts";
import { renderLazily } from "../render.ts";
import { lineage } from "./internals.ts";
import { readTree } from "./read.ts";

export type OutputContext = Parameters<Helper["prepareContext"]>[0];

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

export function readProgram(program: Command, options: ReaderOptions): Help {
  const adjust = (help: Help, command: Command): Help => ({
    ...help,
    header: addedText(command, "before"),
    footer: addedText(command, "after"),
  });
  return amended(withoutRedundantInherited(readTree(program, { adjust })), options, program);
}

export function renderPage(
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
