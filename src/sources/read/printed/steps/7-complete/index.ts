// Step 7: adds what only the usage lines say, keeps any line that found no place, and drops the program's path.

import type { Help, Option } from "../../../../../core/index.ts";
import { isPositional, omitUnset, ownAndInheritedOptions } from "../../../../../core/internal.ts";
import { withRemainder } from "../../dialects/argparse.ts";
import { secondColumnOf } from "../../syntax/columns.ts";
import type { Line } from "../../syntax/line.ts";
import { termsIn } from "../../syntax/synopsis.ts";
import type { UsageForm } from "../3-split/usage-lines.ts";
import type { PageContext } from "../5-read/entry.ts";
import { readOption } from "../5-read/option.ts";
import { unlistedArguments } from "../5-read/usage-arguments.ts";
import { leftovers } from "./leftovers.ts";
import { withoutProgramPath } from "./program-path.ts";
import { withUsesJoined, withValuesFrom } from "./usage-options.ts";

export const hasFlags = (help: Help): boolean => ownAndInheritedOptions(help).some(({ flags }) => flags);

/** What the page says beside its usage lines, each below its line. */
function withExplanations(help: Help, forms: readonly UsageForm[]): Help {
  const explained = forms
    .filter(({ explanation }) => explanation)
    .map(({ line, explanation }) => `${line}\n    ${explanation}`);
  if (explained.length === 0) return help;
  // Alone in the description, the first of them would pass for the summary.
  if (!help.summary && !help.description) return { ...help, header: [...(help.header ?? []), ...explained] };
  return { ...help, description: [help.description, ...explained].filter(Boolean).join("\n\n") };
}

function optionsWithUsage(help: Help, page: PageContext): Option[] {
  const { usage } = page;
  // What follows a gap in a usage line may be anything.
  const spelt = usage
    .filter((line) => secondColumnOf(line) === -1)
    .flatMap((line) => termsIn(line))
    .map((term) => readOption(term, [], page));
  const listsArguments = help.commands || ownAndInheritedOptions(help).some(isPositional);
  return [
    ...withValuesFrom(spelt, withRemainder(help.options ?? [], page)),
    ...(hasFlags(help) ? [] : withUsesJoined(spelt, usage)),
    ...(listsArguments ? [] : unlistedArguments(usage)),
  ];
}

export function complete(
  help: Help,
  lines: readonly Line[],
  forms: readonly UsageForm[],
  page: PageContext,
): Help {
  const whole = { ...withExplanations(help, forms), options: optionsWithUsage(help, page) };
  const footer = [...(help.footer ?? []), ...leftovers(lines, whole)];
  return withoutProgramPath(omitUnset({ ...whole, footer }), page);
}
