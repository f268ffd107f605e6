// yargs 17 and 18 have the class `YargsInstance`, which only their ES modules export. Before 17, a
// factory makes each instance with methods of its own, and every run goes through `_parseArgs`.

import { readFileSync } from "node:fs";
import { drawsErrors } from "../../../../adapters/adapter-options.ts";
import { ERRORS_NOT_HOOKED } from "../../../../adapters/ignored-settings.ts";
import { unsupported } from "../../../../adapters/unsupported.ts";
import { ignoredSettings } from "../../../../adapters/yargs/ignored.ts";
import {
  BUILT_IN,
  RECOMMENDS_COMMANDS,
  supportedInstance,
  YARGS_VERSIONS,
} from "../../../../adapters/yargs/internals.ts";
import { loadYargsHelp } from "../../../../adapters/yargs/load-yargs-help.ts";
import { recordCalls } from "../../../../adapters/yargs/record-calls.ts";
import type { Found } from "../../report.ts";
import { finishByPrinting, finishLater, reportCandidate } from "../finish.ts";
import { looksAhead, type Parse, withLookAheadWarning } from "../look-ahead.ts";
import {
  callingFiles,
  fallbackName,
  type Methods,
  type ParserProbe,
  packageOf,
  toFound,
  watchMethods,
} from "../patching.ts";

/** Methods that yargs 16 has on the instance, and that 17 and later return from `getInternalMethods`. */
interface Internals {
  getUsageInstance(): { getDescriptions(): Record<string, string | undefined>; getUsage(): unknown[] };
  getCommandInstance(): { getCommands(): string[]; hasDefaultCommand(): boolean };
}

interface AnyYargs extends Partial<Internals> {
  getInternalMethods?(): Internals;
  getStrict(): boolean;
  scriptName?(name: string): void;
  showHelp(level: string): void;
  customScriptName?: boolean;
  parsed: unknown;
}

async function readYargs(yargs: object): Promise<Found> {
  const program = supportedInstance(yargs);
  const instance = program as object as AnyYargs;
  const ownName = instance.customScriptName;
  if (!ownName) instance.scriptName?.(fallbackName());
  const ignored: string[] = [];
  const help = await loadYargsHelp().readProgram(program, {}, (each) =>
    ignored.push(...ignoredSettings(each)),
  );
  return {
    ...toFound(help, ownName),
    ignoredSettings: [...new Set(ignored)],
    whyErrorIsUnused: drawsErrors(program) ? undefined : ERRORS_NOT_HOOKED,
  };
}

/** Whether the file that has just called yargs also has a call such as `.help()` or `.help("h")`. */
function callerTurnsHelpOn(): boolean {
  const caller = callingFiles().find((file) => packageOf(file)?.name !== "yargs");
  return (
    caller !== undefined && /^(?!\s*(?:\/\/|\/?\*)).*\.help\(\s*[)"'`]/m.test(readFileSync(caller, "utf8"))
  );
}

function describeParse(yargs: AnyYargs): Parse {
  const methods = yargs.getInternalMethods?.() ?? (yargs as Internals);
  const [usage, commands] = [methods.getUsageInstance(), methods.getCommandInstance()];
  const texts = Object.entries(usage.getDescriptions());
  return {
    wouldAct:
      texts.some(([, text]) => text === `${BUILT_IN}Show help`) ||
      yargs.getStrict() ||
      commands.hasDefaultCommand() ||
      commands.getCommands().length + usage.getUsage().length > 0,
    described: texts.filter(([, text]) => text && !text.startsWith(BUILT_IN)).map(([name]) => name),
    turnsHelpOnLater: callerTurnsHelpOn(),
  };
}

function watchClass(prototype: Methods | undefined): void {
  if (prototype && !(RECOMMENDS_COMMANDS in prototype)) recordCalls(prototype, false);
  watchMethods(
    prototype,
    ["parse", "parseSync", "parseAsync", "showHelp", "getHelp"],
    (self: AnyYargs, method) => {
      const parse = method.startsWith("parse") ? describeParse(self) : { wouldAct: true, described: [] };
      const read = async (): Promise<Found> => withLookAheadWarning(await readYargs(self), parse);
      if (looksAhead(parse)) read().then(reportCandidate, () => {});
      else finishLater(read);
    },
  );
}

function watchOldInstance(instance: Methods, version: string | undefined): void {
  watchMethods(instance._parseArgs ? instance : undefined, ["_parseArgs"], (self: AnyYargs) => {
    if (looksAhead(describeParse(self))) return;
    finishByPrinting(unsupported(YARGS_VERSIONS, version).message, () => {
      if (!self.customScriptName) self.scriptName?.(fallbackName());
      // `showHelp` reads the result of the last parse, and would start a parse if there were no result.
      self.parsed = { argv: {}, aliases: {}, newAliases: {} };
      self.showHelp("log");
    });
  });
}

export const probe: ParserProbe = {
  read: readYargs,
  signature: { patterns: [/class YargsInstance\b/] },
  patch(exports, file) {
    if (exports.YargsInstance) return watchClass(exports.YargsInstance.prototype);
    const from = packageOf(file);
    const given = exports.Yargs ?? exports["module.exports"] ?? exports;
    if (from?.name !== "yargs" || typeof given !== "function") return undefined;
    const create = given as (...given: unknown[]) => Methods;
    if (!(Number.parseInt(from.version ?? "", 10) < 17)) return watchClass(Object.getPrototypeOf(create()));
    const watched = new Proxy(create, {
      apply(target, self, parts) {
        const made = Reflect.apply(target, self, parts);
        watchOldInstance(Object(made), from.version);
        return made;
      },
    });
    return exports.Yargs ? { ...exports, Yargs: watched } : watched;
  },
};
