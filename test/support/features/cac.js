import { cac as create } from "cac";
import { fromCac } from "helpwright/cac";
import { COMMANDS, declaredIn, ignored, irrelevant, notCompared, read, TEXT, toggle } from "./table.js";

const declared = (opening) => declaredIn("cac/dist/index.d.ts", opening);

function sample(use = () => {}) {
  const cli = create("kiln");
  const fire = cli.command("fire", "Heat").action(() => {});
  use({ cli, fire });
  return cli;
}

const PROGRAM = [
  read("name", { use: ({ cli }) => Object.assign(cli, { name: "oven" }) }),
  read("command commands", { use: ({ cli }) => cli.command("cool") }),
  read("option globalCommand", { use: ({ cli }) => cli.option("--zone <name>", "Where") }),
  read("usage", { use: ({ cli }) => cli.usage("<anything>") }),
  read("example", { use: ({ cli }) => cli.example("kiln fire") }),
  read("version showVersionOnExit", { use: ({ cli }) => cli.version("1.0") }),
  read("help showHelpOnExit outputHelp", { use: ({ cli }) => cli.help() }),
  read("matchedCommand matchedCommandName", { note: "They tell which page --help shows" }),
  irrelevant("parse runMatchedCommand unsetMatchedCommand outputVersion", "They run the program"),
  irrelevant("rawArgs args options", "The result of a parse"),
];

const COMMAND = [
  read("rawName name args", { varies: { argument: { required: toggle, many: toggle } } }),
  read("description", { varies: { command: { text: TEXT } } }),
  read("alias aliasNames isMatched", { varies: { command: { alias: [undefined, ...COMMANDS] } } }),
  read("isDefaultCommand", { varies: { command: { isDefault: toggle } } }),
  read("allowUnknownOptions config", { varies: { command: { allowUnknownOptions: toggle } } }),
  read("ignoreOptionDefaultValue", { varies: { command: { ignoreOptionDefaultValue: toggle } } }),
  read("option options hasOption", { use: ({ fire }) => fire.option("--fast", "Be quick") }),
  read("usage usageText", { use: ({ fire }) => fire.usage("fire <anything>") }),
  read("example examples", { use: ({ fire }) => fire.example("kiln fire") }),
  read("version versionNumber", { use: ({ fire }) => fire.version("1.0") }),
  read("checkUnusedArgs", { note: "cac 6 lacks it, and so takes extra words" }),
  ignored("helpCallback", { note: "--help follows it. lint says that snapshots and documents do not." }),
  notCompared("action commandAction", {
    use: ({ fire }) => fire.action(undefined),
    note: "With no action, cac checks nothing",
  }),
  irrelevant("cli globalCommand isGlobalCommand", "Links within the program"),
  irrelevant(
    "outputHelp outputVersion checkRequiredArgs checkUnknownOptions checkOptionValue",
    "cac calls them as it runs",
  ),
];

const COMMAND_CONFIG = [
  read("allowUnknownOptions ignoreOptionDefaultValue", { note: "The methods of these names set them" }),
];

const OPTION = [
  read("rawName name names isBoolean required negated", {
    varies: { option: { kind: ["switch", "negated", "value", "optional"] } },
  }),
  read("description", { varies: { option: { text: TEXT } } }),
  read("config default", { varies: { option: { default: [undefined, "red", "blue", true] } } }),
  notCompared("type", {
    without: ({ fire }) => fire.option("--cone <n>", "How hot"),
    use: ({ fire }) => fire.option("--cone <n>", "How hot", { type: [Number] }),
    varies: { option: { type: [undefined, "String", "Number"] } },
  }),
];

export const cac = {
  sections: {
    CAC: { installed: () => declared("class CAC "), rows: PROGRAM },
    Command: { installed: () => declared("class Command {"), rows: COMMAND },
    "the config of a command": { installed: () => declared("interface CommandConfig"), rows: COMMAND_CONFIG },
    Option: { installed: () => ["class Option {", "interface OptionConfig"].flatMap(declared), rows: OPTION },
  },
  helpOf: (use) => fromCac(sample(use)),
};
