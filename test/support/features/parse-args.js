import { fromParseArgs } from "helpwright/parse-args";
import { declaredIn, irrelevant, read, toggle } from "./table.js";

const declared = (opening) => declaredIn("@types/node/util.d.ts", opening);

function sample(use = () => {}) {
  const config = { options: { zone: { type: "string" } } };
  use(config);
  return config;
}

const CONFIG = [
  read("options", { use: (config) => Object.assign(config, { options: {} }) }),
  read("strict", { varies: { command: { strict: [true, false] } } }),
  read("allowPositionals", { varies: { command: { allowPositionals: [undefined, true, false] } } }),
  read("allowNegative", { varies: { command: { allowNegative: toggle } } }),
  irrelevant("args", "The command line itself"),
  irrelevant("tokens", "More in the result of a parse"),
];

const OPTION = [
  read("type", { varies: { option: { kind: ["boolean", "string"] } } }),
  read("multiple", { varies: { option: { multiple: toggle } } }),
  read("default", { varies: { option: { default: [undefined, "red", "blue", true] } } }),
  read("short", { use: ({ options }) => Object.assign(options.zone, { short: "z" }) }),
];

export const parseArgs = {
  sections: {
    "the config": { installed: () => declared("interface ParseArgsConfig "), rows: CONFIG },
    "an option": { installed: () => declared("interface ParseArgsOptionConfig "), rows: OPTION },
  },
  helpOf: (use) => fromParseArgs(sample(use)),
};
