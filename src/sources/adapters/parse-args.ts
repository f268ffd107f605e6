import type { ParseArgsConfig } from "node:util";
import type { Help, Option, PrintOptions } from "../../core/index.ts";
import { attachLook, omitUnset } from "../../core/internal.ts";
import { amended, type ReaderOptions } from "./amending.ts";
import { rulesOf } from "./shared.ts";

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
  /** Travels with the config to snapshots and the command. Pass it to `printHelp` too. */
  readonly renderer?: PrintOptions["renderer"];
}

/** Checks a config's type, and keeps it exact so that `parseArgs` infers its result. */
export function defineConfig<const Config extends DescribedConfig>(config: Config): Config {
  return config;
}

/**
 * The help for a `parseArgs` config.
 *
 * @example
 * if (parseArgs(config).values.help) await printHelp(fromParseArgs(config));
 */
export function fromParseArgs(config: DescribedConfig, reading: ReaderOptions = {}): Help {
  const {
    options = {},
    positionals,
    allowNegative,
    allowPositionals,
    args: _,
    strict,
    tokens: __,
    renderer,
    ...help
  } = config;
  const named = Object.entries(options).map(
    ([name, { type, short, multiple, ...option }]): Option =>
      omitUnset({
        flags: short ? [`-${short}`, `--${name}`] : [`--${name}`],
        metavar: type === "string" ? name.toUpperCase() : undefined,
        type: type === "string" ? type : undefined,
        ...option,
        repeatable: multiple,
        negatable: allowNegative && type === "boolean",
      }),
  );
  const takesWords = allowPositionals ?? strict === false;
  const words = positionals?.map(omitUnset) ?? (takesWords ? [{ repeatable: true }] : []);
  const parsing = rulesOf({
    "unknown-flags": strict === false,
    "extra-words": takesWords,
    "dashed-values": strict === false,
  });
  const whole = amended(omitUnset({ parsing, ...help, options: [...words, ...named] }), reading);
  return attachLook(whole, renderer && { renderer });
}
