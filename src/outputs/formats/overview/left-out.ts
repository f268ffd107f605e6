import { firstSentence, type Page, plainText } from "../../../core/index.ts";
import type { Detail } from "./fit.ts";

const pathOf = (page: Page): string => page.path.join(" ").trim();

/**
 * The command line that shows a page's help, such as `kiln fire --help`. `below`, such as `[<command>...]`,
 * goes before the flag.
 */
export function helpCommandLine(page: Page, below: string = ""): string {
  const flags = [...page.options, ...page.inherited].flatMap((option) => option.flags ?? []);
  const flag = ["--help", "-help"].find((each) => flags.includes(each));
  const isShort = page.options.some(
    ({ flags, description }) => flags?.join() === "-h" && /help/i.test(plainText(description)),
  );
  return [pathOf(page), below, flag ?? (isShort ? "-h" : "--help")].filter(Boolean).join(" ");
}

const isPrinted = (page: Page | undefined): boolean =>
  Boolean(page && (page.printed || isPrinted(page.parent)));

/**
 * Whether a command's own help was never read: it is a separate program, or only a row in its parent's
 * printed help. Such a command may well have options, so the overview lists it among those shown without
 * their options.
 */
export function isUnread(page: Page): boolean {
  const isBare = page.usage.length + page.commands.length === 0 && page.options.every(({ flags }) => !flags);
  return Boolean(page.parsing?.includes("stand-alone")) || (isBare && isPrinted(page.parent));
}

/** Whether a command's own page has text for which an overview has no place. */
function hasProse({ summary, description, header, footer, examples, sections }: Page): boolean {
  const shown = summary ? plainText(summary) : firstSentence(description);
  const words = (text: string): string => text.replace(/\s+/g, " ").trim();
  const isLonger = description && words(plainText(description)) !== words(shown);
  return Boolean(isLonger) || [header, footer, examples, sections].some(({ length }) => length > 0);
}

/** The names of the commands, on one line for each parent, as in `docker image: build, push`. */
function nameLines(pages: readonly Page[]): string[] {
  const byParent = new Map<Page | undefined, string[]>();
  for (const { parent, name } of pages) byParent.get(parent)?.push(name) ?? byParent.set(parent, [name]);
  return Array.from(byParent, ([parent, names]) =>
    [parent && pathOf(parent), names.join(", ")].filter(Boolean).join(": "),
  );
}

/** The paragraphs that follow the whole entries: the shortened commands, and how to ask for the rest. */
export function leftOut(
  chosen: Page,
  { nothing, name, usage, options }: Readonly<Record<Detail, readonly Page[]>>,
  brief: (page: Page) => string,
): string[] {
  const isShortened = nothing.length + name.length + usage.length > 0;
  const lacksProse = [...options, ...usage].some(hasProse);
  const ask = helpCommandLine(chosen, chosen.commands.length > 0 ? "[<command>...]" : "");
  const closing = [
    nothing.length > 0 &&
      `${nothing.length} ${nothing.length > 1 ? "commands are" : "command is"} not listed.`,
    lacksProse && "Longer descriptions and examples are left out.",
    (isShortened || lacksProse) && `For a command's full help, run: ${ask}`,
  ];
  return [
    usage.length > 0 ? ["Shown without their options:", ...usage.map(brief)].join("\n") : "",
    name.length > 0 ? ["Shown by name only:", ...nameLines(name)].join("\n") : "",
    closing.filter(Boolean).join(" "),
  ];
}
