import * as commander14 from "commander";
import * as commander15 from "commander15";
import { fromCommander } from "helpwright/commander";
import { ignoredSettings } from "../../../src/sources/adapters/commander/ignored.ts";
import {
  CHOICES,
  COMMANDS,
  declaredIn,
  ignored,
  irrelevant,
  membersOf,
  notCompared,
  otherOption,
  read,
  TEXT,
  toggle,
} from "./table.js";

const { Command, Option } = commander14;
const inBoth = (create) => [commander14, commander15].flatMap((version) => membersOf(create(version)));
const declared = (opening) =>
  ["commander", "commander15"].flatMap((name) => declaredIn(`${name}/typings/index.d.ts`, opening));

function sample(use = () => {}) {
  const program = new Command("kiln").description("Fires pots");
  const zone = new Option("-z, --zone <name>", "Where").default("top");
  program.addOption(zone).option("--all", "Everything");
  const fire = program.command("fire").description("Heat").argument("[cone]", "How hot", "6");
  program.command("cool").description("Wait");
  use({ program, zone, fire });
  return program;
}

/** Replaces a method of commander's `Help`. */
const replacing =
  (name, value = () => "x") =>
  ({ program, fire }) =>
    [program, fire].map((each) => each.configureHelp({ [name]: value }));

const COMMAND = [
  read("command addCommand createCommand commands parent copyInheritedSettings", {
    use: ({ program }) => program.command("load"),
  }),
  read("option requiredOption addOption createOption options", { use: ({ fire }) => fire.option("--fast") }),
  read("argument arguments addArgument createArgument registeredArguments", {
    use: ({ fire }) => fire.argument("[pot]"),
  }),
  read("name nameFromFilename", { use: ({ program }) => program.nameFromFilename("oven.js") }),
  read("alias aliases", { varies: { command: { alias: [undefined, ...COMMANDS] } } }),
  read("action", { varies: { command: { hasAction: [true, false] } } }),
  read("version", { varies: { command: { version: toggle } } }),
  read("allowUnknownOption", { varies: { command: { allowUnknownOption: toggle } } }),
  read("allowExcessArguments", { varies: { command: { allowExcessArguments: toggle } } }),
  read("enablePositionalOptions", { varies: { command: { enablePositionalOptions: toggle } } }),
  read("passThroughOptions", { varies: { command: { passThroughOptions: toggle } } }),
  read("combineFlagAndOptionalValue", {
    varies: { command: { combineFlagAndOptionalValue: [true, false] } },
  }),
  read("description", { varies: { command: { text: TEXT } } }),
  read("summary", { use: ({ fire }) => fire.summary("Burn") }),
  read("usage", { use: ({ fire }) => fire.usage("<anything>") }),
  read("helpGroup commandsGroup", { use: ({ fire }) => fire.helpGroup("Hot:") }),
  read("optionsGroup", { use: ({ fire }) => fire.optionsGroup("Speed:").option("--fast") }),
  read("helpOption", { use: ({ program }) => program.helpOption("-?") }),
  read("helpCommand", { use: ({ program }) => program.helpCommand(false) }),
  read("addHelpText", { use: ({ program }) => program.addHelpText("after", "Bye") }),
  read("configureHelp createHelp", { use: replacing("commandDescription") }),
  read("configureOutput showHelpAfterError showSuggestionAfterError error help", {
    note: "They work as ever, around the page or the error",
  }),
  notCompared("addHelpOption", {
    use: ({ program }) => program.addHelpOption(new Option("-?").hideHelp()),
    note: "Read, unless hidden",
  }),
  notCompared("addHelpCommand", {
    use: ({ program }) => program.addHelpCommand(new Command().command("aid", { hidden: true })),
    note: "Read, unless hidden",
  }),
  notCompared("hook", { use: ({ program }) => program.hook("preAction", () => {}) }),
  notCompared("on", { use: ({ program }) => program.on("command:*", () => {}) }),
  notCompared("setOptionValue setOptionValueWithSource", {
    use: ({ program }) => program.setOptionValue("zone", "low"),
  }),
  notCompared("executableDir", { use: ({ program }) => program.executableDir("commands") }),
  ignored("helpInformation outputHelp", {
    use: ({ program }, name) => Object.assign(program, { [name]: () => "" }),
  }),
  irrelevant(
    "parse parseAsync parseOptions saveStateBeforeParse restoreStateBeforeParse",
    "They run the program",
  ),
  irrelevant(
    "missingArgument optionMissingArgument missingMandatoryOptionValue unknownOption unknownCommand",
    "commander calls them to raise an error",
  ),
  irrelevant("exitOverride", "How the program ends"),
  irrelevant(
    `args rawArgs processedArgs opts optsWithGlobals storeOptionsAsProperties getOptionValue getOptionValueSource
    getOptionValueSourceWithGlobals`,
    "The result of a parse",
  ),
];

