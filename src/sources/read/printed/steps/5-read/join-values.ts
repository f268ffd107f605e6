import type { Choice } from "../../../../../core/index.ts";
import { omitUnset } from "../../../../../core/internal.ts";
import { groupBy } from "../../syntax/arrays.ts";
import { UNNAMED } from "../../syntax/value-words.ts";
import type { Conventions } from "../2-measure/index.ts";
import type { Entry } from "./entry.ts";

/** A row such as `--speed=slow`, which has no other flag and no remark. */
interface ChoiceRow {
  readonly entry: Entry;
  readonly flag: string;
  readonly choice: Exclude<Choice, string | number | boolean>;
}

function choiceRow(entry: Entry): ChoiceRow | undefined {
  const { flags = [], description, ...more } = "option" in entry ? entry.option : {};
  const [, flag, value = ""] = /^(--[\w-]+)=(\S+)$/.exec(flags.join(" ")) ?? [];
  return flag && Object.keys(more).length === 0
    ? { entry, flag, choice: omitUnset({ value, description }) }
    : undefined;
}

/** The rows `--speed=slow` and `--speed=fast` become one option with described choices, if the page has no other row for that flag. */
export function withJoinedValues(entries: readonly Entry[], { literalValues }: Conventions): Entry[] {
  const replacements = new Map<Entry, Entry[]>();
  for (const [flag, rows] of groupBy(
    entries.flatMap((entry) => choiceRow(entry) ?? []),
    (row) => row.flag,
  )) {
    const literal = literalValues.get(flag);
    if (!literal?.areAll || literal.words.size !== rows.length) continue;
    const choices = rows.map(({ choice }) => choice);
    const [only] = choices;
    // The words of a lone row describe the option.
    const described =
      only && choices.length === 1
        ? omitUnset({ choices: [only.value], description: only.description })
        : { choices };
    const option = { flags: [flag], metavar: UNNAMED, attached: true, ...described };
    for (const [index, { entry }] of rows.entries()) replacements.set(entry, index === 0 ? [{ option }] : []);
  }
  return entries.flatMap((entry) => replacements.get(entry) ?? entry);
}
