import { fromYargs } from "helpwright/yargs";
import yargs18 from "yargs";
import yargs17 from "yargs17";
import { ignoredSettings } from "../../../src/sources/adapters/yargs/ignored.ts";
import { readDefinition } from "../../../src/sources/adapters/yargs/internals.ts";
import { root } from "../root.js";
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

const declared = (opening) => declaredIn("@types/yargs/index.d.ts", opening);

function sample(use = () => {}) {
  const parser = yargs18([]).scriptName("kiln").locale("en");
  parser.option("zone", { type: "string", describe: "Where" }).command("fire", "Heat");
  use(parser);
  return parser;
}

const zone = (settings) => (parser) => parser.option("zone", settings);
const command = (fields) => (parser) =>
  parser.command({ command: "cool [speed]", describe: "Wait", ...fields });
const inCommand = (fields) => ({ without: command({}), use: command(fields) });
const positional = (settings) => ({
  without: command({ builder: (inner) => inner.positional("speed", {}) }),
  use: command({ builder: (inner) => inner.positional("speed", settings) }),
});
/** The differential test gives a program at most one key of `parserConfiguration`. */
const configured = (key, value) => ({
  use: (parser) => parser.parserConfiguration({ [key]: value }),
  configuration: { [key]: value },
});

const CONFIGURATION = [
  ...["boolean-negation", "camel-case-expansion", "duplicate-arguments-array"].map((key) =>
    read(key, configured(key, false)),
  ),
  ...["dot-notation", "short-option-groups"].map((key) => read(key, { use: configured(key, false).use })),
  read("greedy-arrays", { configuration: { "greedy-arrays": false } }),
  read("nargs-eats-options", { configuration: { "nargs-eats-options": true } }),
  read("halt-at-non-option", { use: configured("halt-at-non-option", true).use }),
  read("sort-commands", {
    without: command({}),
    use: (parser) => command({})(parser).parserConfiguration({ "sort-commands": true }),
  }),
  notCompared("negation-prefix", configured("negation-prefix", "not-")),
  ...["flatten-duplicate-arrays", "parse-numbers", "parse-positional-numbers"].map((key) =>
    notCompared(key, configured(key, false)),
  ),
  ...[
    "combine-arrays",
    "populate--",
    "set-placeholder-key",
    "strip-aliased",
    "strip-dashed",
    "unknown-options-as-args",
  ].map((key) => notCompared(key, { use: configured(key, true).use })),
];

const METHODS = [
  read("option options boolean string number count", {
    varies: { option: { kind: ["boolean", "string", "number", "untyped", "count", "string"] } },
  }),
  read("alias", { varies: { option: { alias: [undefined, "old-name", "other"] } } }),
  read("array", { varies: { option: { array: toggle } } }),
  read("nargs", { varies: { option: { nargs: [undefined, 1, 2] } } }),
  read("requiresArg", { varies: { option: { requiresArg: toggle } } }),
  read("demandOption demand require required", { varies: { option: { required: toggle } } }),
  read("default defaults", { varies: { option: { default: [undefined, "red", "blue", 3, true, false] } } }),
  read("choices", { varies: { option: { choices: CHOICES } } }),
  read("conflicts", { varies: { option: { conflicts: otherOption } } }),
  read("implies", { varies: { option: { needs: otherOption } } }),
  read("global", { varies: { option: { global: [true, false] } } }),
  read("hide", { varies: { option: { hidden: toggle } } }),
  read("describe", { varies: { option: { text: TEXT } } }),
  notCompared("normalize", { use: (parser) => parser.normalize("zone") }),
  read("group", { use: (parser) => parser.group("zone", "Place:") }),
  read("deprecateOption", { use: (parser) => parser.deprecateOption("zone") }),
  read("positional", {
    varies: { argument: { kind: ["untyped", "string", "number"], required: toggle, many: toggle } },
  }),
  read("command commands commandDir", { varies: { command: { isDefault: toggle, hidden: toggle } } }),
  read("completion", { use: (parser) => parser.completion() }),
  read("strict strictOptions strictCommands", {
    varies: { command: { strict: [undefined, "strict", "strictOptions", "strictCommands", "strict"] } },
  }),
  read("demandCommand", {
    varies: { command: { demandCommand: [undefined, [1], [1], [2], [1, 1], [1, 2], [0, 1]] } },
  }),
  read("env", { varies: { command: { env: [undefined, "KILN", "OVEN"] } } }),
  read("parserConfiguration", {
    varies: {
      command: {
        configuration: [undefined, ...CONFIGURATION.flatMap(({ configuration }) => configuration ?? [])],
      },
    },
  }),
  read("help addHelpOpt", { use: (parser) => parser.help("aid") }),
  read("version", { use: (parser) => parser.version(false) }),
  read("showHidden addShowHiddenOpt", { use: (parser) => parser.showHidden() }),
  read("scriptName $0 customScriptName", { use: (parser) => parser.scriptName("oven") }),
  read("example", { use: (parser) => parser.example("$0 fire") }),
  read("epilog epilogue", { use: (parser) => parser.epilog("Bye") }),
  read("wrap locale detectLocale updateLocale updateStrings", {
    note: "The width and headings of --help. lint names a new word for a type.",
  }),
  read("showHelp getHelp showHelpOnFail", { note: "They work as ever, around the page or the error" }),
  ignored("usage", { use: (parser) => parser.usage(null), note: "Read, unless it is null" }),
  ignored("usageConfiguration", {
    use: (parser) => parser.usageConfiguration({ "hide-types": true }),
    warning: "hide-types",
  }),
  notCompared("check", {
    use: (parser) => parser.check(() => true),
    varies: { command: { refuses: [undefined, "pink"] } },
  }),
  notCompared("coerce", {
    use: (parser) => parser.coerce("zone", String),
    varies: { option: { refuses: [undefined, "pink"] } },
  }),
  notCompared("middleware", { use: (parser) => parser.middleware(() => {}) }),
  notCompared("config", { use: (parser) => parser.config({ zone: "top" }) }),
  notCompared("pkgConf", { use: (parser) => parser.pkgConf("engines", root) }),
  notCompared("skipValidation", { use: (parser) => parser.skipValidation("zone") }),
  notCompared("recommendCommands", {
    ...inCommand({ builder: (inner) => inner.command("slowly", "Wait long").recommendCommands() }),
    without: command({ builder: (inner) => inner.command("slowly", "Wait long").recommendCommands(false) }),
    note: "Outside a builder, it is seen only when an entry file is read",
  }),
  irrelevant("parse parseSync parseAsync argv parsed", "They run the program"),
  irrelevant("exit exitProcess fail onFinishCommand", "How the program ends"),
  irrelevant("showVersion showCompletionScript getCompletion", "They print something other than help"),
  irrelevant(
    `getAliases getDemandedOptions getDemandedCommands getDeprecatedOptions getDetectLocale getExitProcess getGroups getOptions
    getStrict getStrictCommands getStrictOptions getInternalMethods terminalWidth`,
    "Getters",
  ),
];

