// The layouts of Go programs: the `flag` package, cobra, and kubectl's own.

import type { Option } from "../../../../core/index.ts";
import type { Conventions } from "../steps/2-measure/index.ts";
import { usageLabelOf } from "../steps/3-split/usage-label.ts";
import { defaultFrom } from "../steps/5-read/remark.ts";
import type { Line } from "../syntax/line.ts";
import { type Term, valueOfTerm } from "../syntax/term.ts";
import { UNNAMED } from "../syntax/value-words.ts";
import { baseName, unquoted } from "../syntax/words.ts";

/** The `flag` package has no usage line, and begins with `Usage of /bin/kiln:`. */
export function announcedProgram({ content }: Line): string | undefined {
  const path = /^usage of (\S+):$/i.exec(content)?.[1];
  return path && baseName(path);
}

/** cobra prints a free description above "Usage:" and the flags. Returns the index after it, or 0 on another page. */
export function endOfPreface(lines: readonly Line[]): number {
  const usage = lines.findIndex((line) => line.indent === 0 && usageLabelOf(line));
  const flags = lines.findIndex(({ text }) => /^(?:\w+ )?(?:flags|options):?$/i.test(text));
  return usage > 0 && flags > usage ? usage : 0;
}

/** kingpin, and old versions of cobra, print the default where others name the value: `--shelf="top"`. */
export const quotesDefaults = (lines: readonly Line[]): boolean =>
  lines.filter(({ content }) => /^(?:-\w, )?--[\w.-]+=["']/.test(content)).length > 2;

/** kubectl does so too, and ends the term with a colon: `--all=false:` or `--shelf='top':`. */
export function defaultAfterEquals(term: Term, page: Conventions): Option | undefined {
  const {
    values: [value = ""],
    separator,
  } = valueOfTerm(term);
  const isQuoted = /^["'](?![A-Z_=]+["'])/.test(value);
  const isDefault = term.endsInColon
    ? isQuoted || /^(?:true|false|\[[^|]*\]|-?\d\S*)$/.test(value)
    : isQuoted && page.quotesDefaults;
  if (separator !== "=" || !isDefault) return undefined;
  return { ...(!/^(?:true|false)$/.test(value) && { metavar: UNNAMED }), ...defaultFrom(value) };
}

/** cobra shows an optional value as `string[="ash"]`, with the value that the flag has alone. */
export function valueWithPreset(word: string): Option | undefined {
  const [, metavar, preset = ""] = /^([a-z]\w*)\[=("[^"]*"|[^A-Z<]*)\]$/.exec(word) ?? [];
  return metavar ? { metavar, optionalValue: true, attached: true, preset: unquoted(preset) } : undefined;
}

/** cobra ends a page that has commands with this advice, and prints no other list of names outside its description. */
export const isCobraPage = (lines: readonly Line[]): boolean =>
  lines.some(({ text }) => /^Use ".* \[command\] --help" for more information/.test(text));
