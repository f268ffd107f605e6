// Reads the text of a yargs command: its description, and what the author gave `usage()`, `example()` and
// `epilog()`.

import type { Help } from "../../../core/index.ts";
import { omitUnset } from "../../../core/internal.ts";
import { summaryOrDescription } from "../shared.ts";
import type { Definition, Handler } from "./internal-types.ts";
import { firstWord, unindented } from "./internals.ts";

const USAGE_LABEL = /^\s*usage:\s*/i;

/** `<item> [tags..]` from `add <item> [tags..]`. */
const argumentsIn = (notation: string): string => notation.replace(/^[^<[]*/, "").trim();

/**
 * Whether yargs itself added a usage line, as it does for a command whose author gave none: `$0 add <item>`,
 * with the command's description. Such a line is dropped, since the one that helpwright generates says more.
 */
function isGenerated(
  [text, description]: Definition["usages"][number],
  handlers: readonly Handler[],
  depth: number,
): boolean {
  const words = text
    .replace(/[<[].*/s, "")
    .trim()
    .split(/\s+/);
  const matches = (handler: Handler): boolean =>
    argumentsIn(handler.original) === argumentsIn(text) && (handler.description || "") === description;
  // The words are `$0`, the command's path, and at most the name of a default command.
  return words[0] === "$0" && words.length <= depth + 2 && handlers.some(matches);
}

/**
 * Splits the text of `usage()` into the `lines` that show how to call the program, and the prose `before` and
 * `after` them. The first such line starts with `Usage:` or `$0`, or has the program's name and a bracket.
 */
function splitUsage(text: string, program: string): Record<"before" | "lines" | "after", string[]> {
  const all = text.split(/\r?\n/);
  const isCall = (line: string): boolean =>
    USAGE_LABEL.test(line) || [program, "$0"].includes(firstWord(line.replace(/^\s*\$ /, "")));
  const first = all.findIndex(
    (line) => USAGE_LABEL.test(line) || (isCall(line) && /[<[]|^\s*\$0/.test(line)),
  );
  if (first < 0) return { before: all, lines: [], after: [] };
  let end = first + 1;
  while (isCall(all[end] ?? "") || /^\s+\S/.test(all[end] ?? "")) end++;
  const lines = all.slice(first, end).map((line) => line.replace(USAGE_LABEL, "").trim());
  return { before: all.slice(0, first), lines: lines.filter(Boolean), after: all.slice(end) };
}

/**
 * The descriptions of a command and of its nameless default command. A default command with a name has its
 * own row.
 */
function descriptionsOf(handlers: readonly Handler[], depth: number): string[] {
  return handlers
    .filter(({ original }, index) => (index === 0 && depth > 0) || firstWord(original) === "$0")
    .map((handler) => handler.description)
    .filter((text) => typeof text === "string")
    .map(unindented);
}

/**
 * `Keep jars` from the banner `jar@1.0 - Keep jars`, if the version is `jar@1.0`. A banner of the version alone
 * gives an empty string. Either would repeat the page's title. Any other banner gives `undefined`.
 */
function summaryInBanner(banner: string, version: string | undefined): string | undefined {
  const start = `${version} - `;
  return version && `${banner} - `.startsWith(start) ? banner.slice(start.length) : undefined;
}

/**
 * What a command says of itself, apart from its options and subcommands. `handlers` are the command's own and
 * its default command's. `depth` is 0 for the program.
 */
export function readText(definition: Definition, handlers: readonly Handler[], depth: number): Help {
  const { program, version, usages, examples, epilogs } = definition;
  const fillName = (text: string): string => text.replaceAll("$0", () => program);
  const authored = usages.filter((usage) => !isGenerated(usage, handlers, depth)).map(([text]) => text);
  const { before, lines, after } = splitUsage(authored.join("\n"), program);
  const [own, ...others] = descriptionsOf(handlers, depth);
  const { summary, description } = summaryOrDescription(own);
  const [banner = "", ...intro] = fillName(before.join("\n"))
    .replace(/^\s*\n/, "")
    .split("\n");
  const isUndescribedProgram = depth === 0 && !handlers.some((handler) => handler.description);
  const bannerSummary = isUndescribedProgram ? summaryInBanner(banner, version) : undefined;
  const header = bannerSummary === undefined ? [banner, ...intro] : intro;
  return omitUnset({
    summary: summary ?? bannerSummary,
    description: [description, ...others, fillName(after.join("\n"))]
      .filter((text) => text?.trim())
      .join("\n\n"),
    header: [header.join("\n")].filter((text) => text.trim()),
    usage: lines.map(fillName),
    examples: examples.map(([command, text]) => ({
      command: fillName(command),
      ...(text && { description: text }),
    })),
    footer: epilogs.map(fillName),
  });
}
