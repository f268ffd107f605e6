import { createRequire } from "node:module";
import { Command, Config } from "@oclif/core";

const loaded = createRequire(import.meta.url)("./commands.cjs");

/**
 * oclif's own `Config` for a program named `kiln`, from each command's static fields and the `oclif`
 * settings.
 */
export function configOf(fieldsById, settings = {}) {
  loaded.current = Object.fromEntries(
    Object.entries(fieldsById).map(([id, fields]) => [
      id,
      Object.assign(
        class extends Command {
          run() {}
        },
        fields,
      ),
    ]),
  );
  const commands = { strategy: "explicit", target: "./commands.cjs", identifier: "current" };
  // The settings are copied, because oclif writes to its topics.
  const oclif = { bin: "kiln", topicSeparator: " ", commands, ...structuredClone(settings) };
  const pjson = { name: "kiln", version: "1.0.0", description: "Fires pots", oclif };
  return Config.load({ root: import.meta.dirname, pjson, userPlugins: false, devPlugins: false });
}
