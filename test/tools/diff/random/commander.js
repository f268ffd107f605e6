import { Argument, Command, Option } from "commander";
import { fromCommander } from "helpwright/commander";
import { commander as features } from "../../../support/features/commander.js";
import { variedSettings } from "../../../support/features/table.js";
import { inOrder, refusing, SHORTS } from "./programs.js";

const VALUES = {
  switch: "",
  negated: "",
  value: " <v>",
  optional: " [v]",
  list: " <v...>",
  parseInt: " <n>",
  parseFloat: " <n>",
};
const isSwitch = ({ kind }) => !VALUES[kind];
const longOf = ({ kind, long }) => (kind === "negated" ? `--no-${long}` : `--${long}`);
const isNumeric = ({ kind }) => kind.startsWith("parse");

function createOption(each) {
  const option = new Option(
    (each.short ? `-${each.short}, ` : "") + longOf(each) + VALUES[each.kind],
    each.text,
  );
  if (isNumeric(each)) option.argParser(each.kind === "parseInt" ? Number.parseInt : Number.parseFloat);
  if (each.refuses) option.argParser(refusing(each.refuses, '{ code: "commander.invalidArgument" }'));
  if (each.default !== undefined) option.default(each.default);
  if (each.preset) option.preset(each.preset);
  if (each.choices) option.choices(each.choices);
  if (each.env) option.env(`${each.env}_${each.id}`);
  return option.makeOptionMandatory(each.required).hideHelp(each.hidden);
}

function fill(command, level, above, ran) {
  command
    .description(level.text)
    .exitOverride()
    .configureOutput({ writeErr() {}, writeOut() {} });
  command.allowUnknownOption(level.allowUnknownOption).allowExcessArguments(level.allowExcessArguments);
  command.enablePositionalOptions(level.enablePositionalOptions).passThroughOptions(level.passThroughOptions);
  command.combineFlagAndOptionalValue(level.combineFlagAndOptionalValue);
  // Showing help is an outcome, and its text is not needed.
  command.helpInformation = () => "";
  if (level.version) command.version(level.id);
  const made = new Map(level.options.map((each) => [each.id, createOption(each)]));
  for (const { id, conflicts, implies } of level.options) {
    if (conflicts) made.get(id).conflicts(made.get(conflicts).attributeName());
    if (implies) made.get(id).implies({ [made.get(implies).attributeName()]: true });
    command.addOption(made.get(id));
  }
  for (const { id, required, many, choices, default: fallback } of level.args) {
    const argument = new Argument(required ? `<${id}${many ? "..." : ""}>` : `[${id}${many ? "..." : ""}]`);
    command.addArgument((choices ? argument.choices(choices) : argument).default(fallback));
  }
  const readers = [
    ...above,
    ...Array.from(made, ([id, option]) => [id, () => command.getOptionValue(option.attributeName())]),
  ];
  if (level.hasAction)
    command.action(() =>
      ran({
        command: level.id,
        values: Object.fromEntries([
          ...readers.map(([id, read]) => [id, read()]),
          ...level.args.map(({ id }, index) => [id, command.processedArgs[index]]),
        ]),
        rest: level.args.at(-1)?.many ? [] : command.args.slice(level.args.length),
      }),
    );
  for (const each of level.commands) {
    const child = command.command(each.name, { isDefault: each.isDefault, hidden: each.hidden });
    fill(each.alias ? child.alias(each.alias) : child, each, readers, ran);
  }
  return command;
}

export const commander = {
  ...variedSettings(features),
  shorts: [...SHORTS, "4"],
  isValid(level, lineage) {
    const { options, args, commands, hasAction } = level;
    const byId = (id) => options.find((each) => each.id === id);
    const runsItself = hasAction && !commands.some(({ isDefault }) => isDefault);
    return (
      (runsItself || (commands.length > 0 && args.length === 0)) &&
      (lineage.length > 1 || !(level.alias || level.isDefault || level.hidden)) &&
      (!level.passThroughOptions || (lineage.at(-2)?.enablePositionalOptions ?? true)) &&
      !(level.version && options.some(({ long }) => long === "version")) &&
      !(level.isDefault && (commands.length > 0 || lineage.at(-2).passThroughOptions)) &&
      // Positional options work only if they are on from the program down.
      (!level.enablePositionalOptions || (lineage.at(-2)?.enablePositionalOptions ?? true)) &&
      inOrder(args) &&
      args.every((each) => !each.default || !each.required) &&
      options.every(
        (each) =>
          (each.default === undefined ||
            (each.kind === "switch"
              ? each.default === true
              : each.default !== true && !isSwitch(each) && !isNumeric(each))) &&
          (!each.preset || (each.kind === "optional" && (each.choices?.includes(each.preset) ?? true))) &&
          (!each.choices || !(isSwitch(each) || isNumeric(each))) &&
          (!each.refuses || (each.kind === "value" && !each.choices)) &&
          !(each.required && isSwitch(each)) &&
          (!each.implies || (byId(each.implies).kind === "switch" && !byId(each.implies).default)),
      )
    );
  },
  takesDashed: true,
  joinsShortValues: true,
  isSwitch,
  collects: ({ kind }) => kind === "list",
  spellings: (each) => [longOf(each), ...(each.short ? [`-${each.short}`] : [])],
  variableOf: ({ env, id }) => env && `${env}_${id}`,
  builtIn: ["--help", "--version", "-V", "help"],
  load: (spec) => ({
    help: fromCommander(fill(new Command("t"), spec, [])),
    run(words) {
      let outcome;
      try {
        fill(new Command("t"), spec, [], (ran) => {
          outcome = ran;
        }).parse(words, { from: "user" });
      } catch (error) {
        if (!error.code?.startsWith("commander.")) throw error;
        if (error.exitCode === 0)
          return {
            command: error.code === "commander.version" ? `version ${error.message}` : "help",
            values: {},
            rest: [],
          };
      }
      return outcome;
    },
  }),
};
