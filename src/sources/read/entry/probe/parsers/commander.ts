// commander 2 to 15. commander is recognised by its class and not by its package, so that a copy in a vendor
// folder is found too. Every run calls `parse` or `parseAsync`. The adapter needs `createHelp`, which
// commander has from version 7, so an older program is made to print its page.

import type { EventEmitter } from "node:events";
import type { Command } from "commander";
import { drawsErrors, rendererOf } from "../../../../adapters/adapter-options.ts";
import { ignoredSettings } from "../../../../adapters/commander/ignored.ts";
import { fromCommander } from "../../../../adapters/commander/index.ts";
import { COMMANDER_VERSIONS, isCustom } from "../../../../adapters/commander/internals.ts";
import { ERRORS_NOT_HOOKED } from "../../../../adapters/ignored-settings.ts";
import { unsupported } from "../../../../adapters/unsupported.ts";
import type { Found } from "../../report.ts";
import { finishByPrinting, finishNow, reportCandidate } from "../finish.ts";
import { looksAhead, type Parse, withLookAheadWarning } from "../look-ahead.ts";
import { fallbackName, type ParserProbe, packageOf, toFound, watchMethods } from "../patching.ts";

const treeOf = (command: Command): Command[] => [command, ...command.commands.flatMap(treeOf)];
const rootOf = (command: Command): Command => (command.parent ? rootOf(command.parent) : command);

/**
 * Captures the text that a command's listeners for "--help" print, and adds it as "afterHelp" text, which the
 * adapter reads. `.on("--help", ...)` is commander's old way to add text to a page.
 */
function keepPrintedText(command: Command): void {
  const emitter = command as unknown as EventEmitter;
  if (emitter.listenerCount("--help") === 0) return;
  const { write } = process.stdout;
  let text = "";
  process.stdout.write = (chunk: string | Uint8Array): boolean => {
    text += Buffer.from(chunk).toString();
    return true;
  };
  try {
    emitter.emit("--help");
  } finally {
    process.stdout.write = write;
  }
  emitter.prependListener("afterHelp", (context) => context.write(text));
}

function readCommander(command: Command): Found {
  const program = rootOf(command);
  const ownName = program.name();
  if (!ownName) program.name(fallbackName());
  const commands = treeOf(program);
  commands.forEach(keepPrintedText);
  const hasOwnFormat = commands.some((each) => isCustom(each.createHelp(), "formatHelp"));
  const restyled = commands.find((each) => rendererOf(each) && rendererOf(each) !== rendererOf(program));
  const warnings = [
    hasOwnFormat &&
      "the program has its own formatHelp, which is not used: what only that prints is missing here",
    restyled &&
      `the command ${restyled.name()} has a renderer of its own, and only the program's is used here`,
  ];
  return {
    ...toFound(
      fromCommander(program),
      ownName,
      warnings.filter((each) => typeof each === "string"),
    ),
    ignoredSettings: [...new Set(commands.flatMap(ignoredSettings))],
    whyErrorIsUnused: drawsErrors(program) ? undefined : ERRORS_NOT_HOOKED,
  };
}

function describeParse(command: Command): Parse {
  const fields = command as unknown as Readonly<Record<string, unknown>>;
  // `_hasHelpOption` up to commander 11, `_helpOption` since.
  const hasHelp = fields._hasHelpOption !== false && fields._helpOption !== null;
  return {
    wouldAct:
      hasHelp || !fields._allowUnknownOption || Boolean(fields._actionHandler) || command.commands.length > 0,
    described: command.options.filter(({ description }) => description).map((option) => option.name()),
  };
}

export const probe: ParserProbe = {
  read: readCommander,
  signature: { patterns: [/class Command\b/] },
  patch({ Command }, file) {
    const prototype = Command?.prototype;
    if (!prototype?.helpInformation || !prototype.parseOptions) return;
    const { outputHelp } = prototype as unknown as Command;
    const from = packageOf(file);
    watchMethods(prototype, ["parse", "parseAsync", "help", "outputHelp"], (self: Command, method) => {
      const parse = method.startsWith("parse") ? describeParse(self) : { wouldAct: true, described: [] };
      if (!prototype.createHelp) {
        if (looksAhead(parse)) return;
        const { message } = unsupported(
          COMMANDER_VERSIONS,
          from?.name === "commander" ? from.version : undefined,
        );
        Reflect.set(self, "_name", self.name() || fallbackName());
        finishByPrinting(message, () => outputHelp.call(self, undefined as never));
      }
      const read = (): Found => withLookAheadWarning(readCommander(self), parse);
      if (looksAhead(parse)) reportCandidate(read());
      else finishNow(read);
    });
  },
};
