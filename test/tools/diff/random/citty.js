import { runCommand } from "citty";
import { fromCitty } from "helpwright/citty";
import { citty as features } from "../../../support/features/citty.js";
import { variedSettings } from "../../../support/features/table.js";
import { inOrder, isDistinct, namesOf } from "./programs.js";

const isSwitch = ({ kind }) => kind === "boolean";

function define(level, ran) {
  const flags = level.options.map(({ long, kind, text, short, alias, choices, ...settings }) => [
    long,
    { ...settings, type: kind, description: text, alias: [short, alias].filter(Boolean), options: choices },
  ]);
  const positionals = level.args.map(({ id, ...settings }) => [id, { ...settings, type: "positional" }]);
  const run = ({ args }) => {
    const values = [
      ...level.options.map(({ id, long }) => [id, args[long]]),
      ...level.args.map(({ id }) => [id, args[id]]),
    ];
    ran({ command: level.id, values: Object.fromEntries(values), rest: args._.slice(level.args.length) });
  };
  const subCommands = Object.fromEntries(level.commands.map((each) => [each.name, define(each, ran)]));
  return {
    meta: { name: level.name, description: level.text, hidden: level.hidden, alias: level.alias },
    args: Object.fromEntries([...flags, ...positionals]),
    default: level.commands.find(({ isDefault }) => isDefault)?.name,
    ...(level.commands.length > 0 ? { subCommands } : { run }),
  };
}

export const citty = {
  ...variedSettings(features),
  isValid(level, lineage) {
    const { options, args, commands } = level;
    return (
      (lineage.length > 1 || !(level.alias || level.isDefault || level.hidden)) &&
      // A command with subcommands passes nothing on to them.
      (commands.length === 0 || options.length + args.length === 0) &&
      // citty takes the first word for a command, and so never gives it to the default one.
      !(level.isDefault && commands.length + args.length > 0) &&
      isDistinct(options.flatMap(namesOf)) &&
      inOrder(args) &&
      args.every((each) => !(each.default && each.required)) &&
      options.every(
        (each) =>
          each.long !== "version" &&
          (each.default === undefined ||
            (isSwitch(each) === (each.default === true) && (each.choices?.includes(each.default) ?? true))) &&
          // Such a flag changes nothing, so no line can show that it is gone.
          !(each.default === true && each.short) &&
          Boolean(each.choices) === (each.kind === "enum") &&
          // citty does not insist on an enum.
          !(each.required && each.kind !== "string"),
      )
    );
  },
  fillsInValues: true,
  isSwitch,
  collects: () => false,
  spellings: (each) => [
    ...[each.long, each.alias]
      .filter(Boolean)
      .flatMap((name) => (isSwitch(each) ? [`--${name}`, `--no-${name}`] : `--${name}`)),
    ...(each.short ? [`-${each.short}`] : []),
  ],
  variableOf: () => undefined,
  load: async (spec) => ({
    help: await fromCitty(define(spec)),
    async run(rawArgs) {
      let outcome;
      const main = define(spec, (ran) => {
        outcome = ran;
      });
      await runCommand(main, { rawArgs }).catch((error) => {
        if (error.name !== "CLIError") throw error;
      });
      return outcome;
    },
  }),
};
