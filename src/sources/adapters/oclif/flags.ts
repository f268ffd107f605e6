// Reads oclif's flags into rows.

import type { Interfaces } from "@oclif/core";
import type { Option } from "../../../core/index.ts";
import { type Actual, dashed, exclusiveGroups, shortFirst } from "../shared.ts";
import { type Flag, withDeclaredFacts } from "./parsing.ts";

/** Fills in the templates that oclif allows in an author's text, such as `<%= config.bin %>`. */
export type Expand = (template: string | undefined) => string | undefined;

/** The `deprecated` field for oclif's notice: its message, else words such as `use --shelf`, else `true`. */
export function deprecationOf(notice: true | Interfaces.Deprecation | undefined): boolean | string {
  if (typeof notice !== "object") return true;
  const parts = [notice.version && `to be removed in ${notice.version}`, notice.to && `use ${notice.to}`];
  return notice.message ?? (parts.filter(Boolean).join("; ") || true);
}

/**
 * The names in a flag's `relationships` of one type. An entry with a `when` function is left out, since it
 * may not apply.
 */
function related(flag: Flag, type: "all" | "none" | "some" | "only"): string[] {
  const names = flag.relationships?.filter((each) => each.type === type).flatMap((each) => each.flags) ?? [];
  return names.filter((name) => typeof name === "string");
}

/**
 * A flag's `exactlyOne`, if pages show it. They do for a command's own flag. For a base flag it goes into
 * `actual` alone.
 */
const shownExactlyOne = ({ declaration, isBase }: Flag): readonly string[] =>
  (!isBase && declaration?.exactlyOne) || [];

const longFlag = (name: string): string => `--${name}`;

/** `-t` and `--tins`, without aliases. */
const mainFlags = (name: string, { char }: Flag): string[] =>
  char ? [`-${char}`, longFlag(name)] : [longFlag(name)];

/** Every way to type a flag, with its aliases. */
function acceptedFlags(name: string, flag: Flag): string[] {
  const aliases = [...(flag.charAliases ?? []), ...(flag.aliases ?? [])].map(dashed);
  return shortFirst([...mainFlags(name, flag), ...aliases]);
}

/** The flags that a page shows: the author's `helpLabel`, or else all but deprecated aliases. */
function shownFlags(name: string, flag: Flag): string[] {
  if (flag.helpLabel) return flag.helpLabel.trim().split(/,\s*/);
  return flag.deprecateAliases ? mainFlags(name, flag) : acceptedFlags(name, flag);
}

function readRow(name: string, flag: Flag, expand: Expand): Option {
  const valued = flag.type === "option" ? flag : undefined;
  return {
    flags: shownFlags(name, flag),
    metavar: valued && (valued.helpValue ?? "value"),
    description: expand(flag.summary || flag.description),
    details: flag.summary && expand(flag.description),
    required: flag.required || shownExactlyOne(flag).length > 0,
    repeatable: valued?.multiple,
    negatable: flag.type === "boolean" && flag.allowNo,
    attached: valued?.multiple && !flag.declaration?.multipleNonGreedy ? false : undefined,
    default: flag.noCacheDefault ? undefined : valued?.default,
    choices: valued?.options,
    env: flag.env,
    requires: [...(flag.dependsOn ?? []), ...related(flag, "all")].map(longFlag),
    group: flag.helpGroup,
    hidden: flag.hidden,
    deprecated: flag.deprecated && deprecationOf(flag.deprecated),
  };
}

/** With `exactlyOne` or `atLeastOne`, a command line needs one flag of the group, and not this flag itself. */
function readOneOf(name: string, { declaration, required }: Flag): Actual {
  const group = declaration?.exactlyOne ?? declaration?.atLeastOne;
  if (!group?.length || required) return {};
  return { required: false, oneOf: [...new Set([name, ...group])].map(longFlag) };
}

/**
 * The flags that cannot be given with this one, where no page says so: those that `combinable` or a
 * relationship of the type `only` does not allow, and the others in a base flag's `exactlyOne`.
 */
function unshownConflicts(name: string, flag: Flag, allNames: readonly string[]): string[] {
  const isLimited = flag.combinable ?? flag.relationships?.some(({ type }) => type === "only");
  const allowed = [...(flag.combinable ?? []), ...related(flag, "only")];
  const alternatives = (flag.isBase && flag.declaration?.exactlyOne) || [];
  return allNames
    .filter(
      (other) => other !== name && ((isLimited && !allowed.includes(other)) || alternatives.includes(other)),
    )
    .map(longFlag);
}

/**
 * A flag's `delimiter` and its relationships of the type `some`, in words, since `Help` has no field for
 * either.
 */
function readChecks(flag: Flag): string[] {
  const delimiter = flag.type === "option" && flag.multiple && flag.delimiter;
  const companions = related(flag, "some").map(longFlag);
  return [
    ...(delimiter ? [`a list split at ${delimiter}`] : []),
    ...(companions.length > 0 ? [`given with one of ${companions.join(", ")}`] : []),
  ];
}

export function readFlags(flags: Readonly<Record<string, Flag>>, expand: Expand): Option[] {
  const allNames = Object.keys(flags);
  return Object.entries(flags).map(([name, flag]) => {
    const row = readRow(name, flag, expand);
    return withDeclaredFacts(row, flag, {
      flags: acceptedFlags(name, flag),
      // A list in `helpValue` shows several names, and the flag still takes one word.
      metavar: Array.isArray(row.metavar) ? "value" : undefined,
      ...readOneOf(name, flag),
      conflicts: unshownConflicts(name, flag, allNames),
      checks: readChecks(flag),
    });
  });
}

/** The groups of flags that a page shows as excluding each other. */
export function readExclusive(flags: Readonly<Record<string, Flag>>): string[][] {
  return exclusiveGroups(
    Object.entries(flags).flatMap(([name, flag]) =>
      [...(flag.exclusive ?? []), ...shownExactlyOne(flag), ...related(flag, "none")].map(
        (other) => [longFlag(name), longFlag(other)] as const,
      ),
    ),
  );
}
