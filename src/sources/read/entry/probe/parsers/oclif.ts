// oclif 4 and 5, which are CommonJS. Every run goes through `run` in lib/main.js, and the package's
// other files look that up on the exports at each call. Older versions are left to print their help.
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Core } from "../../../../adapters/oclif/command.ts";
import { readProgram } from "../../../../adapters/oclif/tree.ts";
import { isSupported, unsupported } from "../../../../adapters/unsupported.ts";
import type { Found } from "../../report.ts";
import { request } from "../channel.ts";
import { explainFailure, finishLater, finishNow } from "../finish.ts";
import { type ParserProbe, packageOf, watchMethods } from "../patching.ts";

/** The program's own copy, by its `package.json`. */
let manifest: string | undefined;

const loadCore = (): typeof import("@oclif/core") => createRequire(manifest ?? request.entry)("@oclif/core");

async function readOclif(config: Parameters<typeof readProgram>[0]): Promise<Found> {
  const core = loadCore();
  const helpClass = await core.loadHelpClass(config).catch(() => undefined);
  return { help: await readProgram(config, core satisfies Core, {}, helpClass) };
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
    if (!isSupported(name, version)) {
      // It may be a dependency's, and the program's own parser may still be found.
      if (isMain) explainFailure(unsupported(name, version).message);
      return;
    }
    manifest ??= join(folder, "package.json");
    if (isMain) {
      exports.run = (_: never, options: never): never =>
        finishLater(async () => readOclif(await loadCore().Config.load(options ?? request.entry)));
    }
    // A command that is run on its own has no configuration that lists it.
    watchMethods(exports.Command?.prototype, ["_run"], () => finishNow(refuseLoneCommand));
  },
};
