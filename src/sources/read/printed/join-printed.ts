import type { Help, Option } from "../../../core/index.ts";
import { isPositional, omitUnset, showValue, spellings, toList } from "../../../core/internal.ts";
import { UNNAMED } from "./page/values.ts";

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

/** The page's options in its order, then those that only the definition has. `unknown` are those that only the page has. */
function joinOptions(
  defined: readonly Option[],
  printed: readonly Option[],
): { options: Option[]; unknown: Option[] } {
  const byFlag = new Map(
    defined.flatMap((option) => spellings(option).map((flag) => [flag, option] as const)),
  );
  const named = defined.filter((option) => isPositional(option) && option.metavar);
  // `parseArgs` says only that there are arguments, with one that has no name.
  const unnamed = printed.some(isPositional)
    ? defined.filter((option) => isPositional(option) && !option.metavar)
    : [];
  const placed = new Map<Option, number>();
  const options: Option[] = [];
  const unknown: Option[] = [];
  for (const row of printed) {
    const flags = spellings(row);
    const matches = new Set(
      isPositional(row) ? named.splice(0, 1) : flags.flatMap((flag) => byFlag.get(flag) ?? []),
    );
    const others = flags.filter((flag) => !byFlag.has(flag));
    if (matches.size === 0) options.push(row);
    if (matches.size === 0 ? !isPositional(row) : others.length > 0) unknown.push(row);
    for (const match of matches) {
      const earlier = options[placed.get(match) ?? -1];
      if (earlier) {
        // A second row for one option, such as that of its `--no-` form.
        const said = [flags.join(", "), row.description].filter(Boolean).join(": ");
        const description = [earlier.description, said].filter((text) => typeof text === "string").join("\n");
        options[placed.get(match) ?? -1] =
          typeof earlier.description === "object" ? earlier : { ...earlier, description };
      } else {
        placed.set(match, options.length);
        options.push(joinOption(match, row, others.splice(0)));
      }
    }
  }
  return {
    options: [...options, ...defined.filter((option) => !placed.has(option) && !unnamed.includes(option))],
    unknown,
  };
}

/**
 * A definition with the words of the page that the program printed. The definition says which flags take
 * values, and wins where both speak. The result is `printed` only if the page has flags that it lacks.
 */
export function joinPrinted(defined: Help, printed: Help): Help {
  const { options, unknown } = joinOptions(defined.options ?? [], printed.options ?? []);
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
    options,
    commands: [...listed, ...own.values()],
    printed: defined.printed || unknown.length > 0,
  });
}
