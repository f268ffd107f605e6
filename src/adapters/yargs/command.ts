import type { Help } from "../../index.ts";
import { tidy } from "../../internal.ts";
import { describedBy } from "../shared.ts";
import { type Definition, type Handler, nameIn } from "./internals.ts";
import { readExclusive } from "./options.ts";

const USAGE_LABEL = /^\s*usage:\s*/i;

const bracketed = (notation: string): string => notation.replace(/^[^<[]*/, "").trim();

/** yargs adds a usage line of its own to a command that has none. helpwright's says more. */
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
    bracketed(handler.original) === bracketed(text) && (handler.description || "") === description;
  return words[0] === "$0" && words.length <= depth + 2 && handlers.some(matches);
}

/** Authors put banners and prose into `usage()`, around the lines that show how to call the program. */
function splitUsage(text: string, program: string): Record<"before" | "lines" | "after", string[]> {
  const all = text.split(/\r?\n/);
  const isCall = (line: string): boolean =>
    USAGE_LABEL.test(line) || [program, "$0"].includes(nameIn(line.replace(/^\s*\$ /, "")));
  const first = all.findIndex(
    (line) => USAGE_LABEL.test(line) || (isCall(line) && /[<[]|^\s*\$0/.test(line)),
  );
  if (first < 0) return { before: all, lines: [], after: [] };
  let end = first + 1;
  while (isCall(all[end] ?? "") || /^\s+\S/.test(all[end] ?? "")) end++;
  const lines = all.slice(first, end).map((line) => line.replace(USAGE_LABEL, "").trim());
  return { before: all.slice(0, first), lines: lines.filter(Boolean), after: all.slice(end) };
}

/** What a command says of itself, apart from its options and subcommands. */
export function readText(definition: Definition, handlers: readonly Handler[], depth: number): Help {
  const { program, usages, examples, epilogs } = definition;
  const fill = (text: string): string => text.replaceAll("$0", () => program);
  const authored = usages.filter((usage) => !isGenerated(usage, handlers, depth)).map(([text]) => text);
  const { before, lines, after } = splitUsage(authored.join("\n"), program);
  const [own, ...others] = handlers
    .map((handler) => handler.description)
    .filter((text) => typeof text === "string");
  const { summary, description } = describedBy(own);
  return tidy({
    summary,
    description: [description, ...others, fill(after.join("\n"))]
      .filter((text) => typeof text === "string" && text.trim())
      .join("\n\n"),
    header: [fill(before.join("\n"))].filter((text) => text.trim()),
    usage: lines.map(fill),
    exclusive: readExclusive(definition),
    examples: examples.map(([command, text]) => ({
      command: fill(command),
      ...(text && { description: text }),
    })),
    footer: epilogs.map(fill),
  });
}

/** The subcommands as their parent lists them. The nameless default command is the parent itself. */
export function listCommands({ commands, configuration }: Definition): Help[] {
  const listed = commands
    .map(([notation, summary, isDefault, aliases, deprecated]) =>
      tidy({ name: nameIn(notation), aliases, summary, isDefault, deprecated }),
    )
    .filter(({ name }) => name !== "$0");
  return configuration["sort-commands"] === true
    ? listed.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
    : listed;
}
