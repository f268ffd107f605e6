import { indent, table } from "../box/block.ts";
import type { Box } from "../box/box.ts";
import { horizontal, separate, vertical } from "../box/stack.ts";
import { paragraph, styled } from "../box/text.ts";
import { choiceValue, isPositional, type Option, toList } from "../model/help.ts";
import { type Providers, provide } from "./contract.ts";
import type { Labels } from "./labels.ts";
import { hasDescribedChoices, showValue } from "./notes.ts";
import { hasManyLines, prose, withRemarks } from "./prose.ts";

/** Authors who bracket a name themselves are taken at their word. */
const BRACKETED = /^[<[{].*[>\]}](?:\.\.\.)?$/;

export function takesValue(option: Option): boolean {
  return isPositional(option) || Boolean(option.metavar?.length);
}

/** `--[no-]color` for a flag that can be negated. */
export function spell(flag: string, { negatable }: Option): Box {
  return styled("flag", negatable && /^--(?!no-)./.test(flag) ? `--[no-]${flag.slice(2)}` : flag);
}

/** `<FILE>`; for an argument also `[FILE]` and `<FILE>...` */
export function placeholder(option: Option, labels: Labels): Box {
  const isArgument = isPositional(option);
  const isOptional = isArgument && !option.required;
  const names = toList(option.metavar?.length ? option.metavar : labels.argumentPlaceholder);
  const text = names
    .map((name) => {
      if (isOptional) return /^\[.*\](?:\.\.\.)?$/.test(name) ? name : `[${name}]`;
      return BRACKETED.test(name) ? name : `<${name}>`;
    })
    .join(" ");
  return styled(
    "metavar",
    isArgument && option.repeatable && !/\.\.\.[>\]]?$/.test(text) ? `${text}...` : text,
  );
}

/** Joins flags to their value as the last one is typed: `-o <F>`, `--color[=<WHEN>]`, `if=<F>`. */
export function withValue(
  flags: Box,
  lastFlag: string | undefined,
  value: Box,
  { optionalValue }: Option,
): Box {
  if (!value || lastFlag === undefined) return horizontal([flags, value]);
  let joint = " ";
  if (lastFlag.endsWith("=")) joint = "";
  else if (/^\w\w/.test(lastFlag) || (optionalValue && lastFlag.startsWith("--"))) joint = "=";
  if (!optionalValue) return horizontal([flags, joint, value]);
  return horizontal([flags, joint === " " ? " [" : `[${joint}`, value, "]"]);
}

export const optionDisplays = {
  option: provide(
    ["option-flag", "option-help", "option-notes", "option-choices", "paragraph-width"],
    (flag, help, notes, choices, width) => (option) => {
      const text = withRemarks(
        help(option),
        notes(option),
        Boolean(option.details) || hasManyLines(option.description),
      );
      return [flag(option), paragraph(vertical([text, choices(option)]), width)];
    },
  ),

  "option-line": provide(
    ["option", "table"],
    (row, parameters) => (option) => table([row(option)], parameters),
  ),

  // -o, --out <FILE>
  "option-flag": provide(["metavar"], (metavar) => (option) => {
    const { flags = [] } = option;
    const names = separate(
      ", ",
      flags.map((flag) => spell(flag, option)),
    );
    return withValue(names, flags.at(-1), takesValue(option) ? metavar(option) : "", option);
  }),

  "option-help": provide(
    [],
    () =>
      ({ description, details }) =>
        details ? separate("\n\n", [prose(description), prose(details)]) : prose(description),
  ),

  // date   Newest first
  // title  From A to Z
  "option-choices": provide([], () => (option) => {
    if (!hasDescribedChoices(option)) return "";
    const rows = toList(option.choices).map((choice) => [
      styled("code", showValue(choiceValue(choice))),
      typeof choice === "object" ? prose(choice.description) : "",
    ]);
    return indent(table(rows));
  }),

  // <FILE>
  metavar: provide(["labels"], (labels) => (option) => placeholder(option, labels)),
} satisfies Partial<Providers>;
