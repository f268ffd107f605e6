import { createRequire } from "node:module";
import { Args, Command, Config, Flags } from "@oclif/core";
import { normalizeArgv } from "@oclif/core/help";
import { fromOclif } from "helpwright/oclif";
import { oclif as features } from "../../../support/features/oclif.js";
import { variedSettings } from "../../../support/features/table.js";
import { inOrder, lineagesOf, refusing } from "./programs.js";

const loaded = createRequire(import.meta.url)("./oclif-commands.cjs");
const isSwitch = ({ kind }) => kind === "boolean";

function createCommand(level, above) {
  const longOf = (id) => id && [level.options.find((each) => each.id === id).long];
  const group = level.options.flatMap(({ id, oneOf }) => (oneOf ? [id, oneOf] : []));
  const rule = level.options.find(({ oneOf }) => oneOf)?.oneOfRule;
  const flags = level.options.map(
    ({ id, kind, long, short, alias, choices, env, conflicts, needs, text, refuses, ...settings }) => [
      long,
      Flags[kind]({
        ...settings,
        char: short,
        aliases: alias && [alias],
        options: choices,
        env: env && `${env}_${id}`,
        exclusive: longOf(conflicts),
        dependsOn: longOf(needs),
        summary: text,
        ...(refuses && { parse: refusing(refuses) }),
        ...(group.includes(id) && { [rule]: group.flatMap(longOf) }),
      }),
    ],
  );
  const isBase = ([long]) => level.options.find((each) => each.long === long).isBase;
  const aliases = level.alias ? [[...above, level.alias].join(":")] : [];
  return class extends Command {
    static summary = level.text;
    static hidden = level.hidden;
    static strict = level.strict;
    static aliases = level.aliasKind === "hidden" ? [] : aliases;
    static hiddenAliases = level.aliasKind === "hidden" ? aliases : [];
    static deprecateAliases = level.aliasKind === "deprecated";
    static baseFlags = Object.fromEntries(flags.filter(isBase));
    static flags = Object.fromEntries(flags.filter((each) => !isBase(each)));
    static args = Object.fromEntries(
      level.args.map(({ id, kind, choices, many, ...settings }) => [
        id,
        Args[kind]({ ...settings, options: choices, multiple: many, ignoreStdin: true }),
      ]),
    );
    // Or oclif warns after each line that it refuses.
    parsed = true;
    warn() {}
    catch() {}
    async run() {
      const { flags, args, argv } = await this.parse();
      return {
        command: level.id,
        values: Object.fromEntries([
          ...level.args.map(({ id }) => [id, args[id]]),
          ...level.options.map(({ id, long }) => [id, flags[long]]),
        ]),
        rest: level.args.at(-1)?.many ? [] : argv.slice(level.args.length),
      };
    }
  };
}

function fits({ kind, default: fallback, choices, min, max, exists }) {
  const type = { boolean: "boolean", integer: "number", string: "string" }[kind];
  return (
    (fallback === undefined || (typeof fallback === type && (choices?.includes(fallback) ?? true))) &&
    (!choices || kind === "string") &&
    (!(min || max) || kind === "integer") &&
    (!exists || kind === "file" || kind === "directory")
  );
}

export const oclif = {
  ...variedSettings(features),
  isValid(level, lineage) {
    const { options, args, commands } = level;
    if (lineage.length === 1)
      return options.length + args.length === 0 && !level.alias && level.strict && !level.hidden;
    const grouped = options.filter(({ id, oneOf }) => oneOf || options.some((each) => each.oneOf === id));
    return (
      // An alias does not lead to the commands below.
      !(level.alias && commands.length > 0) &&
      inOrder(args) &&
      (!args.at(-1)?.many || args.slice(0, -1).every(({ required }) => required)) &&
      args.every((each) => fits(each) && !(each.exists && commands.length > 0)) &&
      grouped.every((each) => each.default === undefined && !each.required) &&
      options.every(
        (each) =>
          fits(each) &&
          (!each.refuses || each.kind === "string") &&
          // oclif leaves a rejection unhandled if it refuses one value of a list, and `parse` another.
          !(each.refuses && each.multiple && each.choices) &&
          (isSwitch(each) ? !each.multiple : !each.allowNo) &&
          (each.multiple ? each.default === undefined : !each.delimiter && !each.multipleNonGreedy) &&
          (!each.delimiter || (each.kind === "string" && !each.choices)),
      )
    );
  },
  isSwitch,
  collects: ({ multiple }) => multiple,
  spellings({ long, alias, short, allowNo }) {
    const names = [long, alias].filter(Boolean).flatMap((name) => (allowNo ? [name, `no-${name}`] : [name]));
    return [...names.map((name) => `--${name}`), ...(short ? [`-${short}`] : [])];
  },
  variableOf: ({ env, id }) => env && `${env}_${id}`,
  async load(spec) {
    loaded.current = Object.fromEntries(
      lineagesOf(spec)
        .slice(1)
        .map((lineage) => {
          const names = lineage.slice(1).map(({ name }) => name);
          return [names.join(":"), createCommand(lineage.at(-1), names.slice(0, -1))];
        }),
    );
    const commands = { strategy: "explicit", target: "./oclif-commands.cjs", identifier: "current" };
    const pjson = { name: "t", version: "1.0.0", oclif: { bin: "t", topicSeparator: " ", commands } };
    const config = await Config.load({
      root: import.meta.dirname,
      pjson,
      userPlugins: false,
      devPlugins: false,
    });
    return {
      help: await fromOclif(config),
      async run(words) {
        const [id, ...rest] = normalizeArgv(config, words);
        return config.findCommand(id ?? "") && config.runCommand(id, rest);
      },
    };
  },
};
