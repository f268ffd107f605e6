import type { Choice, Option } from "../../../../core/index.ts";
import { omitUnset } from "../../../../core/internal.ts";
import { wordsOf } from "./line.ts";
import type { Entry } from "./lists.ts";
import { UNNAMED } from "./values.ts";

/** npm begins its options with a synopsis of them, which alone has their values, and some flags that no row has. */
export function withSynopsis(entries: readonly Entry[], spelt: readonly Option[]): Entry[] {
  const byFlag = new Map(
    spelt.flatMap((option) => (option.flags ?? []).map((flag) => [flag, option] as const)),
  );
  const rest = new Set(spelt);
  const joined = entries.map((entry) => {
    const same =
      "option" in entry ? (entry.option.flags ?? []).flatMap((flag) => byFlag.get(flag) ?? []) : [];
    for (const option of same) rest.delete(option);
    if (!("option" in entry) || same.length === 0) return entry;
    const flags = [...new Set([entry.option, ...same].flatMap((option) => option.flags ?? []))];
    return { option: { ...same.at(-1), ...entry.option, flags } };
  });
  const end = joined.findLastIndex((entry) => "option" in entry) + 1;
  return [...joined.slice(0, end), ...[...rest].map((option) => ({ option })), ...joined.slice(end)];
}

/** Rows such as `--speed=slow` and `--speed=fast` are one option, and each describes a choice. */
export function withJoinedValues(entries: readonly Entry[]): Entry[] {
  const joined: Entry[] = [];
  let open: { flags: string; choices: Choice[]; index: number } | undefined;
  for (const entry of entries) {
    const option = "option" in entry ? entry.option : {};
    const { flags, metavar, attached, choices: [value, other] = [], description, ...more } = option;
    if (typeof value !== "string" || other !== undefined || !attached || Object.keys(more).length > 0) {
      if (!("text" in entry) || entry.text.some(Boolean)) open = undefined;
      joined.push(entry);
    } else if (open?.flags === String(flags)) {
      open.choices.push(omitUnset({ value, description }));
      joined[open.index] = { option: { flags, metavar, attached, choices: open.choices } };
    } else {
      open = { flags: String(flags), choices: [omitUnset({ value, description })], index: joined.length };
      joined.push(entry);
    }
  }
  return joined;
}

/** The flags that are surely used with no value: what follows is no word, or is an argument elsewhere. */
function bareFlags(usage: readonly string[]): Set<string> {
  const pairs = usage
    .map((line) => wordsOf(line).map((word) => word.replace(/^\[(-[\w-]+)\]$/, "$1 ")))
    .flatMap((words) => words.map((word, index) => [word, words[index + 1] ?? ""] as const));
  const operands = new Set(pairs.flatMap(([word, next]) => (/^-[\w-]+$/.test(word) ? [] : next)));
  return new Set(
    pairs.flatMap(([word, next]) =>
      word.endsWith(" ") || /^(?:\[?-|$)/.test(next) || operands.has(next) ? word.trim() : [],
    ),
  );
}

/** One option for each flag that the usage lines spell, however often. */
export function withUsesJoined(spelt: readonly Option[], usage: readonly string[]): Option[] {
  const bare = bareFlags(usage);
  const byFlag = new Map<string, Option[]>();
  for (const option of spelt) {
    const flag = option.flags?.at(-1) ?? "";
    byFlag.get(flag)?.push(option) ?? byFlag.set(flag, [option]);
  }
  return [...byFlag].map(([flag, uses]) => {
    const option = uses.findLast(({ metavar }) => metavar) ?? (uses.at(-1) as Option);
    const names = new Set(uses.flatMap(({ metavar }) => (metavar ? String(metavar) : [])));
    return {
      ...option,
      // Values that differ are samples, and none of them is the name.
      ...(names.size > 1 && option.attached && { metavar: UNNAMED }),
      ...(option.attached && bare.has(flag) && { optionalValue: true }),
    };
  });
}

/** A row may leave out the value that the usage line gives its flag. */
export function withValuesFrom(spelt: readonly Option[], options: readonly Option[]): Option[] {
  const byFlag = new Map<string, Option | undefined>();
  for (const option of spelt)
    for (const flag of option.flags ?? []) {
      const isAgreed = !byFlag.has(flag) || byFlag.get(flag)?.metavar;
      byFlag.set(flag, isAgreed ? option : undefined);
    }
  return options.map((option) => {
    const same = option.flags?.map((flag) => byFlag.get(flag)).find((each) => each?.metavar);
    return same && !option.metavar && !/^(?:true|false)$/.test(String(same.metavar))
      ? { ...same, ...option }
      : option;
  });
}
