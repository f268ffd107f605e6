import { indent, section } from "../box/block.ts";
import type { Box } from "../box/box.ts";
import { brackets, horizontal, vertical } from "../box/stack.ts";
import { flow, styled } from "../box/text.ts";
import { isPositional, type Option, preferredFlag } from "../model/help.ts";
import type { Page } from "../model/page.ts";
import { type Displays, type Providers, provide } from "./contract.ts";
import type { Labels } from "./labels.ts";
import { placeholder, spell, takesValue, withValue } from "./option.ts";
import { trimLines } from "./prose.ts";

const MOST_GROUPS = 4;

type OptionUsage = Displays["option-usage"];

/** Splits an author's usage line at the spaces that lie outside brackets. */
function authoredLine(line: string): Box {
  const pieces: string[] = [];
  let depth = 0;
  for (const word of line.trim().split(" ")) {
    // An empty word is a second space, which the piece before it keeps.
    pieces.push(depth > 0 || word === "" ? `${pieces.pop() ?? ""} ${word}` : word);
    depth = Math.max(0, depth + word.split(/[[<({]/).length - word.split(/[\]>)}]/).length);
  }
  return indent(flow(pieces), line.length - line.trimStart().length) || " ";
}

/** The command's name, after those of the commands above and the arguments that they take first. */
function invocation(page: Page, optionUsage: OptionUsage): Box[] {
  const leading = page.parent?.options.filter((option) => option.global && isPositional(option)) ?? [];
  const before = page.parent ? invocation(page.parent, optionUsage) : [];
  return [...before, ...leading.map((option) => optionUsage(option)), styled("command", page.name)];
}

/** `[--json | --yaml]`, or in parentheses if one is required. */
function exclusiveUsage(group: readonly Option[], optionUsage: OptionUsage): Box {
  const [open, close] = group.every((option) => option.required) ? "()" : "[]";
  const pieces = group.map((option, index) =>
    horizontal([
      index === 0 && open,
      optionUsage({ ...option, required: true }),
      index === group.length - 1 ? close : " |",
    ]),
  );
  return flow(pieces);
}

/** The page's own groups, and the required ones that it inherits, which would else read as all required. */
function exclusiveGroups(page: Page, named: readonly Option[]): Option[][] {
  const groups: Option[][] = [];
  for (let owner: Page | undefined = page; owner; owner = owner.parent) {
    for (const flags of owner.exclusive) {
      const candidates = owner === page ? named : page.inherited.filter((option) => option.required);
      const group = candidates.filter((option) => option.flags?.some((flag) => flags.includes(flag)));
      const isKnown =
        owner !== page && groups.some((other) => group.every((option) => other.includes(option)));
      if (group.length > 1 && !isKnown) groups.push(group);
    }
  }
  return groups;
}

/** Groups that overlap, or are many, would bury the line. The options' notes still name their conflicts. */
function groupsToShow(page: Page, named: readonly Option[]): Option[][] {
  const groups = exclusiveGroups(page, named);
  const standsAlone = (group: Option[]): boolean =>
    groups.every((other) => other === group || !other.some((option) => group.includes(option)));
  return groups.filter(
    (group) =>
      group.every((option) => option.required) || (groups.length <= MOST_GROUPS && standsAlone(group)),
  );
}

function optionPieces(page: Page, optionUsage: OptionUsage, labels: Labels): Box[] {
  const named = [...page.options, ...page.inherited].filter((option) => !isPositional(option));
  const groups = groupsToShow(page, named);
  const grouped = new Set(groups.flat());
  const single = groups.length > 0 ? named.filter((option) => !grouped.has(option)) : named;
  const hasOptional = page.branches.length > 0 || single.some((option) => !option.required);
  return [
    hasOptional ? brackets(labels.optionsPlaceholder) : "",
    ...single.filter((option) => option.required).map((option) => optionUsage(option)),
    ...groups.map((group) => exclusiveUsage(group, optionUsage)),
  ];
}

export const usageDisplays = {
  // Usage: notes [options] <command>
  usage: provide(
    ["heading", "command-usage", "labels"],
    (heading, commandUsage, labels) => (page) =>
      section(heading(labels.usage), commandUsage(page), { runIn: true }),
  ),

  // notes [options] <command>
  "command-usage": provide(["option-usage", "labels"], (optionUsage, labels) => (page) => {
    if (page.usage.length > 0)
      return vertical(page.usage.flatMap((text) => trimLines(text).split(/\r?\n/)).map(authoredLine));
    const start = [...invocation(page, optionUsage), ...optionPieces(page, optionUsage, labels)];
    const line = (options: readonly Option[], last?: Box): Box =>
      flow([...start, ...options.map((option) => optionUsage(option)), last]);
    const positionals = page.options.filter(isPositional);
    if (page.commands.length === 0) return line(positionals);
    const leading = positionals.filter((option) => option.global);
    const withCommand = line(leading, styled("metavar", `<${labels.commandPlaceholder}>`));
    return vertical([withCommand, leading.length < positionals.length && line(positionals)]);
  }),

  // [--out <FILE>]
  "option-usage": provide(["metavar-usage"], (metavar) => (option) => {
    const value = takesValue(option) ? metavar(option) : "";
    const flag = preferredFlag(option.flags);
    if (flag === undefined) return value;
    const usage = withValue(spell(flag, option), flag, value, option);
    return horizontal([option.required ? usage : brackets(usage), option.repeatable && "..."]);
  }),

  // <FILE>
  "metavar-usage": provide(["labels"], (labels) => (option) => placeholder(option, labels)),
} satisfies Partial<Providers>;