const OPTION_SETTINGS = [
  read(
    `alias array boolean choices conflicts count default demand demandOption deprecate deprecated desc describe description
    global group hidden implies nargs number require required requiresArg string type`,
    { note: "Each calls the method of its name" },
  ),
  read("defaultDescription", { use: zone({ defaultDescription: "the top" }) }),
  notCompared("coerce", { use: zone({ coerce: String }) }),
  notCompared("normalize", { use: zone({ normalize: true }) }),
  notCompared("config configParser", {
    without: zone({ config: true }),
    use: zone({ config: true, configParser: () => ({}) }),
  }),
  notCompared("skipValidation", { use: zone({ skipValidation: true }) }),
];

const POSITIONAL_SETTINGS = [
  read("type array demandOption", { note: "The command's notation decides the last two" }),
  read("choices", { varies: { argument: { choices: CHOICES } } }),
  read("default", { varies: { argument: { default: [undefined, "red"] } } }),
  read("desc describe description", positional({ describe: "How fast" })),
  read("alias", positional({ alias: "pace" })),
  notCompared("normalize", positional({ normalize: true })),
  read("conflicts", positional({ conflicts: "zone" })),
  notCompared("implies", positional({ implies: "zone" })),
  notCompared("coerce", positional({ coerce: String })),
];

const COMMAND_MODULE = [
  read("command builder", { use: command({}) }),
  read("aliases", { varies: { command: { alias: [undefined, ...COMMANDS] } } }),
  read("describe", { varies: { command: { text: TEXT } } }),
  read("deprecated", inCommand({ deprecated: true })),
  notCompared("middlewares", inCommand({ middlewares: [() => {}] })),
  irrelevant("handler", "The program's own work"),
];

export const yargs = {
  sections: {
    "the methods": {
      installed: () => [
        ...[yargs18, yargs17].flatMap((create) => membersOf(create([]))),
        ...declared("interface Argv<"),
      ],
      rows: METHODS,
    },
    option: { installed: () => declared("interface Options {"), rows: OPTION_SETTINGS },
    positional: { installed: () => declared("interface PositionalOptions {"), rows: POSITIONAL_SETTINGS },
    // The types lack `middlewares`.
    "a command's module": {
      installed: () => [...declared("interface CommandModule<"), "middlewares"],
      rows: COMMAND_MODULE,
    },
    parserConfiguration: {
      installed: () => [
        ...declaredIn("yargs-parser/build/lib/yargs-parser.js", "const configuration = Object.assign({"),
        ...declared("type ParserConfigurationOptions"),
      ],
      rows: CONFIGURATION,
    },
  },
  helpOf: (use) => fromYargs(sample(use)),
  ignoredIn: (use) => ignoredSettings(readDefinition(sample(use))),
};
