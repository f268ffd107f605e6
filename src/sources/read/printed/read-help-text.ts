import { type Help, HelpError } from "../../../core/index.ts";
import { describeValue, isPositional, omitUnset } from "../../../core/internal.ts";
import { assemble } from "./page/assemble.ts";
import { clean } from "./page/clean.ts";
import { habitsOf } from "./page/habits.ts";
import { withUsesJoined, withValuesFrom } from "./page/join-rows.ts";
import { leftovers } from "./page/leftovers.ts";
import { hasGap } from "./page/line.ts";
import type { Context } from "./page/lists.ts";
import { readOption } from "./page/options.ts";
import { split } from "./page/split.ts";
import { baseName, callerIn, goProgram, termsIn } from "./page/usage.ts";
import { argumentsInUsage, unlistedArguments, withRemainder } from "./page/usage-arguments.ts";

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
  const { lines, typed } = clean(text);
  const name = given?.trim().split(/\s+/).join(" ") || undefined;
  const asNamed = split(lines, name);
  // A file need not have the name that its page gives.
  const { usage, sections } = name && asNamed.usage.length === 0 ? split(lines, undefined) : asNamed;
  const announced = lines.map(goProgram).find(Boolean);
  const called =
    callerIn(usage) ??
    (announced && baseName(announced)) ??
    (typed && callerIn([typed])) ??
    /^([\w-]+)@\d\S*$/.exec(lines[0] ?? "")?.[1];
  const callers = [...new Set([name, called].flatMap((each) => each || []))];
  const page: Context = {
    ...habitsOf(lines, (called ?? name)?.split(" ")[0]),
    usage,
    callers,
    argumentsUsed: argumentsInUsage(usage),
  };
  const help = assemble(sections, page);
  const listed = [...(help.options ?? []), ...(help.inherited ?? [])];
  const hasFlags = listed.some(({ flags }) => flags);
  if (!help.usage && !hasFlags && !help.commands && !announced) {
    const first = lines[0]?.trim();
    throw new HelpError(
      `not a help page: ${first ? `it has no usage line, option or command, and begins ${describeValue(first)}` : "it is empty"}`,
    );
  }
  const unlisted = listed.some(isPositional) || help.commands ? [] : unlistedArguments(usage);
  const spelt = usage
    .flatMap((line) => (hasGap(line) ? [] : termsIn(line)))
    .map((term) => readOption(term, [], page));
  // A page with no list of options may still spell them out in its usage lines.
  const unrowed = hasFlags ? [] : withUsesJoined(spelt, usage);
  const whole = {
    ...help,
    options: [...withValuesFrom(spelt, withRemainder(help.options ?? [], usage)), ...unrowed, ...unlisted],
  };
  return asPrinted(omitUnset({ ...whole, footer: [...(help.footer ?? []), ...leftovers(lines, whole)] }));
}
