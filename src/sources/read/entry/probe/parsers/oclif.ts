// oclif 4 and 5, which are CommonJS. Every run calls `run` in lib/main.js. oclif's other files look `run` up
// on that file's exports at each call, so replacing the export is enough. Older versions are left to print
// their help.

import { createRequire } from "node:module";
import { join } from "node:path";
import { isHooked } from "../../../../adapters/adapter-options.ts";
import { ERRORS_OUT_OF_REACH } from "../../../../adapters/ignored-settings.ts";
import type { Core } from "../../../../adapters/oclif/command.ts";
import { ignoredSettings } from "../../../../adapters/oclif/ignored.ts";
import { OCLIF_VERSIONS, readProgram } from "../../../../adapters/oclif/tree.ts";
import { isSupported, unsupported } from "../../../../adapters/unsupported.ts";
import type { Found } from "../../report.ts";
import { request } from "../channel.ts";
import { finishLater, finishNow, reportReason } from "../finish.ts";
import { type ParserProbe, packageOf, watchMethods } from "../patching.ts";

/** The path of the `package.json` of the @oclif/core that the program has loaded. */
let manifest: string | undefined;

const loadCore = (): typeof import("@oclif/core") => createRequire(manifest ?? request.entry)("@oclif/core");

async function readOclif(config: Parameters<typeof readProgram>[0]): Promise<Found> {
  const core = loadCore();
  const helpClass = await core.loadHelpClass(config).catch(() => undefined);
  return {
    help: await readProgram(config, core satisfies Core, {}, helpClass),
    ignoredSettings: ignoredSettings(config, isHooked(helpClass)),
    whyErrorIsUnused: ERRORS_OUT_OF_REACH,
  };
}

function refuseLoneCommand(): never {
  throw new Error(
    "it runs one oclif command directly. Give the package's folder, with an oclif configuration.",
  );
}

export const probe: ParserProbe = {
  read: readOclif,
  patch(exports, file) {
    const { name, version = "", folder = "" } = packageOf(file) ?? {};
    if (name !== "@oclif/core") return;
    const isMain = file === join(folder, "lib", "main.js");
    if (!isSupported(OCLIF_VERSIONS, version)) {
      // This oclif may belong to a dependency, so the program runs on: its own parser may still be found.
      if (isMain) reportReason(unsupported(OCLIF_VERSIONS, version).message);
      return;
    }
    manifest ??= join(folder, "package.json");
    if (isMain) {
      exports.run = (_: never, options: never): never =>
        finishLater(async () => readOclif(await loadCore().Config.load(options ?? request.entry)));
    }
    // A command that is run directly, as by `MyCommand.run()`, has no oclif configuration to read the program
    // from.
    watchMethods(exports.Command?.prototype, ["_run"], () => finishNow(refuseLoneCommand));
  },
};
