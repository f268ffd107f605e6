// Reads one page, by the steps in ./steps.

import { type Help, HelpError } from "../../../core/index.ts";
import { describeValue } from "../../../core/internal.ts";
import { MOST_MEGABYTES } from "../limited-child.ts";
import { announcedProgram } from "./dialects/go.ts";
import { packageNameIn } from "./dialects/npm.ts";
import { type Cleaned, clean } from "./steps/1-clean/index.ts";
import { measure } from "./steps/2-measure/index.ts";
import { split } from "./steps/3-split/index.ts";
import type { PageContext } from "./steps/5-read/entry.ts";
import { argumentsInUsage } from "./steps/5-read/usage-arguments.ts";
import type { DoubtfulList } from "./steps/6-assemble/command-lists.ts";
import { assemble } from "./steps/6-assemble/index.ts";
import { complete, hasFlags } from "./steps/7-complete/index.ts";
import { lineAt, toText } from "./syntax/line.ts";
import { callerIn } from "./syntax/synopsis.ts";
import { firstWordOf } from "./syntax/words.ts";

export interface ReadPage {
  readonly help: Help;
  /** The name that the usage lines give the program, without a path. */
  readonly printedName: string | undefined;
  /** What was read, without the noise around it. */
  readonly text: string;
  readonly doubtfulLists: readonly DoubtfulList[];
}

/** A word may be a whole option, which takes far more memory than its bytes do. Even a page of a megabyte has about 150,000. */
const MOST_WORDS = 250_000;
/** Each command becomes a page, and too many of those fill the memory when they are drawn. */
const MOST_COMMANDS = 20_000;

/** Every command that a page lists is known only from that page. */
const asPrinted = (help: Help): Help => ({
  ...help,
  ...(help.commands && { commands: help.commands.map(asPrinted) }),
  printed: true,
});

/** The words that call a page, by its own account. */
function callerOnPage({ lines, typed }: Cleaned, usage: readonly string[]): string | undefined {
  return (
    callerIn(usage) ??
    lines.map(announcedProgram).find(Boolean) ??
    (typed && callerIn([typed])) ??
    packageNameIn(lineAt(lines, 0))
  );
}

function contextOf(cleaned: Cleaned, usage: readonly string[], name: string | undefined): PageContext {
  const caller = callerOnPage(cleaned, usage);
  const program = caller ?? name;
  return {
    ...measure(cleaned.lines, program && firstWordOf(program)),
    usage,
    callers: [...new Set([name, caller].flatMap((each) => each || []))],
    argumentsUsed: argumentsInUsage(usage),
  };
}

function requireReadableSize(text: string): void {
  if (Buffer.byteLength(text) > MOST_MEGABYTES * 2 ** 20)
    throw new HelpError(`not a help page: it is larger than ${MOST_MEGABYTES} MB`);
  // Each blank line counts too.
  if (text.split(/[ \t,|/]+|(?:\r?\n|\r)[ \t]*/, MOST_WORDS + 1).length > MOST_WORDS)
    throw new HelpError(`not a help page: it has more than ${MOST_WORDS.toLocaleString("en")} words`);
}

const countCommands = ({ commands = [] }: Help): number =>
  commands.reduce((count, each) => count + 1 + countCommands(each), 0);

function requireHelpPage(help: Help, { lines, refusal }: Cleaned): void {
  if (countCommands(help) > MOST_COMMANDS)
    throw new HelpError(`not a help page: it lists more than ${MOST_COMMANDS.toLocaleString("en")} commands`);
  if (help.usage || help.commands || hasFlags(help) || lines.some(announcedProgram)) return;
  const first = refusal ?? lineAt(lines, 0).content;
  const cause = first
    ? `it has no usage line, option or command, and begins ${describeValue(first)}`
    : "it is empty";
  throw new HelpError(`not a help page: ${cause}`);
}

/** `given` is the words that call the page, if they are known. Throws a `HelpError` for a text that is no help page. */
export function readPage(text: string, given: string | undefined): ReadPage {
  requireReadableSize(text);
  const name = given?.trim().split(/\s+/).join(" ") || undefined;
  const cleaned = clean(text);
  const { usage, sections } = split(cleaned.lines, name);
  const page = contextOf(
    cleaned,
    usage.map(({ line }) => line),
    name,
  );
  const { help, doubtfulLists } = assemble(sections, page);
  requireHelpPage(help, cleaned);
  const printedName = usage.length > 0 ? page.program : undefined;
  return {
    text: toText(cleaned.lines),
    printedName,
    help: asPrinted(complete(help, cleaned.lines, usage, page)),
    doubtfulLists,
  };
}
