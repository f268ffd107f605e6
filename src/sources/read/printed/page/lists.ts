import type { Help, Option } from "../../../../core/index.ts";
import { type Listed, type ListStyle, namesInList, readCommand, styleOf } from "./commands.ts";
import type { Habits } from "./habits.ts";
import { isKeyword, isTitle, namesOtherThings } from "./headings.ts";
import { withJoinedValues, withSynopsis } from "./join-rows.ts";
import { readArgument, readOption } from "./options.ts";
import { linesOf } from "./prose.ts";
import { separateFlags, separateOpposites, withStackedNames, withWholeLabels } from "./regroup.ts";
import type { Row } from "./rows.ts";
import type { Part, Section } from "./section.ts";
import { termsIn } from "./usage.ts";

/** All that is known of a page before its rows are read. */
export interface Context extends Habits {
  readonly usage: readonly string[];
  readonly callers: readonly string[];
  readonly argumentsUsed: ReadonlyMap<string, Option>;
}

/** What a part of a section turned out to be. */
export type Entry = { option: Option } | { command: Listed } | { text: readonly string[] };

const SUBPARSERS = /^(?:\{.*\}|<?(?:sub-?)?(?:command|cmd|action)s?>?)$/i;
const named = (name: string): Entry => ({ command: { help: { name }, below: [] } });

/** A list under a heading that does not say "commands": every row is a plain word and what it does. */
export function looksLikeCommands({ title, kind, parts }: Section, page: Context): boolean {
  const rows = parts.flatMap(({ row }) => row ?? []);
  const isCommand = (row: Row): boolean =>
    !row.term &&
    row.indent > 0 &&
    /^[a-z]/.test(row.label) &&
    row.body.length > 0 &&
    readCommand(row, styleOf([], []), page) !== undefined;
  return (
    kind === "unknown" && !namesOtherThings(title) && rows.length > (title ? 0 : 1) && rows.every(isCommand)
  );
}

/** argparse lists commands below a row such as `{add,list}`, and there only those that have a description. */
function readSubparsers(
  parts: readonly Part[],
  index: number,
  isList: boolean,
  page: Context,
): { entries: Entry[]; count: number } | undefined {
  const row = parts[index]?.row;
  if (!row || row.term) return undefined;
  let end = index + 1;
  while ((parts[end]?.row?.indent ?? 0) > row.indent && !parts[end]?.row?.term) end++;
  const hasDots = page.usage.some((line) => line.includes(`${row.label} ...`));
  const braced = /^\{(.*)\}$/.exec(row.label)?.[1]?.split(",") ?? [];
  const isParent =
    end > index + 1 ? hasDots || SUBPARSERS.test(row.label) : braced.length > 0 && (hasDots || isList);
  if (!isParent) return undefined;
  const entries = parts.slice(index + 1, end).map((part): Entry => {
    const command = part.row && readCommand(part.row, styleOf([], []), page);
    return command ? { command } : { text: part.lines };
  });
  const known = new Set(
    entries.flatMap((entry) =>
      "command" in entry ? [entry.command.help.name, ...(entry.command.help.aliases ?? [])] : [],
    ),
  );
  const words = braced.length > 0 || SUBPARSERS.test(row.label) ? row.body : (parts[index]?.lines ?? []);
  return {
    entries: [{ text: words }, ...entries, ...braced.filter((name) => !known.has(name)).map(named)],
    count: end - index,
  };
}

function readPart(
  { row, lines }: Part,
  kind: Section["kind"],
  style: ListStyle,
  isAmongOptions: boolean,
  page: Context,
): Entry {
  if (row?.term) return { option: readOption(row.term, row.body, page) };
  const command = row && kind === "commands" && readCommand(row, style, page);
  if (command) return { command };
  const name = row?.label.toLowerCase();
  const isUsed =
    row && row.body.length > 0 && [name, `-- ${name}`].some((each) => page.argumentsUsed.has(each ?? ""));
  const isArgument =
    kind === "arguments" ||
    (isUsed && !["commands", "description", "text"].includes(kind)) ||
    ((kind === "options" || isAmongOptions) && /^(?:@?<|\[|@\w|[A-Z_]+(?:\.\.\.)?$)/.test(row?.label ?? ""));
  const option = row && isArgument && readArgument(row, page.argumentsUsed, page);
  return option ? { option } : { text: lines };
}

/** A section's options, arguments and commands, with the text between them. */
export function readEntries(section: Section, page: Context): Entry[] {
  const { parts: given, title } = section;
  // Below a sentence such as "Run these commands:", lines with no description are examples, and must not be run.
  const areCalls =
    section.kind === "commands" &&
    !isKeyword(title) &&
    !isTitle(title) &&
    !given.some(({ row }) => row?.body.length);
  const kind = areCalls ? "text" : section.kind;
  const parts =
    kind === "commands"
      ? withWholeLabels(given, page.program)
      : withStackedNames(given)
          .flatMap(separateFlags)
          .flatMap((part) => (page.hasSlashedAliases ? part : separateOpposites(part)));
  const lines = linesOf(parts);
  const names = section.kind === "commands" && namesInList(lines);
  if (names) return names.map(named);
  const first = parts.findIndex(
    ({ row, lines: [line = ""] }) => row || (line && !(kind === "options" && /^ *\[-/.test(line))),
  );
  const start = first < 0 ? parts.length : first;
  const spelt = termsIn(linesOf(parts.slice(0, start)).join(" ")).map((term) => readOption(term, [], page));
  const style = styleOf(
    parts.flatMap(({ row }) => (row && !row.term ? row : [])),
    page.callers,
  );

  const entries: Entry[] = [];
  let owner: { indent: number; options: Option[] } | undefined;
  for (let index = start; index < parts.length; index++) {
    const part = parts[index] as Part;
    const nested = readSubparsers(parts, index, kind === "commands", page);
    if (nested) {
      for (const entry of nested.entries) entries.push(entry);
      index += nested.count - 1;
      continue;
    }
    const isAmongOptions = Boolean(parts[index - 1]?.row?.term ?? parts[index + 1]?.row?.term);
    const entry = readPart(part, kind, style, isAmongOptions, page);
    if ("command" in entry) {
      // Options that are indented below a command are that command's.
      owner = { indent: part.row?.indent ?? 0, options: [] };
      const help: Help = { ...entry.command.help, options: owner.options };
      entries.push({ command: { ...entry.command, help } });
    } else if ("option" in entry && owner && (part.row?.indent ?? 0) > owner.indent)
      owner.options.push(entry.option);
    else entries.push(entry);
  }
  return spelt.length > 0 ? withSynopsis(entries, spelt) : withJoinedValues(entries);
}
