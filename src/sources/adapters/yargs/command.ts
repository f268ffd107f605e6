import type { Help } from "../../../core/index.ts";
import { omitUnset } from "../../../core/internal.ts";
import { describedBy } from "../shared.ts";
import type { Definition, Handler, Position } from "./internal-types.ts";
import { nameIn, unindented } from "./internals.ts";
import { positionalsOf, readExclusive, readOptions, readUnlisted } from "./options.ts";
import { readRules } from "./parsing.ts";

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
function readText(definition: Definition, handlers: readonly Handler[], depth: number): Help {
  const { program, version, usages, examples, epilogs } = definition;
  const fill = (text: string): string => text.replaceAll("$0", () => program);
  const authored = usages.filter((usage) => !isGenerated(usage, handlers, depth)).map(([text]) => text);
  const { before, lines, after } = splitUsage(authored.join("\n"), program);
  const [own, ...others] = handlers
    // A default command that has a name is described in its own row.
    .filter(({ original }, index) => (index === 0 && depth > 0) || nameIn(original) === "$0")
    .map((handler) => handler.description)
    .filter((text) => typeof text === "string")
    .map(unindented);
  const { summary, description } = describedBy(own);
  const [banner = "", ...intro] = fill(before.join("\n"))
    .replace(/^\s*\n/, "")
    .split("\n");
  // A banner such as `jar@1.0 - Keep jars` is the title over again.
  const tagline =
    depth === 0 &&
    version &&
    !handlers.some((handler) => handler.description) &&
    `${banner} - `.startsWith(`${version} - `)
      ? banner.slice(version.length + 3)
      : undefined;
  return omitUnset({
    summary: summary ?? tagline,
    description: [description, ...others, fill(after.join("\n"))]
      .filter((text) => typeof text === "string" && text.trim())
      .join("\n\n"),
    header: [(tagline === undefined ? [banner, ...intro] : intro).join("\n")].filter((text) => text.trim()),
    usage: lines.map(fill),
    examples: examples.map(([command, text]) => ({
      command: fill(command),
      ...(text && { description: text }),
    })),
    footer: epilogs.map(fill),
  });
}

/** The subcommands as their parent lists them, then the hidden ones. The nameless default command is the parent itself. */
function listCommands({ commands, handlers, aliasMap, defaultHandler, configuration }: Definition): Help[] {
  const listed = commands.map(([notation, summary, isDefault, aliases, deprecated]) =>
    omitUnset({
      name: nameIn(notation),
      aliases,
      summary: summary && unindented(summary),
      isDefault,
      deprecated,
    }),
  );
  if (configuration["sort-commands"] === true)
    listed.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  const names = new Set(listed.map(({ name }) => name));
  const hidden = Object.keys(handlers)
    .filter((name) => !names.has(name))
    .map((name) => ({
      name,
      unlistedAliases: Object.keys(aliasMap).filter((alias) => aliasMap[alias] === name),
      isDefault: handlers[name] === defaultHandler,
      hidden: true,
    }));
  return [...listed, ...hidden]
    .filter(({ name }) => name !== "$0")
    .map((command) => {
      const handler = handlers[command.name];
      const options =
        handler &&
        positionalsOf(handler).map((each) =>
          omitUnset({
            metavar: each.cmd.join("|"),
            required: handler.demanded.includes(each),
            repeatable: each.variadic,
          }),
        );
      return omitUnset({ ...command, options });
    });
}

/** One page, for the live help and the reader alike. Its commands have only what the list says of them. */
export function readPage(
  definition: Definition,
  { path, handlers: running, inherited, shared, aliases, isWhole }: Position,
): Help {
  const {
    defaultHandler,
    options: { local, demandedCommands },
  } = definition;
  const handlers = defaultHandler ? [...running, defaultHandler] : running;
  const commands = listCommands(definition);
  const hasDefault = handlers.length > Math.min(path.length, 1);
  const runsAlone = hasDefault || !demandedCommands._?.min;
  const rows = readOptions(definition, handlers);
  // An inherited option that has a group stays under its heading.
  const isAbove = ({ names, option }: (typeof rows)[number]): boolean =>
    Boolean(option.flags) && !option.group && inherited.has(names[0]);
  const own = rows
    .filter((row) => !isAbove(row))
    .map(({ names, option }) => {
      if (commands.length === 0 || !option.flags) return option;
      const global =
        !names.some((name) => local.includes(name)) && (!shared || names.some((name) => shared.has(name)));
      return omitUnset({ ...option, global, required: option.required && (global || runsAlone) });
    });
  return omitUnset({
    aliases,
    ...readText(definition, handlers, path.length),
    deprecated: path.length > 0 && handlers[0]?.deprecated,
    parsing: readRules(definition, path.length),
    options: isWhole ? [...own, ...readUnlisted(definition, rows)] : own,
    inherited: rows.filter(isAbove).map(({ option }) => option),
    exclusive: readExclusive(definition, rows),
    commands,
    commandOptional: commands.length > 0 && runsAlone,
  });
}
