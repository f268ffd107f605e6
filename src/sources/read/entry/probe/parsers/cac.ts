// cac 6 and 7. Both export the function `cac`, and a program is run by the method `parse` of what that
// returns.

import type { CAC } from "cac";
import { isHooked } from "../../../../adapters/adapter-options.ts";
import { fromCac } from "../../../../adapters/cac/index.ts";
import { ERRORS_OUT_OF_REACH } from "../../../../adapters/ignored-settings.ts";
import type { Found } from "../../report.ts";
import { finishNow, reportCandidate } from "../finish.ts";
import { looksAhead, withLookAheadWarning } from "../look-ahead.ts";
import { fallbackName, type ParserProbe, packageOf, toFound, watchMethods } from "../patching.ts";

const CALLBACK_IS_IGNORED =
  'the callback of cli.help() has no effect on snapshots and documents: use amend, or override "page"';

function readCac(cli: CAC): Found {
  const ownName = cli.name;
  cli.name ||= fallbackName();
  const { helpCallback } = cli.globalCommand;
  const hasCallback = isHooked(cli) ? Object(helpCallback).authorsCallback : helpCallback;
  return {
    ...toFound(fromCac(cli), ownName),
    ignoredSettings: hasCallback ? [CALLBACK_IS_IGNORED] : [],
    whyErrorIsUnused: ERRORS_OUT_OF_REACH,
  };
}

export const probe: ParserProbe = {
  read: readCac,
  signature: { patterns: [/class CAC\b|CAC = class/] },
  patch({ cac: create, CAC: Class }, file) {
    if (typeof create !== "function" || !(Class || packageOf(file)?.name === "cac")) return;
    watchMethods(Object.getPrototypeOf(create()), ["parse", "outputHelp"], (self: CAC, method) => {
      const parse = {
        wouldAct: method !== "parse" || self.commands.length > 0,
        described: self.globalCommand.options
          .filter(({ description }) => description)
          .map(({ name }) => name),
      };
      const read = (): Found => withLookAheadWarning(readCac(self), parse);
      if (looksAhead(parse)) reportCandidate(read());
      else finishNow(read);
    });
  },
};
