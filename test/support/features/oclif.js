import { Args, Constraints, Flags } from "@oclif/core";
import { fromOclif } from "helpwright/oclif";
import * as oclif5 from "oclif5";
import { ignoredSettings } from "../../../src/sources/adapters/oclif/ignored.ts";
import { configOf } from "../../sources/adapters/oclif/program.js";
import {
  CHOICES,
  COMMANDS,
  declaredIn,
  ignored,
  irrelevant,
  notCompared,
  otherOption,
  read,
  TEXT,
  toggle,
} from "./table.js";

const declared = (file, ...openings) =>
  ["@oclif/core", "oclif5"].flatMap((name) =>
    openings.flatMap((opening) => declaredIn(`${name}/lib/${file}.d.ts`, opening)),
  );

function sample(use = () => {}) {
  const fire = { flags: { zone: Flags.string(), fast: Flags.boolean() }, args: { cone: Args.string() } };
  const settings = {};
  use({ fire, settings });
  return configOf({ "pot:fire": fire }, settings);
}

const command = (fields) => ({ use: ({ fire }) => Object.assign(fire, fields) });
const flag = (fields) => ({ use: ({ fire }) => Object.assign(fire.flags.zone, fields) });
const arg = (fields) => ({ use: ({ fire }) => Object.assign(fire.args.cone, fields) });
const program = (fields) => ({ use: ({ settings }) => Object.assign(settings, fields) });
const RANGE = { min: [undefined, 2, 5], max: [undefined, 5, 10] };
const trim = async (word) => word.trim();

const KINDS = [
  read("boolean string integer file directory url option custom", {
    varies: {
      option: {
        kind: ["boolean", "string", "integer", "string", "integer", "file", "directory", "url"],
        ...RANGE,
        exists: toggle,
      },
      argument: { kind: ["string", "integer", "string", "file"], ...RANGE, exists: toggle },
    },
  }),
  read("help version", command({ flags: { help: Flags.help() } })),
];

const FLAG = [
  read("name char charAliases type", flag({ charAliases: ["z"] })),
  read("aliases", { varies: { option: { alias: [undefined, "old-name", "other"] } } }),
  read("deprecateAliases", { varies: { option: { deprecateAliases: toggle } } }),
  read("required", { varies: { option: { required: toggle } } }),
  read("default", { varies: { option: { default: [undefined, "red", "blue", 5, true, false] } } }),
  read("options", { varies: { option: { choices: CHOICES } } }),
  read("allowNo", { varies: { option: { allowNo: toggle } } }),
  read("multiple", { varies: { option: { multiple: toggle } } }),
  read("multipleNonGreedy", { varies: { option: { multipleNonGreedy: toggle } } }),
  read("delimiter", { varies: { option: { delimiter: [undefined, ","] } } }),
  read("env", { varies: { option: { env: [undefined, "KILN", "OVEN"] } } }),
  read("exclusive", { varies: { option: { conflicts: otherOption } } }),
  read("dependsOn", { varies: { option: { needs: otherOption } } }),
  read("exactlyOne atLeastOne", {
    varies: { option: { oneOf: otherOption, oneOfRule: ["exactlyOne", "atLeastOne"] } },
  }),
  read("combinable", flag({ combinable: [] })),
  read("helpLabel", { varies: { option: { helpLabel: [undefined, "--label"] } } }),
  read("hidden", { varies: { option: { hidden: toggle } } }),
  read("summary description", { varies: { option: { text: TEXT } } }),
  read("helpValue", flag({ helpValue: "name" })),
  read("helpGroup", flag({ helpGroup: "Place" })),
  read("deprecated", flag({ deprecated: true })),
  notCompared("relationships", {
    ...flag({ relationships: [{ type: "all", flags: [{ name: "fast", when: async () => true }] }] }),
    note: "Read, unless an entry has when",
  }),
  notCompared("noCacheDefault", flag({ noCacheDefault: true, default: "secret" })),
  notCompared("defaultHelp", flag({ defaultHelp: async () => "yours", default: "secret" })),
  notCompared("parse", {
    ...flag({ parse: trim }),
    varies: { option: { refuses: [undefined, "red", "blue"] } },
  }),
  notCompared("allowStdin", flag({ allowStdin: "only" })),
  irrelevant("input", "oclif's own, and always empty"),
];

const ARG = [
  read("name description", arg({ description: "How hot" })),
  read("required", { varies: { argument: { required: toggle } } }),
  read("multiple", { varies: { argument: { many: toggle } } }),
  read("options", { varies: { argument: { choices: CHOICES } } }),
  read("default", { varies: { argument: { default: [undefined, "red"] } } }),
  read("hidden", arg({ hidden: true })),
  notCompared("noCacheDefault defaultHelp", arg({ noCacheDefault: true, default: "secret" })),
  notCompared("parse", arg({ parse: trim })),
  notCompared("ignoreStdin", arg({ ignoreStdin: true })),
  irrelevant("input", "oclif's own, and always empty"),
];

