import type { Box } from "../box/box.ts";
import { horizontal, separate } from "../box/stack.ts";
import { styled } from "../box/text.ts";
import { hasListMetavar, shownFlag, takesFurtherWords, valueSeparator } from "../model/flags.ts";
import { isPositional, type Option, toList } from "../model/help.ts";
import { type Providers, provide } from "./contract.ts";

/** A metavar that its author has already put in brackets, such as `{a,b}` or `[FILE]...`, gets no `<>`. */
const BRACKETED = /^[<[{].*[>\]}](?:\.\.\.)?$/;
const OPTIONAL = /^\[.*\](?:\.\.\.)?$/;
const ONE_PAIR = /^\[[^[\]]*\]$/;

export function takesValue(option: Option): boolean {
  return isPositional(option) || Boolean(option.metavar?.length);
}

const isOptionalArgument = (option: Option): boolean => isPositional(option) && !option.required;

/** Whether an option would take an argument that follows it for its own value, or for one more. */
export function isGreedy(option: Option): boolean {
  return takesFurtherWords(option) || (option.attached === false && Boolean(option.optionalValue));
}

export function flagBox(flag: string, option: Option): Box {
  return styled("flag", shownFlag(flag, option));
}

/** `preferred` is the setting `value-separator`. It counts only where `--out FILE` and `--out=FILE` both work. */
function shownSeparator(flag: string, option: Option, preferred: string): string {
  const typed = valueSeparator(flag, option);
  if (typed !== " " || preferred === " ") return typed;
  const worksBothWays =
    flag.startsWith("--") &&
    option.attached === undefined &&
    toList(option.metavar).length <= 1 &&
    !takesFurtherWords(option);
  return worksBothWays ? preferred : typed;
}

/** Joins flags to their value as the last one is typed: `-o <F>`, `--color[=<WHEN>]`, `if=<F>`. */
export function withValue(
  flags: Box,
  lastFlag: string | undefined,
  value: Box,
  option: Option,
  separator: string,
): Box {
  if (!value || lastFlag === undefined) return horizontal([flags, value]);
  const between = shownSeparator(lastFlag, option, separator);
  if (!option.optionalValue) return horizontal([flags, between, value]);
  return horizontal([flags, between === " " ? " [" : `[${between}`, value, "]"]);
}

// <W> <H>; for an argument also [FILE] and <FILE>...
const values = provide(["placeholder", "labels"], (placeholder, labels) => (option: Option) => {
  const names = toList(option.metavar?.length ? option.metavar : labels.argumentPlaceholder);
  const marked = names.map((name) => {
    // An optional list is shown as `[<tag>...]`. With the dots inside, `[<tag...>]` would read as a single value.
    if (option.optionalValue && option.attached === false && /\w\.\.\.$/.test(name))
      return horizontal([placeholder({ name: name.slice(0, -3), option, bracketed: true }), "..."]);
    const isBare = isOptionalArgument(option) && !OPTIONAL.test(name);
    const bracketed = isBare || (!isPositional(option) && Boolean(option.optionalValue));
    const box = placeholder({ name, option, bracketed });
    return box && isBare && !ONE_PAIR.test(String(box)) ? horizontal(["[", box, "]"]) : box;
  });
  const all = separate(" ", marked);
  const isRepeated = all && isPositional(option) && option.repeatable && !hasListMetavar({ metavar: names });
  return styled("metavar", isRepeated ? horizontal([all, "..."]) : all);
});

export const valueDisplays = {
  metavar: values,

  "metavar-usage": values,

  // <FILE>
  placeholder: provide(
    [],
    () =>
      ({ name, option }) =>
        isOptionalArgument(option) || BRACKETED.test(name) ? name : `<${name}>`,
  ),
} satisfies Partial<Providers>;
