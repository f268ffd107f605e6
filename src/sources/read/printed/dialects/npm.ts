// npm lists its commands with only commas between them, and begins a command's options with a synopsis of them.

import type { Option } from "../../../../core/index.ts";
import type { Entry } from "../steps/5-read/entry.ts";
import { takeWhile } from "../syntax/arrays.ts";
import { joinContent, type Line } from "../syntax/line.ts";
import { linesOf, type Part } from "../syntax/section.ts";
import { termsIn } from "../syntax/synopsis.ts";
import type { Term } from "../syntax/term.ts";
import type { Kind } from "../syntax/titles.ts";
import { isCommandName } from "../syntax/words.ts";

/** The name in a first line such as `kiln@2.4.0`. */
export const packageNameIn = ({ text }: Line): string | undefined => /^([\w-]+)@\d\S*$/.exec(text)?.[1];

/** The names, if the lines hold nothing but three or more names with commas between them. */
export function namesInList(lines: readonly Line[]): string[] | undefined {
  const names = joinContent(lines)
    .replace(/[,.]$/, "")
    .split(",")
    .map((name) => name.trim());
  return names.length > 2 && names.every(isCommandName) ? names : undefined;
}

/** The terms of lines such as `[-f|--fast] [--cone <N>]` at the start of a list of options, and the index of the part after them. */
export function synopsisAbove(parts: readonly Part[], kind: Kind): { terms: Term[]; end: number } {
  const isSynopsis = (line: Line): boolean =>
    line.isBlank || (kind === "options" && line.content.startsWith("[-"));
  const synopsis = takeWhile(parts, ({ row, lines }) => !row && lines.every(isSynopsis));
  return { terms: termsIn(joinContent(linesOf(synopsis))), end: synopsis.length };
}

/** Only the synopsis has the options' values, and it has some flags that no row has. */
export function withSynopsis(entries: readonly Entry[], synopsis: readonly Option[]): Entry[] {
  const byFlag = new Map(
    synopsis.flatMap((option) => (option.flags ?? []).map((flag) => [flag, option] as const)),
  );
  const withoutRow = new Set(synopsis);
  const joined = entries.map((entry) => {
    if (!("option" in entry)) return entry;
    const same = (entry.option.flags ?? []).flatMap((flag) => byFlag.get(flag) ?? []);
    if (same.length === 0) return entry;
    for (const option of same) withoutRow.delete(option);
    const flags = [...new Set([entry.option, ...same].flatMap((option) => option.flags ?? []))];
    return { option: { ...same.at(-1), ...entry.option, flags } };
  });
  const end = joined.findLastIndex((entry) => "option" in entry) + 1;
  return [...joined.slice(0, end), ...[...withoutRow].map((option) => ({ option })), ...joined.slice(end)];
}
