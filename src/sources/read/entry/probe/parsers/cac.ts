// cac 6 and 7. Both export the function `cac`, whose instances run through `parse`.
import type { CAC } from "cac";
import { fromCac } from "../../../../adapters/cac/index.ts";
import type { Found } from "../../report.ts";
import { finishNow, suggest } from "../finish.ts";
import { looksAhead, withDoubt } from "../look-ahead.ts";
import { fallbackName, found, type ParserProbe, packageOf, watchMethods } from "../patching.ts";

function readCac(cli: CAC): Found {
  const hasName = cli.name;
  cli.name ||= fallbackName();
  return found(fromCac(cli), hasName);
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
      const read = (): Found => withDoubt(readCac(self), parse);
      if (looksAhead(parse)) suggest(read());
      else finishNow(read);
    });
  },
};
