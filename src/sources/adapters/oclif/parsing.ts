import type { Command } from "@oclif/core";
import type { Help, Option } from "../../../core/index.ts";
import { type Actual, rulesOf, withActual } from "../shared.ts";

/** What only a command's own code has of a flag or an argument. oclif's cache lacks it. */
export interface Source {
  readonly parse?: unknown;
  readonly default?: unknown;
  readonly defaultHelp?: unknown;
  readonly min?: number;
  readonly max?: number;
  readonly exists?: boolean;
  readonly exactlyOne?: readonly string[];
  readonly atLeastOne?: readonly string[];
  readonly multipleNonGreedy?: boolean;
}

export type Flag = Command.Flag.Cached & { readonly source?: Source | undefined; readonly isBase?: boolean };
export type Arg = Command.Arg.Cached & { readonly source?: Source | undefined };

/** Gives each cached flag and argument its `source`. */
export async function loadSources(command: Command.Loadable): Promise<Command.Loadable> {
  // A command that cannot be loaded can still be described, as oclif itself would.
  const loaded = command.pluginType === "jit" ? undefined : await command.load().catch(() => undefined);
  const joined = <Item>(
    cached: Record<string, Item> = {},
    own: object = {},
    base: object = {},
  ): Record<string, Item> =>
    Object.fromEntries(
      Object.entries(cached).map(([name, item]) => [
        name,
        { ...item, source: Reflect.get(own, name) ?? Reflect.get(base, name), isBase: !(name in own) },
      ]),
    );
  return {
    ...command,
    flags: joined(command.flags, loaded?.flags, loaded?.baseFlags),
    args: joined(command.args, loaded?.args),
    "--": loaded && Reflect.get(loaded, "--"),
  };
}

export const readRules = (command?: Command.Loadable): Help["parsing"] =>
  rulesOf({
    "unknown-flags": command?.["--"] === false && command.strict === false,
    "extra-words": command?.strict === false,
    "commands-first": true,
    "colon-paths": true,
    "dashed-values": true,
    "defaults-given": true,
  });

/**
 * oclif keeps no type, only a function. That may come from a plugin's own copy of oclif, so it is
 * known by its text, which is the same in versions 4 and 5.
 */
function readType({ parse, exists }: Source): Pick<Option, "type"> & Actual {
  const text = String(parse);
  if (text.includes("Expected an integer but")) return { type: "integer" };
  if (text.includes("Expected a valid url")) return { type: "string", checks: ["a URL"] };
  const [, kind] = /if \(opts\.exists\)\s+return \S+ \S+\.(dir|file)Exists/.exec(text) ?? [];
  const type = kind === "dir" ? "directory" : "file";
  if (kind) return { type, checks: exists ? [`an existing ${type}`] : [] };
  return /^async \((\w+), _\w+, _opts\) => \1$/.test(text) ? { type: "string" } : { checks: ["custom"] };
}

/** A row with its type and range, and with what the parser does beyond what the row shows. */
export function withSource(row: Option, cached: Flag | Arg, { checks = [], ...more }: Actual): Option {
  const { source, noCacheDefault } = cached;
  const { type, checks: own = [] } = source && row.metavar ? readType(source) : {};
  // One that is not cached, or is shown as other words, may be a secret.
  const isUnread = typeof source?.default === "function" || noCacheDefault || source?.defaultHelp;
  const hasDefault = source?.default !== undefined || row.default !== undefined;
  return withActual(
    { ...row, type, ...(type === "integer" && { min: source?.min, max: source?.max }) },
    {
      required: hasDefault && row.required ? false : undefined,
      default: isUnread ? undefined : source?.default,
      defaultText: isUnread && hasDefault ? "computed" : undefined,
      checks: [...own, ...checks],
      ...more,
    },
  );
}
