// Step 2: what one row cannot tell, and the whole page can.

import { hasSlashedAliases, starsDefaultCommand } from "../../dialects/click.ts";
import { isCobraPage, quotesDefaults } from "../../dialects/go.ts";
import { hasDefaultLines } from "../../dialects/tsc.ts";
import type { Line } from "../../syntax/line.ts";
import { type LiteralValues, literalValuesIn } from "./literal-values.ts";
import { measureWrapping, type Wrapping } from "./wrapping.ts";

export interface Conventions extends Wrapping {
  /** Rows such as `-o, --out=FILE` show that `=` is one way to give a value, and not the only one. */
  readonly isEqualsOptional: boolean;
  /** Each default has a last line to itself, so such a line is no part of a sentence. */
  readonly hasDefaultLines: boolean;
  /** The likes of `--speed=slow`, where the word is the value itself, and not a name for it. */
  readonly literalValues: ReadonlyMap<string, LiteralValues>;
  /** Rows such as `-h / --help` show that a slash stands between names, and not between opposites. */
  readonly hasSlashedAliases: boolean;
  /** A star after a command marks the default one. On other pages it may point to a note. */
  readonly starsDefaultCommand: boolean;
  /** Several rows are like `--shelf="top"`, so a quoted value is the default. */
  readonly quotesDefaults: boolean;
  readonly isCobra: boolean;
  /** Somewhere the page shows a place for a command, as in `kiln <command>` or `kiln {fire,cool} ...`. */
  readonly showsCommandSlot: boolean;
}

/** `<command>`, `[SUBCOMMAND]`, `[options] command` or `{fire|cool}` */
const COMMAND_SLOT =
  /[<[{](?:sub-?)?(?:command|cmd|action|task|verb|operation)s?\b|\] (?:sub)?command\b|\b(?:sub)?command \[|\] \{[a-z-]+[,|]/i;
const BARE_COMMAND_SLOT = /\S (?:SUB-?)?(?:COMMAND|CMD|ACTION|VERB)\b/;

export function measure(lines: readonly Line[], program: string | undefined): Conventions {
  return {
    ...measureWrapping(lines, program),
    isEqualsOptional: lines.some(({ content }) => /^-\w(?: \S+,|,)? +--[\w-]+=/.test(content)),
    hasDefaultLines: hasDefaultLines(lines),
    literalValues: literalValuesIn(lines),
    hasSlashedAliases: hasSlashedAliases(lines),
    starsDefaultCommand: starsDefaultCommand(lines),
    quotesDefaults: quotesDefaults(lines),
    isCobra: isCobraPage(lines),
    showsCommandSlot: lines.some(({ text }) => COMMAND_SLOT.test(text) || BARE_COMMAND_SLOT.test(text)),
  };
}
