// The layouts of Go programs: the `flag` package, cobra, and kubectl's own.

import type { Option } from "../../../../core/index.ts";
import { usageLabelOf } from "../steps/3-split/usage-label.ts";
import { defaultFrom } from "../steps/5-read/remark.ts";
import type { Line } from "../syntax/line.ts";
import type { Term } from "../syntax/term.ts";
import { UNNAMED } from "../syntax/value-words.ts";
import { baseName } from "../syntax/words.ts";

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

/** kubectl prints the default where others name the value: `--all=false:` or `--shelf='top'`. */
export function defaultAfterEquals({
  values: [value = ""],
  separator,
  endsInColon,
}: Term): Option | undefined {
  const isQuoted = /^["'](?![A-Z_=]+["'])/.test(value);
  if (separator !== "=" || !(endsInColon || isQuoted)) return undefined;
  return { ...(!/^(?:true|false)$/.test(value) && { metavar: UNNAMED }), ...defaultFrom(value) };
}
