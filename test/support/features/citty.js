import { fromCitty } from "helpwright/citty";
import {
  CHOICES,
  COMMANDS,
  declaredIn,
  ignored,
  irrelevant,
  notCompared,
  read,
  TEXT,
  toggle,
} from "./table.js";

const declared = (opening) => declaredIn("citty/dist/index.d.mts", opening);

function sample(use = () => {}) {
  const main = { meta: { name: "kiln" }, args: { fast: { type: "boolean" } }, subCommands: { fire: {} } };
  use(main);
  return main;
}

const setting = (fields) => ({ use: (main) => Object.assign(main, fields) });

const COMMAND = [
  read("meta", setting({ meta: { name: "oven" } })),
  read("args", setting({ args: {} })),
  read("subCommands", setting({ subCommands: {} })),
  read("default", { varies: { command: { isDefault: toggle } } }),
  read("run", setting({ run() {} })),
  notCompared("setup", setting({ setup() {} })),
  notCompared("plugins", setting({ plugins: [{ name: "log", setup() {} }] })),
  irrelevant("cleanup", "It runs after the command"),
];

const META = [
  read("name version", setting({ meta: { name: "kiln", version: "1.0" } })),
  read("description", { varies: { command: { text: TEXT } } }),
  read("hidden", { varies: { command: { hidden: toggle } } }),
  read("alias", { varies: { command: { alias: [undefined, ...COMMANDS] } } }),
];

const ARG = [
  read("type", { varies: { option: { kind: ["boolean", "string", "enum"] } } }),
  read("description", { varies: { option: { text: TEXT } } }),
  read("alias", { varies: { option: { alias: [undefined, "old-name", "other"] } } }),
  read("default", {
    varies: {
      option: { default: [undefined, "red", "blue", true] },
      argument: { default: [undefined, "red"] },
    },
  }),
  read("required", { varies: { option: { required: toggle }, argument: { required: toggle } } }),
  read("options", { varies: { option: { choices: CHOICES } } }),
  read("valueHint", setting({ args: { fast: { type: "boolean", valueHint: "yes" } } })),
  read(
    "negativeDescription",
    setting({ args: { fast: { type: "boolean", negativeDescription: "Be slow" } } }),
  ),
];

const RUN_MAIN = [
  ignored("showUsage", { note: "lint names one that is not the adapter's" }),
  irrelevant("rawArgs", "The command line itself"),
];

export const citty = {
  sections: {
    "a command": { installed: () => declared("type CommandDef<"), rows: COMMAND },
    meta: { installed: () => declared("interface CommandMeta"), rows: META },
    "an argument": { installed: () => ["type _ArgDef<", "type BooleanArgDef"].flatMap(declared), rows: ARG },
    runMain: { installed: () => declared("interface RunMainOptions"), rows: RUN_MAIN },
  },
  helpOf: (use) => fromCitty(sample(use)),
};
