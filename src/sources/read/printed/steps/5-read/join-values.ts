import type { Choice } from "../../../../../core/index.ts";
import { omitUnset } from "../../../../../core/internal.ts";
import type { Entry } from "./entry.ts";

/** The one choice of a row such as `--speed=slow`, if that is all that the row says. */
function onlyChoice(entry: Entry): { flags: string; choice: Choice } | undefined {
  if (!("option" in entry)) return undefined;
  const { flags, metavar: _, attached, choices: [value, other] = [], description, ...more } = entry.option;
  if (typeof value !== "string" || other !== undefined || !attached || Object.keys(more).length > 0)
    return undefined;
  return { flags: String(flags), choice: omitUnset({ value, description }) };
}

const isBlank = (entry: Entry): boolean => "text" in entry && entry.text.every((line) => line.isBlank);

/** Rows such as `--speed=slow` and `--speed=fast` are one option, and each describes a choice. */
export function withJoinedValues(entries: readonly Entry[]): Entry[] {
  const joined: Entry[] = [];
  let open: { flags: string; choices: Choice[]; index: number } | undefined;
  for (const entry of entries) {
    const found = onlyChoice(entry);
    if (found && "option" in entry && open?.flags === found.flags) {
      const { flags, metavar, attached } = entry.option;
      open.choices.push(found.choice);
      joined[open.index] = { option: { flags, metavar, attached, choices: open.choices } };
      continue;
    }
    if (!isBlank(entry))
      open = found && { flags: found.flags, choices: [found.choice], index: joined.length };
    joined.push(entry);
  }
  return joined;
}
