// What the options that usage lines spell out, such as `[-o FILE]`, add to a page's rows.

import type { Option } from "../../../../../core/index.ts";
import { groupBy } from "../../syntax/arrays.ts";
import { UNNAMED } from "../../syntax/value-words.ts";
import { wordsOf } from "../../syntax/words.ts";

/** The flags that are surely used with no value: each is alone in brackets, or what follows it is a flag, nothing, or an argument elsewhere. */
function bareFlags(usage: readonly string[]): Set<string> {
  const pairs = usage
    .map(wordsOf)
    .flatMap((words) => words.map((word, index) => ({ word, next: words[index + 1] ?? "" })));
  const operands = new Set(pairs.filter(({ word }) => !/^-[\w-]+$/.test(word)).map(({ next }) => next));
  return new Set(
    pairs.flatMap(({ word, next }) => {
      const alone = /^\[(-[\w-]+)\]$/.exec(word)?.[1];
      return alone ?? (/^(?:\[?-|$)/.test(next) || operands.has(next) ? word : []);
    }),
  );
}

/** One option for each flag that the usage lines spell, however often. */
export function withUsesJoined(spelt: readonly Option[], usage: readonly string[]): Option[] {
  const bare = bareFlags(usage);
  return [...groupBy(spelt, ({ flags }) => flags?.at(-1) ?? "")].map(([flag, uses]) => {
    const option = uses.findLast(({ metavar }) => metavar) ?? (uses.at(-1) as Option);
    const names = new Set(uses.flatMap(({ metavar }) => (metavar ? String(metavar) : [])));
    return {
      ...option,
      // Values that differ are samples, and none of them is the name.
      ...(names.size > 1 && { metavar: UNNAMED }),
      ...(option.attached && bare.has(flag) && { optionalValue: true }),
    };
  });
}

/** A row may leave out the value that the usage lines give its flag. It counts only if every use has one. */
export function withValuesFrom(spelt: readonly Option[], options: readonly Option[]): Option[] {
  const uses = groupBy(
    spelt.flatMap((option) => (option.flags ?? []).map((flag) => ({ flag, option }))),
    ({ flag }) => flag,
  );
  const withValue = new Map(
    [...uses].flatMap(([flag, each]) =>
      each.every(({ option }) => option.metavar) ? [[flag, each.at(-1)?.option] as const] : [],
    ),
  );
  return options.map((option) => {
    const used = option.flags?.map((flag) => withValue.get(flag)).find(Boolean);
    const showsValue = option.metavar || option.flags?.some((flag) => /[=[]/.test(flag));
    const isSample = /^(?:true|false)$/.test(String(used?.metavar));
    return used && !showsValue && !isSample ? { ...used, ...option } : option;
  });
}
