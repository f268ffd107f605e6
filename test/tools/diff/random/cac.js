import { cac as create } from "cac";
import { fromCac } from "helpwright/cac";
import { cac as features } from "../../../support/features/cac.js";
import { variedSettings } from "../../../support/features/table.js";
import { inOrder, isDistinct, namesOf } from "./programs.js";

const VALUES = { switch: "", negated: "", value: " <v>", optional: " [v]" };
const isSwitch = ({ kind }) => !VALUES[kind];
const longOf = ({ kind, long }) => (kind === "negated" ? `--no-${long}` : `--${long}`);
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

function addOptions(owner, { options }) {
  for (const each of options) {
    const notation = (each.short ? `-${each.short}, ` : "") + longOf(each) + VALUES[each.kind];
    owner.option(notation, each.text, { default: each.default, type: each.type && [globalThis[each.type]] });
  }
}

/** The program's own options are global, and the rest of its settings go to the command with no name. */
function define(spec, ran) {
  const cli = create("t");
  addOptions(cli, spec);
  const hasDefault = spec.commands.some(({ isDefault }) => isDefault);
  for (const level of hasDefault ? spec.commands : [spec, ...spec.commands]) {
    const isProgram = level === spec;
    const args = level.args.map(({ id, required, many }) => {
      const name = many ? `...${id}` : id;
      return required ? `<${name}>` : `[${name}]`;
    });
    const { allowUnknownOptions, ignoreOptionDefaultValue } = level;
    const notation = [isProgram ? "" : level.name, ...args].join(" ").trim();
    const command = cli.command(notation, level.text, { allowUnknownOptions, ignoreOptionDefaultValue });
    if (!isProgram) addOptions(command, level);
    for (const alias of [level.alias, level.isDefault && "!"].filter(Boolean)) command.alias(alias);
    command.action((...given) => {
      const options = [...new Set([...spec.options, ...level.options])];
      const values = [
        ...options.map(({ id, long }) => [id, given.at(-1)[camelCase(long)]]),
        ...level.args.map(({ id }, index) => [id, given[index]]),
      ];
      ran({ command: level.id, values: Object.fromEntries(values), rest: [] });
    });
  }
  return cli;
}

export const cac = {
  ...variedSettings(features),
  isValid(level, lineage) {
    const { options, args, commands } = level;
    const hasDefault = commands.some(({ isDefault }) => isDefault);
    return (
      lineage.length <= 2 &&
      (lineage.length > 1 || !level.isDefault) &&
      !(level.alias && commands.some((each) => [each.name, each.alias].includes(level.alias))) &&
      !(
        hasDefault &&
        (args.length > 0 || level.alias || level.allowUnknownOptions || level.ignoreOptionDefaultValue)
      ) &&
      isDistinct(lineage.flatMap((each) => each.options.flatMap(namesOf)).map(camelCase)) &&
      inOrder(args) &&
      options.every(
        (each) =>
          each.long !== "version" &&
          (each.default === undefined ||
            (each.default === true ? each.kind === "switch" : !isSwitch(each))) &&
          (!each.type || each.kind === "value") &&
          // The short flag of `--no-lid` would turn the lid on.
          !(each.kind === "negated" && each.short) &&
          // cac gives a switch with a dash in its name the next word as its value.
          !(isSwitch(each) && /[-A-Z]/.test(each.long)),
      )
    );
  },
  takesFlagsEarly: true,
  isSwitch,
  collects: () => false,
  spellings: (each) => [
    longOf(each),
    ...(each.kind === "switch" ? [`--no-${each.long}`] : []),
    ...(isSwitch(each) ? [] : [`--${camelCase(each.long)}`]),
    ...(each.short ? [`-${each.short}`] : []),
  ],
  variableOf: () => undefined,
  load: (spec) => ({
    help: fromCac(define(spec)),
    run(words) {
      let outcome;
      try {
        define(spec, (ran) => {
          outcome = ran;
        }).parse(["node", "t", ...words]);
      } catch (error) {
        if (error.name !== "CACError") throw error;
      }
      return outcome;
    },
  }),
};
