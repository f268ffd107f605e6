// The adapter for Node's `parseArgs`. That parser prints no help, so the adapter has a reader and no hook.

import type { ParseArgsConfig } from "node:util";
import type { Help, Option, PrintOptions } from "../../core/index.ts";
import { attachLook, omitUnset } from "../../core/internal.ts";
import { amended, type ReaderOptions } from "./adapter-options.ts";
import { type Rule, rulesOf } from "./shared.ts";

type NodeOption = NonNullable<ParseArgsConfig["options"]>[string];

/** An option for `parseArgs`, which ignores the added fields: it does not enforce `choices` or `required`. */
export type DescribedOption = NodeOption &
  Omit<Option, "flags" | "type" | "default" | "repeatable" | "negatable" | "optionalValue" | "global">;

/** A config for `parseArgs` that also says all that its help needs. */
export interface DescribedConfig
  extends Omit<ParseArgsConfig, "options">,
    Omit<Help, "options" | "commands"> {
  readonly options?: Record<string, DescribedOption>;
  /** `parseArgs` does not name positionals, so these are for the help alone. */
  readonly positionals?: readonly Omit<Option, "flags">[];
  /** The renderer for snapshots and for the `helpwright` command. Pass it to `printHelp` too. */
  readonly renderer?: PrintOptions["renderer"];
}

/**
 * Returns the config unchanged. TypeScript checks it, and keeps its exact type, from which `parseArgs` infers
 * its result.
 */
export function defineConfig<const Config extends DescribedConfig>(config: Config): Config {
  return config;
}

function readOption(name: string, described: DescribedOption, config: DescribedConfig): Option {
  const { type, short, multiple, ...helpFields } = described;
  const takesValue = type === "string";
  return omitUnset({
    flags: short ? [`-${short}`, `--${name}`] : [`--${name}`],
    metavar: takesValue ? name.toUpperCase() : undefined,
    type: takesValue ? "string" : undefined,
    ...helpFields,
    repeatable: multiple,
    negatable: config.allowNegative && type === "boolean",
  });
}

/** Unless `allowPositionals` says otherwise, `parseArgs` takes positionals only when `strict` is false. */
function takesPositionals({ allowPositionals, strict }: DescribedConfig): boolean {
  return allowPositionals ?? strict === false;
}

/** The positionals that the config describes, or one unnamed list if it takes some and describes none. */
function readPositionals(config: DescribedConfig): Option[] {
  return config.positionals?.map(omitUnset) ?? (takesPositionals(config) ? [{ repeatable: true }] : []);
}

/** The rules by which `parseArgs` reads a command line. `diffHelp` uses them to judge a change. */
function readRules(config: DescribedConfig): Rule[] {
  return rulesOf({
    "unknown-flags": config.strict === false,
    "extra-words": takesPositionals(config),
    "dashed-values": config.strict === false,
  });
}

/**
 * The help for a `parseArgs` config.
 *
 * @example
 * if (parseArgs(config).values.help) await printHelp(fromParseArgs(config));
 */
export function fromParseArgs(config: DescribedConfig, reading: ReaderOptions = {}): Help {
  // Every field that is not named here, such as `name` or `summary`, is already a field of `Help`.
  const {
    options = {},
    positionals,
    allowNegative,
    allowPositionals,
    args,
    strict,
    tokens,
    renderer,
    ...helpFields
  } = config;
  const flagged = Object.entries(options).map(([name, option]) => readOption(name, option, config));
  const help = omitUnset({
    parsing: readRules(config),
    ...helpFields,
    options: [...readPositionals(config), ...flagged],
  });
  return attachLook(amended(help, reading), renderer && { renderer });
}
