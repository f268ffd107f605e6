import type { Box } from "../box/box.ts";
import { horizontal, separate } from "../box/stack.ts";
import { styled } from "../box/text.ts";
import { isPositional, type Option, toList } from "../model/help.ts";
import { type Providers, provide } from "./contract.ts";

/** Authors who bracket a name themselves are taken at their word. */
const BRACKETED = /^[<[{].*[>\]}](?:\.\.\.)?$/;
const OPTIONAL = /^\[.*\](?:\.\.\.)?$/;
const ONE_PAIR = /^\[[^[\]]*\]$/;
const REPEATED = /\.\.\.[>\]]?$/;

export function takesValue(option: Option): boolean {
  return isPositional(option) || Boolean(option.metavar?.length);
}

const isOptionalArgument = (option: Option): boolean => isPositional(option) && !option.required;

/** Whether an option would take a word that follows its value, or its place, for one more value. */
export function isGreedy({ metavar, attached, optionalValue, repeatable }: Option): boolean {
  if (attached === false && (optionalValue || repeatable)) return true;
  return !attached && /\w>?\.\.\.>?$/.test(toList(metavar).at(-1) ?? "");
}

/** `--[no-]color` for a flag that can be negated. */
export function spell(flag: string, { negatable }: Option): Box {
  return styled("flag", negatable && /^--(?!no-)./.test(flag) ? `--[no-]${flag.slice(2)}` : flag);
}

function jointOf(flag: string, option: Option, separator: string): string {
  const isLong = flag.startsWith("--");
  // `if=`, `/out:`, `-Wl,` and `@` end in their own joint.
  if (/=$|..[:,]$|^[@+]$/.test(flag)) return "";
  if (option.attached === false) return " ";
  if (/^\w\w/.test(flag)) return "=";
  if (option.attached) return isLong || /^-[a-z]{2}/.test(flag) ? "=" : "";
  if (!isLong) return " ";
  if (option.optionalValue) return "=";
  return separator === " " || toList(option.metavar).length > 1 || isGreedy(option) ? " " : separator;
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
  const joint = jointOf(lastFlag, option, separator);
  if (!option.optionalValue) return horizontal([flags, joint, value]);
  return horizontal([flags, joint === " " ? " [" : `[${joint}`, value, "]"]);
}

// <W> <H>; for an argument also [FILE] and <FILE>...
const values = provide(["placeholder", "labels"], (placeholder, labels) => (option: Option) => {
  const names = toList(option.metavar?.length ? option.metavar : labels.argumentPlaceholder);
  const marked = names.map((name) => {
    // Inside the brackets of an optional value, `<tag...>` would read as one word.
    if (option.optionalValue && option.attached === false && /\w\.\.\.$/.test(name))
      return horizontal([placeholder({ name: name.slice(0, -3), option, bracketed: true }), "..."]);
    const isBare = isOptionalArgument(option) && !OPTIONAL.test(name);
    const bracketed = isBare || (!isPositional(option) && Boolean(option.optionalValue));
    const box = placeholder({ name, option, bracketed });
    return box && isBare && !ONE_PAIR.test(String(box)) ? horizontal(["[", box, "]"]) : box;
  });
  const all = separate(" ", marked);
  const isRepeated = all && isPositional(option) && option.repeatable && !REPEATED.test(names.at(-1) ?? "");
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
