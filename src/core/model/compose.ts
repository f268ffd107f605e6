import { type Help, isPositional, type Option, type Text, toList } from "./help.ts";
import { plainText } from "./markup.ts";

const LISTS: ReadonlySet<string> = new Set<keyof Help>([
  "aliases",
  "unlistedAliases",
  "usage",
  "header",
  "footer",
  "options",
  "exclusive",
  "commands",
  "branches",
  "examples",
  "sections",
]);

/** Help with nothing in it. Combining it with another value changes nothing. */
export const emptyHelp: Help = Object.freeze({});

/** Joins lists in order; for any other field the last value wins. Associative. */
export function combine(...values: readonly Help[]): Help {
  const fields = new Map<string, unknown>();
  for (const [key, value] of values.flatMap((help) => Object.entries(help))) {
    if (value === undefined) continue;
    const joins = LISTS.has(key) && fields.has(key);
    fields.set(key, joins ? [...toList(fields.get(key)), ...toList(value)] : value);
  }
  return Object.fromEntries(fields);
}

/** Named values become sibling commands, and unnamed ones merge. Associative. */
export function alternative(...values: readonly Help[]): Help {
  return combine(...values.map((help) => (help.name ? { commands: [help] } : help)));
}

/** One paragraph above the usage line. */
export function headerHelp(paragraph: Text): Help {
  return { header: [paragraph] };
}

/** One paragraph at the end of the page. */
export function footerHelp(paragraph: Text): Help {
  return { footer: [paragraph] };
}

/** One switch. */
export function flagHelp(flags: readonly string[], description: Text): Help {
  return { options: [{ flags, description }] };
}

/** One option that takes a value or, given a list of names, several values. */
export function parameterHelp(
  flags: readonly string[],
  metavar: string | readonly string[],
  description: Text,
): Help {
  return { options: [{ flags, metavar, description }] };
}

/** One positional argument. */
export function argumentHelp(metavar: string, description: Text): Help {
  return { options: [{ metavar, description }] };
}

/** The same value without its header. */
export function clearHeader({ header: _, ...rest }: Help): Help {
  return rest;
}

/** The same value without its footer. */
export function clearFooter({ footer: _, ...rest }: Help): Help {
  return rest;
}

/** The same value without its options and arguments. */
export function clearOptions({ options: _, exclusive: __, ...rest }: Help): Help {
  return rest;
}

function sortKey(option: Option): string {
  const short = option.flags?.find((flag) => !flag.startsWith("--")) ?? "";
  const long = option.flags?.find((flag) => flag.startsWith("--")) ?? "";
  const names = isPositional(option) ? ["0", toList(option.metavar).join(" ")] : ["1", short, long];
  return [...names, plainText(option.description)].join("\0");
}

/** Arguments first, by name; then options by short flag, long flag and description. */
export function sortOptions(help: Help): Help {
  if (!help.options) return help;
  const keyed = help.options.map((option) => ({ option, key: sortKey(option) }));
  keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
  return { ...help, options: keyed.map(({ option }) => option) };
}
