import { unsupported } from "../unsupported.ts";
import type { Definition, Instance, Usage, UsageState } from "./internal-types.ts";

const USAGE_METHODS: readonly (keyof Usage)[] = [
  "help",
  "showHelp",
  "showVersion",
  "cacheHelpMessage",
  "hasCachedHelpMessage",
  "reset",
  "freeze",
];

/** Marks the descriptions that yargs translates. */
export const BUILT_IN = "__yargsString__:";

/** `add` from `add <item>`. */
export const nameIn = (notation: string): string => notation.trim().split(/\s+/)[0] ?? "";

/** yargs drops the indentation that a template literal's later lines have from their source. */
export function unindented(text: string): string {
  const indents = text.includes("\n") ? text.match(/\n[ \t]*(?=\S)/g) : null;
  const least = indents?.reduce((a, b) => (b.length < a.length ? b : a));
  return least ? text.replaceAll(least, "\n") : text;
}

export function checked(yargs: object): Instance {
  const instance = yargs as Instance;
  const methods = instance?.getInternalMethods?.();
  const usage = methods?.getUsageInstance?.();
  if (
    USAGE_METHODS.every((name) => typeof usage?.[name] === "function") &&
    methods.getCommandInstance?.().shim
  )
    return instance.global([]);
  throw unsupported("yargs");
}

export type Texts = Pick<UsageState, "examples" | "epilogs">;

/** Examples and epilogues have no getter, but `freeze` pushes them onto a list, and that push can be watched. */
function peekAtTexts(usage: Usage): Texts | undefined {
  const { push } = Array.prototype;
  let state: Texts | undefined;
  Array.prototype.push = function (this: unknown[], item: Texts): number {
    state = item;
    return push.call(this, item);
  };
  try {
    usage.freeze();
  } finally {
    Array.prototype.push = push;
  }
  usage.unfreeze();
  return state?.examples && state;
}

export function readDefinition(instance: Instance, texts?: Texts): Definition {
  const methods = instance.getInternalMethods();
  const usage = methods.getUsageInstance();
  const { handlers, aliasMap, defaultCommand, shim } = methods.getCommandInstance();
  const { examples = [], epilogs = [] } = texts ?? peekAtTexts(usage) ?? {};
  const options = instance.getOptions();
  let version: unknown;
  usage.showVersion((found) => {
    version = found;
  });
  return {
    usages: usage.getUsage(),
    commands: usage.getCommands(),
    descriptions: usage.getDescriptions(),
    examples,
    epilogs,
    program: instance.customScriptName ? instance.$0 : instance.$0.replace(/^.*[\\/]/, ""),
    version: typeof version === "string" && version !== "unknown" ? version : undefined,
    options,
    groups: instance.getGroups(),
    positionalGroup: usage.getPositionalGroupName(),
    conflicts: methods.getValidationInstance().getConflicting(),
    implied: methods.getValidationInstance().getImplied(),
    handlers,
    aliasMap,
    strictness: [instance.getStrict(), instance.getStrictCommands(), instance.getStrictOptions()],
    defaultHandler: defaultCommand,
    configuration: methods.getParserConfiguration(),
    showsHidden: Boolean(
      instance.parsed && options.showHiddenOpt && instance.parsed.argv[options.showHiddenOpt],
    ),
    shim,
  };
}

/** The keys of the options that are listed. */
export function optionKeys({
  descriptions,
  options,
  groups,
}: Pick<Definition, "descriptions" | "options" | "groups">): string[] {
  return [descriptions, options.demandedOptions, options.default]
    .flatMap(Object.keys)
    .concat(...Object.values(groups));
}