const COMMAND_OPTIONS = [
  read("isDefault", { varies: { command: { isDefault: toggle } } }),
  read("hidden noHelp", { varies: { command: { hidden: toggle } } }),
  notCompared("executableFile", {
    without: ({ program }) => program.command("load", "Fill it"),
    use: ({ program }) => program.command("load", "Fill it", { executableFile: "fill.js" }),
  }),
];

const OPTION = [
  read("flags short long name attributeName required optional variadic negate is isBoolean", {
    varies: {
      option: { kind: ["switch", "negated", "value", "optional", "list", "parseInt", "parseFloat"] },
    },
  }),
  read("makeOptionMandatory mandatory", { varies: { option: { required: toggle } } }),
  read("default defaultValue", { varies: { option: { default: [undefined, "red", "blue", true] } } }),
  read("defaultValueDescription", { use: ({ zone }) => zone.default("top", "the top shelf") }),
  read("preset presetArg", { varies: { option: { preset: [undefined, "red", "blue"] } } }),
  read("choices argChoices", { varies: { option: { choices: CHOICES } } }),
  read("env envVar", { varies: { option: { env: [undefined, "KILN", "OVEN"] } } }),
  read("conflicts conflictsWith", { varies: { option: { conflicts: otherOption } } }),
  read("implies implied", { varies: { option: { implies: otherOption } } }),
  read("hideHelp hidden", { varies: { option: { hidden: toggle } } }),
  read("description", { varies: { option: { text: TEXT } } }),
  read("helpGroup helpGroupHeading", { use: ({ zone }) => zone.helpGroup("Place:") }),
  notCompared("argParser parseArg", {
    use: ({ zone }) => zone.argParser((word) => word.trim()),
    varies: { option: { refuses: [undefined, "red", "blue"] } },
  }),
];

const ARGUMENT = [
  read("name description", {
    use: ({ fire }) => Object.assign(fire.registeredArguments[0], { description: "Heat" }),
  }),
  read("required argRequired argOptional", { varies: { argument: { required: toggle } } }),
  read("variadic", { varies: { argument: { many: toggle } } }),
  read("choices argChoices", { varies: { argument: { choices: CHOICES } } }),
  read("default defaultValue defaultValueDescription", {
    varies: { argument: { default: [undefined, "red"] } },
  }),
  notCompared("argParser parseArg", {
    use: ({ fire }) => fire.registeredArguments[0].argParser((word) => word.trim()),
  }),
];

const HELP = [
  ...[
    "commandUsage",
    "commandDescription",
    "subcommandDescription",
    "optionDescription",
    "argumentDescription",
  ].map((name) => read(name, { use: replacing(name) })),
  ...["visibleCommands", "visibleOptions", "visibleArguments", "visibleGlobalOptions"].map((name) =>
    read(name, { use: replacing(name, () => []) }),
  ),
  read("sortSubcommands", { use: replacing("sortSubcommands", true) }),
  read("sortOptions compareOptions", { use: replacing("sortOptions", true) }),
  read("showGlobalOptions", { use: replacing("showGlobalOptions", false) }),
  read("helpWidth prepareContext", { note: "The width and colour of --help" }),
  ignored("formatHelp", { note: "Every command that reads the program warns of it" }),
  ignored(
    `subcommandTerm optionTerm argumentTerm groupItems formatItemList formatItem boxWrap preformatted displayWidth padWidth
    minWidthToWrap longestSubcommandTermLength longestOptionTermLength longestGlobalOptionTermLength
    longestArgumentTermLength styleTitle styleUsage styleCommandDescription styleOptionDescription
    styleSubcommandDescription styleArgumentDescription styleDescriptionText styleOptionTerm styleSubcommandTerm
    styleArgumentTerm styleOptionText styleArgumentText styleSubcommandText styleCommandText`,
    { use: (parts, name) => replacing(name)(parts) },
  ),
];

const OUTPUT = [
  read("getOutHelpWidth getErrHelpWidth getOutHasColors getErrHasColors", {
    note: "The width and colour of --help",
  }),
  irrelevant("writeOut writeErr outputError stripColor", "commander applies them to the finished text"),
];

export const commander = {
  sections: {
    Command: {
      installed: () => [...inBoth(({ Command }) => new Command()), ...declared("class Command ")],
      rows: COMMAND,
    },
    "the options of command()": {
      installed: () => ["interface CommandOptions", "interface ExecutableCommandOptions"].flatMap(declared),
      rows: COMMAND_OPTIONS,
    },
    Option: { installed: () => inBoth(({ Option }) => new Option("-a")), rows: OPTION },
    Argument: { installed: () => inBoth(({ Argument }) => new Argument("a")), rows: ARGUMENT },
    Help: { installed: () => inBoth(({ Help }) => new Help()), rows: HELP },
    configureOutput: { installed: () => declared("interface OutputConfiguration"), rows: OUTPUT },
  },
  helpOf: (use) => fromCommander(sample(use)),
  ignoredIn: (use) => ignoredSettings(sample(use)),
};