const COMMAND = [
  read("id flags args", command({ args: {} })),
  read("baseFlags", { varies: { option: { isBase: toggle } } }),
  read("aliases hiddenAliases deprecateAliases", {
    varies: { command: { alias: [undefined, ...COMMANDS], aliasKind: ["listed", "deprecated", "hidden"] } },
  }),
  read("hidden", { varies: { command: { hidden: toggle } } }),
  read("strict", { varies: { command: { strict: [true, false] } } }),
  read("summary description", { varies: { command: { text: TEXT } } }),
  read("enableJsonFlag", command({ enableJsonFlag: true })),
  read("examples", command({ examples: ["kiln pot fire"] })),
  read("usage", command({ usage: "pot fire <anything>" })),
  read("state deprecationOptions", command({ state: "deprecated" })),
  read("hasDynamicHelp", { note: "oclif works out the defaults before it asks for the page" }),
  notCompared(
    "constraints",
    command({ constraints: [Constraints.flags("zone", "fast").are.mutuallyExclusive()] }),
  ),
  irrelevant("help", "oclif does not use it"),
  irrelevant("plugin pluginAlias pluginName pluginType", "Where the command comes from"),
  irrelevant("run argv config parsed error exit jsonEnabled log logToStderr warn", "The program's own work"),
];

const PROGRAM = [
  read("bin", program({ bin: "oven" })),
  read("description", program({ description: "Bakes" })),
  read("state", program({ state: "beta" })),
  read("topics", program({ topics: { pot: { description: "Pots" } } })),
  read("topicSeparator", program({ topicSeparator: ":" })),
  read("commands plugins devPlugins jitPlugins helpOptions", {
    note: "The commands that oclif finds, and the section below",
  }),
  ...["additionalHelpFlags", "additionalVersionFlags"].map((name) =>
    notCompared(name, program({ [name]: ["-x"] })),
  ),
  notCompared("binAliases", program({ binAliases: ["oven"] })),
  notCompared("flexibleTaxonomy", program({ flexibleTaxonomy: true })),
  notCompared("hooks", program({ hooks: { preparse: "./hook.js" } })),
  ignored("theme", program({ theme: { bin: "red" } })),
  ignored("helpClass", program({ helpClass: "./help.js" })),
  irrelevant("exitCodes", "How the program ends"),
  irrelevant(
    `aliases dirname examplePlugin macos npmRegistry nsisCustomization pluginPrefix repositoryPrefix schema scope tarFlags
    update warn-if-update-available windows`,
    "Installing, packing and updating",
  ),
];

const HELP_OPTIONS = [
  read("all maxWidth sendToStderr stripAnsi", { note: "What --help shows, and where" }),
  read("hideAliasesFromRoot", {
    without: command({ aliases: ["pot:f"] }).use,
    use: ({ fire, settings }) => [
      Object.assign(fire, { aliases: ["pot:f"] }),
      Object.assign(settings, { helpOptions: { hideAliasesFromRoot: true } }),
    ],
  }),
  ignored(
    `docopts flagSortOrder hideCommandSummaryInDescription respectNoCacheDefault sections showFlagNameInTitle
    showFlagOptionsInTitle usageHeader`,
    { use: ({ settings }, name) => Object.assign(settings, { helpOptions: { [name]: true } }) },
  ),
];

export const oclif = {
  sections: {
    "Flags and Args": {
      installed: () => [Flags, Args, oclif5.Flags, oclif5.Args].flatMap(Object.keys),
      rows: KINDS,
    },
    "a flag": {
      installed: () =>
        declared(
          "interfaces/parser",
          "type FlagProps ",
          "type BooleanFlagProps ",
          "type OptionFlagProps ",
          "type BooleanFlag<",
          "type OptionFlag<",
        ),
      rows: FLAG,
    },
    "an argument": {
      installed: () => declared("interfaces/parser", "type ArgProps ", "type Arg<"),
      rows: ARG,
    },
    Command: { installed: () => declared("command", "abstract class Command "), rows: COMMAND },
    "package.json": {
      installed: () => declared("interfaces/pjson", "type OclifConfiguration "),
      rows: PROGRAM,
    },
    helpOptions: { installed: () => declared("interfaces/help", "HelpOptions "), rows: HELP_OPTIONS },
  },
  helpOf: async (use) => fromOclif(await sample(use)),
  ignoredIn: async (use) => ignoredSettings(await sample(use), false),
};
