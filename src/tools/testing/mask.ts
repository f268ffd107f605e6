import type { Help, Option } from "../../core/index.ts";
import { escapeRegExp, isData, isWindows, withSlashes, workingDirectory } from "../../core/internal.ts";
import { homeFolder, patternFor, REST_OF_WINDOWS_PATH, withSlashesInDefault } from "./machine-paths.ts";

/** Values that differ between machines and releases. */
export type Varying = "version" | "home" | "cwd";

/** What to mask. */
export interface Masks {
  /** Show these as `<version>`, `<home>` and `<cwd>`. `true` is all three. */
  readonly mask?: boolean | readonly Varying[] | undefined;
  /** More values to mask, each with what to show in its place. */
  readonly replace?: Readonly<Record<string, string>> | undefined;
}

/** Fields that are never masked, because pages are selected, and their files named, by them. */
const UNMASKED_FIELDS: ReadonlySet<string> = new Set(["name", "aliases", "flags"]);

/** Any object in a `Help` value, with slashes for Windows' backslashes if it is an option whose default is a path. */
const asOnEverySystem = (part: object): object =>
  isWindows() && ("flags" in part || "metavar" in part) ? withSlashesInDefault(part as Option) : part;

/**
 * Whether the program's version number, found between `before` and `after`, means this program's version. In
 * "kiln 2.0.0" it does, and in "needs Node >=2.0.0" or "2.0.0 or later" it does not.
 */
function isOwnVersion({ name = "", version = "" }: Help, before: string, after: string): boolean {
  const owner = before.replace(/(?:version:? *|v)$/i, "");
  if (name && new RegExp(String.raw`(?<![\w-])${escapeRegExp(name)}[ @/-]?$`, "i").test(owner)) return true;
  // A number as short as "1.0" could be anything. It counts only as "version 1.0" or "v1.0", at the start of a line or
  // a bracket.
  if (version.split(".").length < 3) return owner !== before && /(?:^|[\n(]) *$/.test(owner);
  return (
    !/(?:[<>]=?|[~^]) ?$/.test(owner) &&
    !/^(?:\+(?!\w)| (?:or|and) (?:later|newer|higher|above|up)\b)/.test(after)
  );
}

/**
 * Returns a function that replaces the masked values in a text. Backslashes in the rest of a Windows path become
 * slashes.
 */
function createReplacer(
  help: Help,
  masks: readonly Varying[],
  extra: Readonly<Record<string, string>>,
): (text: string) => string {
  const values = { version: help.version, home: homeFolder(), cwd: workingDirectory() };
  const masked = masks
    .map((name) => [values[name] ?? "", `<${name}>`] as const)
    .filter(([value]) => value.length > 1);
  const names = new Map([...masked, ...Object.entries(extra).filter(([value]) => value)]);
  if (names.size === 0) return (text) => text;
  // The longest first, since the working directory is often inside the home directory.
  const choices = [...names.keys()].sort((a, b) => b.length - a.length);
  const patterns = choices.map(patternFor);
  const spellings = patterns.map((each) => new RegExp(`^${each}$`));
  const pattern = new RegExp(
    String.raw`(?<![\w.])(v?)(${patterns.join("|")})(?![\w-]|\.\w)(${REST_OF_WINDOWS_PATH})?`,
    "g",
  );
  return (text) =>
    text.replace(pattern, (whole, prefix: string, found: string, restOfPath = "", offset: number) => {
      const isVersion = found === help.version && !Object.hasOwn(extra, found);
      const [before, after] = [text.slice(0, offset) + prefix, text.slice(offset + whole.length)];
      if (isVersion && !isOwnVersion(help, before, after)) return whole;
      const value = choices.find((_, index) => spellings[index]?.test(found)) ?? found;
      return prefix + names.get(value) + withSlashes(restOfPath);
    });
}

/**
 * A copy of a `Help` value with the masked values replaced. The data is masked, and not the rendered page,
 * because the length of a path changes where lines break. On Windows, defaults that are paths also get slashes.
 */
export function maskHelp(help: Help, { mask, replace: extra = {} }: Masks): Help {
  const masks: readonly Varying[] = mask === true ? ["version", "home", "cwd"] : mask || [];
  if (masks.length + Object.keys(extra).length === 0 && !isWindows()) return help;
  const replace = createReplacer(help, masks, extra);
  const copies = new Map<unknown, object>();
  const visit = (value: unknown, key: string): unknown => {
    if (UNMASKED_FIELDS.has(key)) return value;
    if (typeof value === "string")
      return key === "version" && masks.includes("version") ? "<version>" : replace(value);
    if (!(Array.isArray(value) || isData(value)) || copies.has(value)) return copies.get(value) ?? value;
    const copy = Array.isArray(value) ? [] : {};
    copies.set(value, copy);
    const fields = Object.entries(value).map(([field, inner]) => [field, visit(inner, field)]);
    return Object.assign(copy, asOnEverySystem(Object.fromEntries(fields)));
  };
  return visit(help, "") as Help;
}
