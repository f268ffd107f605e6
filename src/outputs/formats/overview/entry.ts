import {
  type Box,
  type Branch,
  chapter,
  type DisplayContext,
  type Page,
  type PageOption,
  renderBox,
  type Style,
  verbatim,
} from "../../../core/index.ts";
import { isPositional, offeredToSubcommands } from "../../../core/internal.ts";

/** A page of which only the usage and summary are wanted. */
export type BriefPage = Page & { readonly isBrief?: boolean };

export const textOf = (box: Box): string => renderBox(box, { width: Infinity });

const linesOf = (box: Box): string[] =>
  textOf(box)
    .split("\n")
    .map((line) => line.trim().replace(/ {2,}/g, " "))
    .filter(Boolean);
const oneLine = (box: Box): string => linesOf(box).join(" ");
const join = (separator: string, parts: readonly (string | false)[]): string =>
  parts.filter(Boolean).join(separator);
const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

// notes add [options] <TEXT> - Write a new note [aliases: a]
function headLines(page: Page, { show, setting }: DisplayContext): string[] {
  const usage = linesOf(show("command-usage", page));
  const aliases =
    page.aliases.length > 0 &&
    oneLine(
      show("note", { id: "aliases", label: setting("labels").aliases, value: page.aliases.join(", ") }),
    );
  const about = join(" ", [...show("command-summary", page).slice(1).map(oneLine), aliases]);
  const name = page.path.join(" ").trim();
  // An author's own usage line may not say whose it is.
  const isNamed = page.usage.length === 0 || usage[0]?.startsWith(name);
  const [first = name, ...others] = isNamed ? usage : [name, ...usage];
  const title =
    page.selected && page.version && oneLine(show("command-title", { ...page, summary: undefined }));
  return [title || "", join(" - ", [first, about]), ...others].filter(Boolean);
}

// -t, --tag <NAME>  File the note under a tag [repeatable]
function optionLines(options: readonly PageOption[], page: Page, { show }: DisplayContext): string[] {
  return options.flatMap((option) => {
    const cells = show("option", option).map(oneLine).filter(Boolean);
    // A bare name would only repeat the generated usage line.
    const isBare = isPositional(option) && cells.length < 2 && page.usage.length === 0;
    return cells.length === 0 || (isBare && page.options.includes(option)) ? [] : [cells.join("  ")];
  });
}

function branchLines(branches: readonly Branch[], page: Page, context: DisplayContext): string[] {
  return branches.flatMap(({ when, description, options = [], branches: inner = [] }) => [
    join(" ", [oneLine(context.show("condition", when)), oneLine(context.show("prose", description ?? ""))]),
    ...indented([...optionLines(options, page, context), ...branchLines(inner, page, context)]),
  ]);
}

/** A global option is listed once, where it is declared, unless a page below says something else of it. */
function withoutRepeats(options: readonly PageOption[], page: Page, context: DisplayContext): PageOption[] {
  const { parent, selected } = page;
  const above = parent && !selected ? offeredToSubcommands(parent) : [];
  const lineOf = (option: PageOption): string => optionLines([option], page, context).join();
  const isSame = (a: PageOption, b: PageOption): boolean =>
    a === b || (!isPositional(a) && a.flags?.[0] === b.flags?.[0] && lineOf(a) === lineOf(b));
  return options.filter((option) => !above.some((other) => isSame(option, other)));
}

function bodyLines(page: Page, context: DisplayContext): string[] {
  const linesFor = (options: readonly PageOption[]): string[] =>
    optionLines(withoutRepeats(options, page, context), page, context);
  const isGlobal = (option: PageOption): boolean =>
    page.commands.length > 0 && Boolean(option.global) && !isPositional(option);
  const globals = linesFor([...page.options.filter(isGlobal), ...page.inherited]);
  const heading = oneLine(context.show("heading", context.setting("labels").globalOptions));
  return indented([
    ...linesFor(page.options.filter((option) => !isGlobal(option))),
    ...branchLines(page.branches, page, context),
    ...(globals.length > 0 ? [heading, ...indented(globals)] : []),
  ]);
}

/** Makes `page` draw one command's entry, as a chapter, from the displays that draw its help. */
export const entries: Style = (renderer) =>
  renderer
    .set("paragraph-width", Infinity)
    // (date: Newest first; title: From A to Z)
    .override("option-choices", (option, { base }) => {
      const rows = textOf(base(option)).split("\n");
      const choices = rows.map((row) => row.trim().replace(/ {2,}/, ": ")).filter(Boolean);
      return choices.length > 0 && `(${choices.join("; ")})`;
    })
    .override("page", (page: BriefPage, context) => {
      const lines = [...headLines(page, context), ...(page.isBrief ? [] : bodyLines(page, context))];
      return chapter(page.path, verbatim(lines.join("\n")));
    });
