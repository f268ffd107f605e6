// Step 7: adds what only the usage lines say, and keeps any line that found no place.

import type { Help } from "../../../../../core/index.ts";
import { isPositional, omitUnset, ownAndInheritedOptions } from "../../../../../core/internal.ts";
import { withRemainder } from "../../dialects/argparse.ts";
import { secondColumnOf } from "../../syntax/columns.ts";
import type { Line } from "../../syntax/line.ts";
import { termsIn } from "../../syntax/synopsis.ts";
import type { PageContext } from "../5-read/entry.ts";
import { readOption } from "../5-read/option.ts";
import { unlistedArguments } from "../5-read/usage-arguments.ts";
import { leftovers } from "./leftovers.ts";
import { withUsesJoined, withValuesFrom } from "./usage-options.ts";

export const hasFlags = (help: Help): boolean => ownAndInheritedOptions(help).some(({ flags }) => flags);

export function complete(help: Help, lines: readonly Line[], page: PageContext): Help {
  const { usage } = page;
  // After a gap, a usage line goes on with a description.
  const spelt = usage
    .filter((line) => secondColumnOf(line) === -1)
    .flatMap((line) => termsIn(line))
    .map((term) => readOption(term, [], page));
  const listsArguments = help.commands || ownAndInheritedOptions(help).some(isPositional);
  const options = [
    ...withValuesFrom(spelt, withRemainder(help.options ?? [], page)),
    ...(hasFlags(help) ? [] : withUsesJoined(spelt, usage)),
    ...(listsArguments ? [] : unlistedArguments(usage)),
  ];
  const whole = { ...help, options };
  return omitUnset({ ...whole, footer: [...(help.footer ?? []), ...leftovers(lines, whole)] });
}
