import type { Choice, Option } from "../../../index.ts";
import { tidy } from "../../../internal.ts";
import type { Entry } from "./lists.ts";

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
      open.choices.push(tidy({ value, description }));
      joined[open.index] = { option: { flags, metavar, attached, choices: open.choices } };
    } else {
      open = { flags: String(flags), choices: [tidy({ value, description })], index: joined.length };
      joined.push(entry);
    }
  }
  return joined;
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
