import { type Help, HelpError } from "../../../core/index.ts";
import { describeValue } from "../../../core/internal.ts";
import { announcedProgram } from "./dialects/go.ts";
import { packageNameIn } from "./dialects/npm.ts";
import { type Cleaned, clean } from "./steps/1-clean/index.ts";
import { measure } from "./steps/2-measure/index.ts";
import { split } from "./steps/3-split/index.ts";
import type { PageContext } from "./steps/5-read/entry.ts";
import { argumentsInUsage } from "./steps/5-read/usage-arguments.ts";
import { assemble } from "./steps/6-assemble/index.ts";
import { complete, hasFlags } from "./steps/7-complete/index.ts";
import { type Line, lineAt } from "./syntax/line.ts";
import { callerIn } from "./syntax/synopsis.ts";
import { firstWordOf } from "./syntax/words.ts";

export interface HelpTextOptions {
  /** The words that call the page, such as `"git remote add"`. The default is what its usage line says. */
  readonly name?: string | undefined;
}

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

function requireHelpPage(help: Help, lines: readonly Line[]): void {
  if (help.usage || help.commands || hasFlags(help) || lines.some(announcedProgram)) return;
  const first = lineAt(lines, 0).content;
  const cause = first
    ? `it has no usage line, option or command, and begins ${describeValue(first)}`
    : "it is empty";
  throw new HelpError(`not a help page: ${cause}`);
}

/**
 * Reads one page of help, as a program printed it. What it cannot place stays as text.
 * It throws a `HelpError` if the text has no usage line, option or command.
 *
 * @example
 * const help = readHelpText(readFileSync("help.txt", "utf8"), { name: "git remote add" });
 * console.log(renderHelp(help, { format: man() }));
 */
export function readHelpText(text: string, { name: given }: HelpTextOptions = {}): Help {
  if (typeof text !== "string")
    throw new HelpError(`expected the text of a help page, got ${describeValue(text)}`);
  if (given !== undefined && typeof given !== "string")
    throw new HelpError(`name: expected a string, got ${describeValue(given)}`);
  const name = given?.trim().split(/\s+/).join(" ") || undefined;
  const cleaned = clean(text);
  const { usage, sections } = split(cleaned.lines, name);
  const page = contextOf(cleaned, usage, name);
  const help = assemble(sections, page);
  requireHelpPage(help, cleaned.lines);
  return asPrinted(complete(help, cleaned.lines, page));
}
