import type { Help, Option } from "../../../core/index.ts";
import { isPositional, omitUnset, showValue, spellings, toList } from "../../../core/internal.ts";
import { UNNAMED } from "./syntax/value-words.ts";

/** Without the fields that are there but undefined, which would cover those of the page. */
const stated = <Value extends object>(value: Value): Value =>
  Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as Value;

function union<Item>(first: readonly Item[] = [], second: readonly Item[] = []): Item[] {
  return [...new Map([...first, ...second].map((item) => [JSON.stringify(item), item])).values()];
}

function joinOption(defined: Option, printed: Option, others: readonly string[]): Option {
  const { metavar, optionalValue: _, attached: __, negatable: ___, type, hidden, ...words } = printed;
  const takesValue = isPositional(defined) || toList(defined.metavar).length > 0;
  const hasSameCount = toList(metavar).length === Math.max(1, toList(defined.metavar).length);
  const differs =
    printed.default !== undefined &&
    defined.default !== undefined &&
    showValue(printed.default) !== showValue(defined.default);
  return omitUnset({
    ...words,
    ...(takesValue && { type }),
    // The page may say more, as in "8080, or $PORT".
    ...(differs && { defaultText: printed.defaultText ?? showValue(printed.default) }),
    ...(isPositional(defined) && !defined.description && { hidden }),
    ...stated(defined),
    flags: union(defined.flags, others),
    metavar: takesValue && hasSameCount && metavar !== UNNAMED ? metavar : defined.metavar,
  });
}

/** Adds the words of a second row for one option, such as that of its `--no-` form. */
function withFurtherRow(option: Option, row: Option): Option {
  if (typeof option.description === "object") return option;
  const said = [spellings(row).join(", "), row.description].filter(Boolean).join(": ");
  return {
    ...option,
    description: option.description === undefined ? said : `${option.description}\n${said}`,
  };
}

/** A row of the page, the defined options that it stands for, and its flags that none of those has. */
interface MatchedRow {
  readonly row: Option;
  readonly matches: readonly Option[];
  readonly unknownFlags: readonly string[];
}

/** Flags are matched by their spelling, and arguments by their order. */
function matchRows(defined: readonly Option[], printed: readonly Option[]): MatchedRow[] {
  const byFlag = new Map(
    defined.flatMap((option) => spellings(option).map((flag) => [flag, option] as const)),
  );
  const namedArguments = defined.filter((option) => isPositional(option) && option.metavar);
  return printed.map((row) => {
    const flags = spellings(row);
    const matches = isPositional(row)
      ? namedArguments.splice(0, 1)
      : flags.flatMap((flag) => byFlag.get(flag) ?? []);
    return { row, matches: [...new Set(matches)], unknownFlags: flags.filter((flag) => !byFlag.has(flag)) };
  });
}

/** The page's options in its order, then those that only the definition has. */
function joinOptions(defined: readonly Option[], rows: readonly MatchedRow[]): Option[] {
  // The key is the defined option, or the row if only the page has it.
  const joined = new Map<Option, Option>();
  for (const { row, matches, unknownFlags } of rows) {
    if (matches.length === 0) joined.set(row, row);
    const firstNew = matches.find((match) => !joined.has(match));
    for (const match of matches) {
      const earlier = joined.get(match);
      const extraFlags = match === firstNew ? unknownFlags : [];
      joined.set(match, earlier ? withFurtherRow(earlier, row) : joinOption(match, row, extraFlags));
    }
  }
  // `parseArgs` says only that there are arguments, with one that has no name. The page's own take its place.
  const listsArguments = rows.some(({ row }) => isPositional(row));
  const isReplaced = (option: Option): boolean => listsArguments && isPositional(option) && !option.metavar;
  return [...joined.values(), ...defined.filter((option) => !joined.has(option) && !isReplaced(option))];
}

/**
 * A definition with the words of the page that the program printed. The definition says which flags take
 * values, and wins where both speak. The result is `printed` only if the page has flags that it lacks.
 */
export function joinPrinted(defined: Help, printed: Help): Help {
  const rows = matchRows(defined.options ?? [], printed.options ?? []);
  const own = new Map(defined.commands?.map((command) => [command.name, command]));
  const listed = (printed.commands ?? []).map((row) => {
    const command = own.get(row.name);
    own.delete(row.name);
    return command ? joinPrinted(command, row) : row;
  });
  return omitUnset({
    ...printed,
    ...stated(defined),
    aliases: union(defined.aliases, printed.aliases),
    usage: union(toList(defined.usage), toList(printed.usage)),
    header: union(defined.header, printed.header),
    footer: union(defined.footer, printed.footer),
    examples: union(defined.examples, printed.examples),
    sections: union(defined.sections, printed.sections),
    options: joinOptions(defined.options ?? [], rows),
    commands: [...listed, ...own.values()],
    printed: defined.printed || rows.some(({ unknownFlags }) => unknownFlags.length > 0),
  });
}
